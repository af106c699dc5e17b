using MathNet.Numerics.LinearAlgebra;

namespace AmbientCare.Models.Fuzzy;

/// <summary>
/// One candidate position of the centres in a learning step. Its cost, e²/(1 + μ‖G‖²) + ‖shift‖²/(s·μ), is the sum of squares of
/// the residuals <c>misfit</c> and <c>stiffness · shift</c>.
/// </summary>
internal sealed class Placement
{
    private readonly MinMaxLearner learner;
    private readonly LearnerState before;
    private readonly double[] input;
    private readonly double target;
    private readonly double[] shift;
    private readonly double[][] centres;
    private readonly Membership membership;
    private readonly double error;
    private readonly double rate;
    private readonly double[] rateGradient;
    private readonly double[] trend;

    public Placement(MinMaxLearner learner, LearnerState before, double[] input, double target, double[] shift)
    {
        (this.learner, this.before, this.input, this.target, this.shift) = (learner, before, input, target, shift);
        centres = [.. before.Rules.Centres.Select((centre, i) => centre.Select((c, d) => c + shift[(i * input.Length) + d]).ToArray())];
        membership = new Membership(input, centres);
        error = target - Vectors.Dot(Strengths, before.Rules.Levels);
        (rate, rateGradient, trend) = learner.Rate.At(Strengths, error, before);
    }

    public double Misfit => error / Math.Sqrt(Damping);

    public double Stiffness => 1 / Math.Sqrt(learner.CentreMobility * rate);

    public double Cost => (Misfit * Misfit) + (Stiffness * Stiffness * Vectors.Dot(shift, shift));

    private double[] Strengths => membership.Weights;

    private double Norm => Vectors.Dot(Strengths, Strengths);

    private double Damping => 1 + (rate * Norm);

    public Placement Moved(double[] step, double share) =>
        new(learner, before, input, target, [.. shift.Select((moved, i) => moved + (share * step[i]))]);

    public double[] MisfitGradient()
    {
        var (norm, damping) = (Norm, Damping);
        var ofDamping = Strengths.Select((g, i) => (norm * rateGradient[i]) + (2 * rate * g));
        return membership.GradientOverCentres(
            [.. ofDamping.Select((slope, i) => (-before.Rules.Levels[i] - (error * slope / (2 * damping))) / Math.Sqrt(damping))]);
    }

    public double[] StiffnessGradient() =>
        membership.GradientOverCentres(Array.ConvertAll(rateGradient, slope => -Stiffness * slope / (2 * rate)));

    /// <summary>
    /// Solves (BᵀB + a·aᵀ)·step = −(Bᵀ·stiffness·shift + a·misfit), where a is the misfit's gradient and B = stiffness·I + shift·bᵀ the
    /// Jacobian of the other residuals. Both updates have rank one, so Sherman–Morrison gives the step without forming a matrix.
    /// </summary>
    public double[] GaussNewtonStep()
    {
        var (a, b, d) = (Dense(MisfitGradient()), Dense(StiffnessGradient()), Dense(shift));
        var stiffness = Stiffness;
        var pivot = stiffness + (b * d);
        var pulled = (a - (b * (d * a / pivot))) / stiffness;
        var home = -stiffness * d;
        var solved = home - (pulled * ((Misfit + (pulled * home)) / (1 + (pulled * pulled))));
        return [.. (solved - (d * (b * solved / pivot))) / stiffness];
    }

    public LearnerState Learnt()
    {
        var gain = rate * error / Damping;
        return new(new FuzzyRules(centres, [.. before.Rules.Levels.Select((level, i) => level + (gain * Strengths[i]))]), trend);
    }

    private static Vector<double> Dense(double[] values) => Vector<double>.Build.Dense(values);
}
