namespace AmbientCare.Recordings.Tables;

internal static class Quantiles
{
    /// <summary>NaN for no values.</summary>
    public static double Quantile(this IEnumerable<double> values, double share) =>
        values.Order().ToList() is [_, ..] sorted ? sorted[Math.Min(sorted.Count - 1, (int)(share * sorted.Count))] : double.NaN;

    public static double Median(this IEnumerable<double> values) => values.Quantile(0.5);

    /// <summary>1 for no values.</summary>
    public static double Share(this double[] values, Func<double, bool> test) =>
        values.Length == 0 ? 1 : values.Count(test) / (double)values.Length;
}
