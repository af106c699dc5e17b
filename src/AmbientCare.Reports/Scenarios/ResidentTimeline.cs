using AmbientCare.Care.Stress;
using AmbientCare.Contracts;
using AmbientCare.Contracts.Readings;
using AmbientCare.Reports.Pages;
using AmbientCare.Reports.Plots;
using AmbientCare.Simulation.Bodies;
using AmbientCare.Simulation.Scenarios;

namespace AmbientCare.Reports.Scenarios;

/// <summary>One resident's lanes: what befell them, what was measured, what the platform made of it, and the alerts.</summary>
internal static class ResidentTimeline
{
    /// <summary>Each lane shows at least the healthy range, so that noise does not look like news.</summary>
    private static readonly (Signal Signal, string Name, double Low, double High)[] Charted =
    [
        (Signal.HeartRate, "Pulse /min", 50, 100), (Signal.Temperature, "Temperature °C", 36, 38), (Signal.Spo2, "SpO₂ %", 92, 100),
        (Signal.Respiration, "Breaths /min", 10, 22), (Signal.Systolic, "Systolic mmHg", 100, 150),
    ];

    public static Timeline Of(Scenario scenario, Story story, IEnumerable<AlertSpell> alerts)
    {
        var timeline = new Timeline(scenario.Clock());
        Mark At(TimeSpan from, TimeSpan to, Tone tone, string what) =>
            new(from.TotalSeconds, to.TotalSeconds, tone, $"{scenario.ClockAt(from)} {what}");

        var (sleep, other) = (Spells(story, scenario.Duration, IsAbed, IsPosture), story.States.Where(change => IsTrouble(change.State)));
        timeline.Marks("Scenario", [
            .. sleep.Select(spell => At(spell.From, spell.To, Tone.Grey, "in bed") with { Name = "in bed", Faint = true }),
            .. other.Select(change => At(change.At, EndOf(change, story, scenario.Duration), Tone.Violet,
                Wire.NameOf(change.State)) with { Name = Wire.NameOf(change.State) }),
        ]);
        foreach (var (signal, name, low, high) in Charted.Where(lane => story.Signals.ContainsKey(lane.Signal)))
            timeline.Curve(name, story.Signals[signal].Points(), low, high, Tone.Blue);
        timeline.Curve("Stress score", story.Stress.Points(), 0, 100, Tone.Violet, level: StressAssessment.HighScore);
        timeline.Curve("NEWS2", story.News2.Points().Where(point => !double.IsNaN(point.X)), 0, 7, Tone.Amber, level: 5,
            heldUntil: scenario.Duration.TotalSeconds);
        foreach (var lane in story.Events.GroupBy(seen => LaneOf(seen.Type)).OrderBy(lane => lane.Key, StringComparer.Ordinal))
        {
            timeline.Marks(lane.Key,
                lane.Select(seen => At(seen.At, seen.At, Tone.Green, seen.Type) with { Name = lane.Key == "Movement" ? "" : seen.Type }));
        }

        timeline.Marks("Alerts", alerts.OrderBy(alert => alert.Latest.Priority).Select(alert =>
            At(alert.Raised, alert.Ended ?? scenario.Duration, Wording.ToneOf(alert.Latest.Priority),
                $"{Wire.NameOf(alert.Latest.Priority)}: {alert.Latest.Message}")
                with
            { Name = alert.Latest.Cause }));
        return timeline;
    }

    private static string LaneOf(string type) =>
        type is EventTypes.ResidentRising or EventTypes.ResidentMoved or EventTypes.ResidentInBed or EventTypes.ResidentLeftBed
            ? "Movement"
            : "Events";

    private static bool IsAbed(BodyState state) => state is BodyState.Lying or BodyState.Asleep;

    private static bool IsPosture(BodyState state) =>
        IsAbed(state) || state is BodyState.Sitting or BodyState.Rising or BodyState.Standing or BodyState.Walking or BodyState.Fallen;

    private static bool IsTrouble(BodyState state) =>
        state == BodyState.Fallen || !(IsPosture(state) || state is BodyState.Calm or BodyState.Well);

    private static TimeSpan EndOf((TimeSpan At, BodyState State) change, Story story, TimeSpan end) => change.State == BodyState.Calling
        ? change.At
        : story.States.Where(later => later.At > change.At && Ends(later.State, change.State)).Select(later => later.At)
            .FirstOrDefault(end);

    private static bool Ends(BodyState later, BodyState trouble) =>
        trouble == BodyState.Fallen
            ? IsPosture(later)
            : later == BodyState.Calm || (later == BodyState.Well && trouble != BodyState.Stressed);

    private static IEnumerable<(TimeSpan From, TimeSpan To)> Spells(
        Story story, TimeSpan end, Func<BodyState, bool> wanted, Func<BodyState, bool> among)
    {
        var changes = story.States.FindAll(change => among(change.State));
        return changes.Index().Where(one => wanted(one.Item.State))
            .Select(one => (one.Item.At, one.Index + 1 < changes.Count ? changes[one.Index + 1].At : end));
    }
}
