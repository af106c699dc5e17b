namespace AmbientCare.Models.Fuzzy;

/// <summary>Removes rules one by one for as long as the others, once refitted, do nearly as well without them.</summary>
/// <param name="Tolerance">The share by which all the removals together may raise the loss.</param>
public sealed record RulePruning(HybridLearner Learner, double Tolerance)
{
    /// <summary>Those of <paramref name="start"/>'s rules that are worth training, as they were given.</summary>
    /// <param name="mayGo">Whether a rule may be removed from the system beside it.</param>
    public SugenoSystem Prune(SugenoSystem start, IReadOnlyList<Lesson> lessons, Func<SugenoRule, SugenoSystem, bool> mayGo)
    {
        var fitted = Learner.Epochs(start, lessons).First();
        var allowed = (1 + Tolerance) * fitted.Loss(lessons);
        while (start.Rules.Length > 1)
        {
            int[] candidates = [.. Enumerable.Range(0, start.Rules.Length).Where(r => mayGo(start.Rules[r], start))];
            if (candidates.Length == 0)
                break;
            var smaller = start.Without(candidates.MinBy(r => fitted.Without(r).Loss(lessons)));
            fitted = Learner.Epochs(smaller, lessons).First();
            if (fitted.Loss(lessons) > allowed)
                break;
            start = smaller;
        }

        return start;
    }
}
