namespace AmbientCare.Models.MultiView;

public enum Decision
{
    MostConfident,
    Majority,
}

/// <summary>Forests that each see one view. One whose view is missing has no say.</summary>
public sealed record Committee(Decision Decision, Forest[] Members) : Classifier
{
    /// <summary>The share of a vote that follows the voter's trees, so that ties are broken and scores are not all 0 or 100.</summary>
    private const double TieBreak = 0.01;

    public override double[]? Chances(double[] inputs)
    {
        var opinions = Members.Select(member => member.Chances(inputs)).OfType<double[]>().ToList();
        if (Decision == Decision.MostConfident || opinions.Count == 0)
            return opinions.MaxBy(chances => chances.Max());

        var votes = new double[opinions[0].Length];
        foreach (var chances in opinions)
        {
            votes[Likeliest(chances)] += (1 - TieBreak) / opinions.Count;
            for (var i = 0; i < votes.Length; i++)
                votes[i] += TieBreak * chances[i] / opinions.Count;
        }

        return votes;
    }

    public override bool IsSound(int inputs, int classes) =>
        Members.Length > 0 && Members.All(member => member?.IsSound(inputs, classes) == true);
}
