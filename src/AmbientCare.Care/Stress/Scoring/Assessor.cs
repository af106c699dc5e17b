using AmbientCare.Care.Stress.Baselines;
using AmbientCare.Care.Stress.Measuring;

namespace AmbientCare.Care.Stress.Scoring;

/// <summary>The one place where a comparison becomes a score or an abstention, live and on recordings.</summary>
internal static class Assessor
{
    /// <param name="whyNoBaseline">The reason to give when the signals are good but there is nothing to compare them with.</param>
    public static StressAssessment Assess(StressModel model, Comparison comparison, PersonalRules? personal, Func<string> whyNoBaseline)
    {
        var part = model.Part(model.Method)!;
        var moment = comparison.Moment;
        if (moment.Obstacle is not null || part.Score(comparison) is not { } general)
        {
            var unlearnt = Array.Exists(part.Inputs, input => moment[input].Exists && !comparison.Has(input));
            var reason = moment.Obstacle ?? (unlearnt ? whyNoBaseline() : WhyNoSignal(model, moment));
            return new() { Reason = reason, Reasons = [reason], Methods = Methods(moment, null, null, comparison) };
        }

        var fuzzy = personal?.ApplyTo(model.HrvFuzzy) ?? model.HrvFuzzy;
        var fuzzyScore = fuzzy?.Score(comparison);
        var rated = personal is null || fuzzyScore is null ? 0 : personal.Shift(model.HrvFuzzy!, comparison);
        var score = Math.Round(Math.Clamp(general + rated, 0, 100), 1);
        var reasons =
            Explanation.Of(part, fuzzyScore is null ? null : fuzzy, comparison, rated, personalBaseline: model.Population is null);
        return new()
        {
            Score = score,
            Level = StressAssessment.LevelOf(score),
            Reason = reasons[0],
            Reasons = reasons,
            Methods = Methods(moment, fuzzyScore, model.PpgChaos?.Score(comparison), comparison),
        };
    }

    private static string WhyNoSignal(StressModel model, Moment moment) => (model.Method, moment.Fault) switch
    {
        (_, { } fault) => fault,
        (StressMethod.HrvFuzzy, _) => "The method needs a minute of heartbeats.",
        (StressMethod.PpgChaos, _) => "The method needs a pulse wave (PPG).",
        _ => "There is not yet a minute of heartbeats, pulse wave, skin conductance or EEG.",
    };

    private static MethodScores? Methods(Moment moment, double? fuzzyScore, double? chaosScore, Comparison comparison)
    {
        double Plain(Measure measure) => Significant(Math.Exp(moment[measure].Value));
        double Change(Measure measure) => Math.Round(comparison.Change(measure), 2);
        var heart = !moment[Measure.P2].Exists
            ? null
            : new HrvFuzzyScore(Round(fuzzyScore), Plain(Measure.P1), Plain(Measure.P2), Plain(Measure.P3))
            {
                Change = fuzzyScore is null ? null : new(Change(Measure.HeartRate), Change(Measure.P2), Change(Measure.P3)),
            };
        var pulse = moment[Measure.Dr].Exists
            ? new PpgChaosScore(Round(chaosScore), Plain(Measure.Dr), Significant(moment[Measure.Hf].Value))
            : null;
        return heart is null && pulse is null ? null : new(heart, pulse);
    }

    private static double? Round(double? score) => score is { } value ? Math.Round(value, 1) : null;

    /// <summary>Five figures are more than the sensors give, and keep the events short.</summary>
    private static double Significant(double value) =>
        value > 0 ? Math.Round(value, Math.Clamp(4 - (int)Math.Floor(Math.Log10(value)), 0, 15)) : value;
}
