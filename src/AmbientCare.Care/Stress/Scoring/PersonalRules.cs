using AmbientCare.Care.Stress.Baselines;
using AmbientCare.Models.Fuzzy;

namespace AmbientCare.Care.Stress.Scoring;

/// <summary>
/// The fuzzy rules as one person's ratings have taught them. The score moves by as much as they differ from the model's own rules,
/// so states that nobody has rated score as before.
/// </summary>
/// <param name="Origin">The levels of the rules that it started from, by which a change of model is noticed.</param>
public sealed record PersonalRules(LearnerState Learnt, int Ratings, double[] Origin)
{
    /// <summary>
    /// A rating counts as no further than this from the score. With the slow start of the learner, one wild rating moves little.
    /// </summary>
    private const double LargestSurprise = 30;

    private static readonly MinMaxLearner Learner = new(new LearningRate.Variable());

    internal static PersonalRules From(FuzzyStress general) => new(LearnerState.From(general.Rules), 0, general.Rules.Levels);

    internal bool BelongsTo(StressModel model) => model.HrvFuzzy is { } general
        && general.Rules.Levels.SequenceEqual(Origin) && general.Inputs.Length == Learnt.Rules.Centres[0].Length;

    internal FuzzyStress? ApplyTo(FuzzyStress? general) => general is null ? null : general with { Rules = Learnt.Rules };

    /// <summary>Points of score. They are taken before either side is held to 0..100, so a rating tells even at the ends.</summary>
    internal double Shift(FuzzyStress general, Comparison comparison)
    {
        var input = comparison.Changes(general.Inputs);
        return 100 * (Learnt.Rules.Infer(input) - general.Rules.Infer(input));
    }

    /// <param name="score">What the person scores in that state now, with these rules.</param>
    internal PersonalRules Learn(FuzzyStress general, Comparison comparison, double score, StressRating rating)
    {
        var input = comparison.Changes(general.Inputs);
        var target = Learnt.Rules.Infer(input) + (Math.Clamp(rating.Value - score, -LargestSurprise, LargestSurprise) / 100);
        var learnt = Learner.Learn(Learnt, input, target);

        // The score is held to 0..100, so ratings that it cannot reach would otherwise wind the levels up without end.
        var rules = learnt.Rules with { Levels = Array.ConvertAll(learnt.Rules.Levels, level => Math.Clamp(level, -0.5, 1.5)) };
        return this with { Learnt = learnt with { Rules = rules }, Ratings = Ratings + 1 };
    }
}
