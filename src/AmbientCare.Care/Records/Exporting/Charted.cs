using AmbientCare.Care.Condition;
using AmbientCare.Care.Log;
using AmbientCare.Care.Stress;
using AmbientCare.Contracts;
using AmbientCare.Contracts.Readings;

namespace AmbientCare.Care.Records.Exporting;

/// <summary>One value on a resident's chart: a vital sign, by its signal's name, or a score.</summary>
internal sealed record Charted(string Measure, double Value, DateTimeOffset Time, string? By = null, string? Remark = null)
{
    public const string News2Score = "news2";
    public const string StressScore = "stress";

    public Signal? Sign => SignalNames.TryParse(Measure, out var sign) ? sign : null;

    /// <summary>As UCUM spells it.</summary>
    public string? Unit => Sign switch
    {
        Signal.HeartRate or Signal.Respiration => "/min",
        Signal.Spo2 => "%",
        Signal.Temperature => "Cel",
        Signal.Systolic or Signal.Diastolic => "mm[Hg]",
        _ => null,
    };

    /// <summary>For the signs that are not really numbers.</summary>
    public string? Word => Sign switch
    {
        Signal.Consciousness => $"{News2.ConsciousnessScale[(int)Value]}",
        Signal.Oxygen => Value > 0 ? "yes" : "no",
        _ => null,
    };

    /// <summary>
    /// Each of a resident's events, with the values that it is the first to give: an assessment repeats every sign that is known.
    /// </summary>
    public static IEnumerable<(CloudEvent Event, List<Charted> Values)> In(IEnumerable<LogEntry> entries)
    {
        HashSet<(string, DateTimeOffset)> seen = [];
        foreach (var (_, happened) in entries)
            yield return (happened, [.. In(happened).Where(value => value.Sign is null || seen.Add((value.Measure, value.Time)))]);
    }

    private static IEnumerable<Charted> In(CloudEvent happened) => happened.Type switch
    {
        EventTypes.ConditionAssessed when happened.DataAs<ConditionAssessment>() is { Signs.Count: > 0 } assessment =>
        [
            .. assessment.Signs.Select(sign => new Charted(sign.Key.Name(), sign.Value.Value, sign.Value.Time)),
            new Charted(News2Score, assessment.Score, happened.Time, Remark: assessment.Summary),
        ],
        EventTypes.ConditionObserved when happened.DataAs<ObservationSet>() is var set =>
            set.Signs.Select(sign => new Charted(sign.Key.Name(), sign.Value, set.Measured, set.By)),
        EventTypes.ConditionRecorded when happened.DataAs<LateObservation>() is var late =>
            [new Charted(late.Sign.Name(), late.Value, happened.Time)],
        EventTypes.StressAssessed when happened.DataAs<StressAssessment>() is { Score: { } score } stress =>
            [new Charted(StressScore, score, happened.Time, Remark: stress.Reason)],
        _ => [],
    };
}
