namespace AmbientCare.Models.Fuzzy;

/// <summary>Rules that are being learnt, with the running direction of their errors.</summary>
public sealed record LearnerState(FuzzyRules Rules, double[] Trend)
{
    public static LearnerState From(FuzzyRules rules) => new(rules, new double[rules.Levels.Length]);
}

/// <summary>
/// Online min–max learning of fuzzy rules from noisy targets (Kumar, Weippert, Vilbrandt, Kreuzfeld and Stoll, IEEE Transactions on
/// Fuzzy Systems 15(5), 2007). The centres move first, by Gauss–Newton, and then the levels. It departs from the paper only in halving
/// a Gauss–Newton step that would raise the cost.
/// </summary>
/// <param name="CentreMobility">The paper's s: the centres' learning rate over the levels'. At 0 the centres stay where they are.</param>
public sealed record MinMaxLearner(LearningRate Rate, double CentreMobility = 0.01)
{
    private const int MaxIterations = 30;
    private const int MaxHalvings = 12;
    private const double SettledGain = 1e-10;

    public LearnerState Learn(LearnerState state, double[] input, double target)
    {
        var best = new Placement(this, state, input, target, new double[state.Rules.Centres.Length * input.Length]);
        for (var i = 0; CentreMobility > 0 && i < MaxIterations && Improve(best) is { } better; i++)
            best = better;
        return best.Learnt();
    }

    private static Placement? Improve(Placement from)
    {
        var step = from.GaussNewtonStep();
        for (var halvings = 0; halvings < MaxHalvings; halvings++)
        {
            var tried = from.Moved(step, Math.ScaleB(1, -halvings));
            if (tried.Cost <= from.Cost)
                return from.Cost - tried.Cost > SettledGain * from.Cost ? tried : null;
        }

        return null;
    }
}
