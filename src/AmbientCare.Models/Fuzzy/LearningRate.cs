namespace AmbientCare.Models.Fuzzy;

/// <summary>The μ of min–max learning. Gradients are over the rules' strengths G.</summary>
public abstract record LearningRate
{
    private LearningRate()
    {
    }

    internal abstract (double Rate, double[] Gradient, double[] Trend) At(double[] strengths, double error, LearnerState before);

    /// <summary>The same rate at every step.</summary>
    public sealed record Constant(double Rate) : LearningRate
    {
        internal override (double Rate, double[] Gradient, double[] Trend) At(double[] strengths, double error, LearnerState before) =>
            (Rate, new double[strengths.Length], before.Trend);
    }

    /// <summary>
    /// Fast while errors keep one direction, slow once they are only noise: μ = ‖p‖²/(C‖G‖²), where the trend p averages e·G/‖G‖².
    /// <paramref name="NoiseScale"/> is the paper's C and <paramref name="Memory"/> its ω; the defaults suit targets of order 1.
    /// </summary>
    public sealed record Variable(double NoiseScale = 0.01, double Memory = 0.9) : LearningRate
    {
        private const double Floor = 1e-12;

        internal override (double Rate, double[] Gradient, double[] Trend) At(double[] strengths, double error, LearnerState before)
        {
            var norm = Vectors.Dot(strengths, strengths);
            double[] trend = [.. strengths.Select((g, i) => (Memory * before.Trend[i]) + ((1 - Memory) * error * g / norm))];
            var (energy, along) = (Vectors.Dot(trend, trend), Vectors.Dot(trend, strengths));
            var gradient = new double[strengths.Length];
            for (var i = 0; i < gradient.Length; i++)
            {
                var ofTrend = (error * trend[i]) - (along * before.Rules.Levels[i]) - (2 * error * along * strengths[i] / norm);
                gradient[i] = 2 * (((1 - Memory) * ofTrend) - (energy * strengths[i])) / (NoiseScale * norm * norm);
            }

            return ((energy / (NoiseScale * norm)) + Floor, gradient, trend);
        }
    }
}
