namespace AmbientCare.Models.Evaluation;

/// <summary>The confusion matrix of two classes. A ratio with nothing to divide by is 0.</summary>
public sealed record Confusion(int TruePositives, int FalsePositives, int FalseNegatives, int TrueNegatives)
{
    /// <summary>A score of <paramref name="threshold"/> or more calls a case positive.</summary>
    public static Confusion At(double threshold, IEnumerable<Outcome> outcomes)
    {
        var cells = outcomes.ToLookup(outcome => (Called: outcome.Score >= threshold, outcome.Positive));
        return new(cells[(true, true)].Count(), cells[(true, false)].Count(), cells[(false, true)].Count(), cells[(false, false)].Count());
    }

    public double Precision() => Share(TruePositives, FalsePositives);

    public double Recall() => Share(TruePositives, FalseNegatives);

    public double BalancedAccuracy() => (Recall() + Share(TrueNegatives, FalsePositives)) / 2;

    public double F1() => Share(2 * TruePositives, FalsePositives + FalseNegatives);

    private static double Share(int right, int wrong) => right == 0 ? 0 : (double)right / (right + wrong);
}
