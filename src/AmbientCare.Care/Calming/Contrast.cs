using MathNet.Numerics.Distributions;
using Column = MathNet.Numerics.LinearAlgebra.Vector<double>;

namespace AmbientCare.Care.Calming;

/// <summary>
/// How much an outcome differs with a treatment, other things held equal, and the <paramref name="Margin"/> of its 99 % interval. The
/// level is strict because three actions are looked at again after every episode.
/// </summary>
internal sealed record Contrast(double Effect, double Margin)
{
    private const double UpperQuantile = 0.995;
    private const int FewestDegreesOfFreedom = 3;
    private const double Negligible = 1e-6;

    // As much as three episodes with it and three like them without.
    private const double LeastInformation = 1.5;

    // A few episodes can agree by chance more closely than a stress score is ever known.
    private const double LeastSpreadPoints = 5;

    /// <summary>
    /// Least squares, by taking the covariates out of both sides (Frisch and Waugh, 1933). The variance is the larger of the usual one and
    /// HC3 (MacKinnon and White, 1985), since scores bunch at both ends of their scale. Null if too little of the treatment is left.
    /// </summary>
    public static Contrast? Of(Column outcome, Column treated, IEnumerable<Column> covariates)
    {
        List<Column> basis = [];
        foreach (var covariate in covariates.Prepend(Column.Build.Dense(outcome.Count, 1)))
        {
            if (Remainder(covariate, basis) is var fresh && fresh.L2Norm() > Negligible)
                basis.Add(fresh.Normalize(2));
        }

        var own = Remainder(treated, basis);
        var (information, freedom) = (own * own, outcome.Count - basis.Count - 1);
        if (information < LeastInformation || freedom < FewestDegreesOfFreedom)
            return null;

        basis.Add(own.Normalize(2));
        var residual = Remainder(outcome, basis);
        var usual = Math.Max(residual * residual / freedom, LeastSpreadPoints * LeastSpreadPoints) / information;
        var robust = Enumerable.Range(0, outcome.Count).Sum(i =>
            Math.Pow(own[i] / information * residual[i] / Math.Max(1 - basis.Sum(axis => axis[i] * axis[i]), Negligible), 2));
        return new(own * outcome / information, StudentT.InvCDF(0, 1, freedom, UpperQuantile) * Math.Sqrt(Math.Max(usual, robust)));
    }

    private static Column Remainder(Column column, List<Column> basis) =>
        basis.Aggregate(column, (left, axis) => left - (left * axis * axis));
}
