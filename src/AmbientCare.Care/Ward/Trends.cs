using System.Text.Json;
using AmbientCare.Care.Condition;
using AmbientCare.Care.Log;
using AmbientCare.Contracts;
using AmbientCare.Contracts.Readings;

namespace AmbientCare.Care.Ward;

/// <summary>The values of one step of a trend. <paramref name="Time"/> is the mean of their times.</summary>
public sealed record TrendPoint(DateTimeOffset Time, double Mean, double Min, double Max);

/// <summary>One resident's <c>stress</c>, <c>news2</c> and vital signs over time. A step without a value has no point.</summary>
public sealed record Trends(
    DateTimeOffset From, DateTimeOffset To, double StepSeconds, IReadOnlyDictionary<string, IReadOnlyList<TrendPoint>> Series)
{
    private const int Steps = 120;

    public static Trends Of(IHomeStore store, string resident, DateTimeOffset now, TimeSpan span, CancellationToken stop)
    {
        string[] types = [.. EventClasses.RoutineTypes, EventTypes.ConditionRecorded];
        return Of(store.Events(new LogQuery { Types = types, Resident = resident, Since = now - span }, stop), now, span);
    }

    internal static Trends Of(IEnumerable<CloudEvent> events, DateTimeOffset now, TimeSpan span)
    {
        var step = span / Steps;
        // Each assessment repeats the signs that still stand, with the times at which they were measured.
        var series = events.SelectMany(ValuesIn).Where(value => value.Time >= now - span).Distinct().GroupBy(value => value.Series)
            .ToDictionary(values => values.Key, IReadOnlyList<TrendPoint> (values) =>
            [
                .. from value in values
                   group value by value.Time.UtcTicks / step.Ticks into together
                   orderby together.Key
                   select new TrendPoint(
                       DateTimeOffset.FromUnixTimeSeconds((long)together.Average(one => one.Time.ToUnixTimeSeconds())),
                       Math.Round(together.Average(one => one.Value), 1),
                       together.Min(one => one.Value),
                       together.Max(one => one.Value)),
            ]);
        return new(now - span, now, step.TotalSeconds, series);
    }

    private static IEnumerable<(string Series, DateTimeOffset Time, double Value)> ValuesIn(CloudEvent happened)
    {
        switch (happened.Type)
        {
            case EventTypes.StressAssessed when happened.Data.GetProperty("score") is { ValueKind: JsonValueKind.Number } score:
                return [("stress", happened.Time, score.GetDouble())];
            case EventTypes.ConditionRecorded when happened.DataAs<LateObservation>() is var late:
                return [(late.Sign.Name(), happened.Time, late.Value)];
            case EventTypes.ConditionAssessed when happened.DataAs<ConditionAssessment>() is { Signs.Count: > 0 } assessed:
                var signs = assessed.Signs.Select(sign => (sign.Key.Name(), sign.Value.Time, sign.Value.Value));
                return [("news2", happened.Time, assessed.Score), .. signs];
            default:
                return [];
        }
    }
}
