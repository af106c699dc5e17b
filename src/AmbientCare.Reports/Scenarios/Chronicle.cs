using System.Text.Json;
using AmbientCare.Care.Homes;
using AmbientCare.Care.Log;
using AmbientCare.Contracts;
using AmbientCare.Contracts.Alerts;
using AmbientCare.Contracts.Devices;
using AmbientCare.Contracts.Readings;
using AmbientCare.Simulation.Household.Devices;
using AmbientCare.Simulation.Running;
using AmbientCare.Simulation.Scenarios;
using AmbientCare.Simulation.Steps;

namespace AmbientCare.Reports.Scenarios;

/// <summary>Keeps what a report shows of one run. Readings and scores take fixed room, however long it lasts.</summary>
public sealed class Chronicle(Scenario scenario) : RunObserver
{
    private const int MostTrackPoints = 2000;

    private readonly HashSet<string> seen = [];

    internal Scenario Scenario => scenario;

    internal Dictionary<string, Story> Stories { get; } =
        scenario.Home.Residents.ToDictionary(one => one.Id, _ => new Story(scenario.Duration));

    internal OrderedDictionary<string, AlertSpell> Alerts { get; } = [];

    /// <summary>Each time that an alert was raised, raised again or escalated.</summary>
    internal List<(TimeSpan At, Priority Priority)> Soundings { get; } = [];

    internal OrderedDictionary<string, Errand> Errands { get; } = [];

    internal Dictionary<string, Track> Tracks { get; } = [];

    public override void Published(Publication publication)
    {
        if (publication.EventType is null)
            Measure(publication);
        else if (publication.EventType is EventTypes.StressAssessed or EventTypes.ConditionAssessed)
            Score(publication.Event!);
        else if (EventClasses.Of(publication.EventType) != EventClass.Routine && seen.Add(publication.Event!.Id))
            Note(publication.Event, publication.At);
    }

    public override void Applied(ScenarioStep step)
    {
        if (step is ChangeBody change)
            Stories[change.Resident].States.Add((step.At, change.State));
    }

    public override void Witnessed(TimeSpan at, Deed deed)
    {
        if (deed is StateReached { State: DeviceState state })
            Follow(deed.Device, state);
    }

    private static JsonElement Member(JsonElement json, string key) =>
        json.ValueKind == JsonValueKind.Object && json.TryGetProperty(key, out var value) ? value : default;

    private static double Number(JsonElement json) =>
        json.ValueKind == JsonValueKind.Number && json.TryGetDouble(out var number) ? number : double.NaN;

    private Story? StoryOf(string? resident) => resident is null ? null : Stories.GetValueOrDefault(resident);

    private void Measure(Publication publication)
    {
        var message = publication.Message;
        if (!SignalNames.TryParse(message.LevelFromEnd(1), out var signal) || signal.IsWaveform()
            || !(signal.IsStream() || signal.IsVitalSign())
            || StoryOf(scenario.Home.FindSensor(message.LevelFromEnd(2))?.Resident) is not { } story)
        {
            return;
        }

        var value = signal switch
        {
            // After its flags a Bluetooth packet has the pulse, low byte first.
            Signal.BleHr => message.Payload is [_, > 0 and var pulse, ..] ? pulse : double.NaN,
            Signal.Rr => Member(publication.Json, "values") is { ValueKind: JsonValueKind.Array } intervals
                ? 60_000 / intervals.EnumerateArray().Select(Number).DefaultIfEmpty(double.NaN).Average()
                : double.NaN,
            // Another unit would be drawn as if it were the standard one.
            _ when Member(publication.Json, "unit").ValueKind != JsonValueKind.Undefined => double.NaN,
            _ => Number(publication.Json.ValueKind == JsonValueKind.Object ? Member(publication.Json, "value") : publication.Json),
        };
        if (double.IsFinite(value))
            story.Measure(signal.IsStream() ? Signal.HeartRate : signal, publication.At, value);
    }

    private void Score(CloudEvent assessed)
    {
        var story = StoryOf(assessed.Resident);
        var series = assessed.Type == EventTypes.StressAssessed ? story?.Stress : story?.News2;
        series?.Add(assessed.Time - scenario.Start, Number(Member(assessed.Data, "score")));
    }

    private void Note(CloudEvent happened, TimeSpan at)
    {
        switch (happened.Type.Split('.')[0])
        {
            case "alert":
                NoteAlert(happened.Type, happened.DataAs<Alert>(), at);
                break;
            case "command" when happened.Type == EventTypes.CommandIssued:
                var command = happened.DataAs<DeviceCommand>();
                Errands[command.Id] = new Errand(happened.Subject, command.Action, at);
                break;
            case "command" when happened.Type != EventTypes.CommandAccepted:
                if (Member(happened.Data, "command").ToString() is var id && Errands.TryGetValue(id, out var errand))
                    Errands[id] = errand with { Outcome = Member(happened.Data, "outcome").ToString(), Took = at - errand.Issued };
                break;
            case "device" when happened.Type == EventTypes.DeviceChanged
                && scenario.Home.FindDevice(happened.Subject)?.Protocol is not null:
                Follow(happened.Subject, happened.DataAs<DeviceState>());
                break;
            case "resident" or "stress" or "condition" or "rhythm" or "medicine" or "sensor":
                StoryOf(happened.Resident)?.Events.Add((at, happened.Type));
                break;
        }
    }

    private void NoteAlert(string type, Alert alert, TimeSpan at)
    {
        var spell = Alerts.GetValueOrDefault(alert.Id) ?? new AlertSpell(alert, at);
        Alerts[alert.Id] = spell with
        {
            Latest = alert,
            Acknowledged = spell.Acknowledged ?? (type == EventTypes.AlertAcknowledged ? at : null),
            Ended = type == EventTypes.AlertResolved ? at : null,
            Escalated = spell.Escalated || type == EventTypes.AlertEscalated,
        };
        if (type is EventTypes.AlertRaised or EventTypes.AlertEscalated)
            Soundings.Add((at, alert.Priority));
    }

    private void Follow(string device, DeviceState state)
    {
        if (state.Position is not [var x, var y] || scenario.Home.FindDevice(device) is not { } known)
            return;
        if (!Tracks.TryGetValue(device, out var track))
            Tracks[device] = track = new Track(known.Protocol is null ? scenario.Home.FindRoom(known.Room)!.Position : new Point(x, y));
        var (from, to) = (track.Position, new Point(x, y));
        (track.Position, track.Metres) = (to, track.Metres + from.MetresTo(to));
        if (from != to && track.Legs.Count < MostTrackPoints)
            track.Legs.Add((from, to));
    }

    internal sealed class Track(Point start)
    {
        public Point Position { get; set; } = start;

        public double Metres { get; set; }

        /// <summary>A way that is taken again is kept once.</summary>
        public HashSet<(Point From, Point To)> Legs { get; } = [];
    }
}
