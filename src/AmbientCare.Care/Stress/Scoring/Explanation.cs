using AmbientCare.Care.Stress.Baselines;
using AmbientCare.Care.Stress.Measuring;

namespace AmbientCare.Care.Stress.Scoring;

/// <summary>
/// Puts a score into sentences for a nurse: the measures that moved, the fuzzy rules that fired, and the effect of ratings.
/// </summary>
internal static class Explanation
{
    private const double NotableChange = 1;
    private const double LargeChange = 2.5;
    private const double NotableStrength = 0.3;
    private const int MostMeasures = 4;

    public static List<string> Of(IModelPart part, FuzzyStress? fuzzy, Comparison comparison, double rated, bool personalBaseline)
    {
        var usual = personalBaseline ? "their usual" : "most people's";
        var slopes = (part as Boundary)?.Odds.Slopes;
        List<string> reasons =
        [
            .. part.Inputs.Index()
                .Where(input => Math.Abs(comparison.Change(input.Item)) >= NotableChange)
                .OrderByDescending(input => Math.Abs(comparison.Change(input.Item) * (slopes?[input.Index] ?? 1)))
                .Take(MostMeasures)
                .Select(input => Moved(input.Item, comparison, usual)),
        ];
        if (reasons.Count == 0)
            reasons.Add($"No measure is far from {usual} level.");
        if (fuzzy is not null)
            AddRules(reasons, fuzzy, comparison);
        if (Math.Abs(rated) >= 1)
            reasons.Add($"Their ratings {(rated > 0 ? "raise" : "lower")} the score by {Math.Abs(rated):0}.");
        return reasons;
    }

    private static string Moved(Measure measure, Comparison comparison, string usual)
    {
        var (value, difference) = (comparison.Moment[measure].Value, comparison.Difference(measure));
        var (words, side) = (MeasureTraits.Of(measure).Words, difference > 0 ? "above" : "below");
        var subject = char.ToUpperInvariant(words[0]) + words[1..];
        return measure switch
        {
            // A guess from unclear beats must not be read as a vital sign.
            Measure.HeartRate when comparison.Moment[measure].Quality < 1 =>
                $"{subject} seems {side} {usual} level, but the beats are unclear.",
            Measure.HeartRate => $"{subject} is {Math.Exp(value):0} a minute, {side} {usual} {Math.Exp(value - difference):0}.",
            Measure.Rmssd => $"{subject} is {Math.Exp(value):0} ms, {side} {usual} {Math.Exp(value - difference):0}.",
            Measure.Hf or Measure.SkinTrend or Measure.SkinResponses => $"{subject} is {side} {usual} level.",
            _ => $"{subject} is {100 * Math.Abs(Math.Max(Math.Exp(difference), 0.01) - 1):0} % {side} {usual} level.",
        };
    }

    private static void AddRules(List<string> reasons, FuzzyStress fuzzy, Comparison comparison)
    {
        var fired = fuzzy.Rules.Strengths(comparison.Changes(fuzzy.Inputs)).Index().OrderByDescending(rule => rule.Item);
        foreach (var (rule, strength) in fired.Where((rule, rank) => rank == 0 || rule.Item >= NotableStrength))
        {
            var conditions =
                fuzzy.Inputs.Select((input, i) => $"{MeasureTraits.Of(input).Words} is {Degree(fuzzy.Rules.Centres[rule][i])}");
            var level = Math.Clamp(100 * fuzzy.Rules.Levels[rule], 0, 100);
            reasons.Add($"Rule {rule + 1} fits {100 * strength:0} %: if {string.Join(" and ", conditions)}, stress is about {level:0}.");
        }
    }

    private static string Degree(double change) => change switch
    {
        <= -LargeChange => "well down",
        <= -NotableChange => "down",
        <= -NotableChange / 2 => "a little down",
        < NotableChange / 2 => "as usual",
        < NotableChange => "a little up",
        < LargeChange => "up",
        _ => "well up",
    };
}
