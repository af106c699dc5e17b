using System.Text.Json;
using AmbientCare.Care.Bus;
using AmbientCare.Care.Homes;
using AmbientCare.Contracts;
using AmbientCare.Contracts.Devices;
using AmbientCare.Simulation.Household.Devices;
using AmbientCare.Simulation.Running;
using AmbientCare.Simulation.Steps;

namespace AmbientCare.Simulation.Invariants;

/// <summary>
/// Once no rule holds a light, speaker or the like, and it has had time to obey, it really is as people last left it. A person's
/// change while a rule held it ends that duty; one that the platform may not have heard of leaves either setting right.
/// </summary>
internal sealed class RoomsReturn(Circumstances world) : Invariant(Name, world)
{
    public const string Name = "every room returns to how it was";
    private const string Eased = "eased";
    private static readonly TimeSpan TimeToObey = TimeSpan.FromMinutes(4);
    private static readonly TimeSpan LongestBackOff = TimeSpan.FromMinutes(32);

    private readonly Dictionary<string, Fixture> fixtures = [];
    private readonly HashSet<Fixture> touched = [];

    /// <summary>The rules in force, each with the room where it fired.</summary>
    private readonly Dictionary<(string Rule, string Subject), string?> inForce = [];
    private readonly HashSet<string> undoable = [];

    public override void Announced(CloudEvent happened)
    {
        var rule = Text(happened.Data, "rule")!;
        if (happened.Type == EventTypes.RuleFired && Field(happened.Data, "undoable")?.GetBoolean() == true)
        {
            undoable.Add(rule);
            inForce[(rule, happened.Subject)] = happened.Room;
        }
        else if (happened.Type == EventTypes.RuleUndone)
        {
            inForce.Remove((rule, happened.Subject));
        }
        else if (happened.Type == EventTypes.CommandIssued && FixtureOf(happened.Subject) is { } fixture)
        {
            Touch(fixture, happened.DataAs<DeviceCommand>(), happened.Resident ?? happened.Room);
        }
    }

    public override void Delivered(string[] topic, BusMessage message)
    {
        if (topic is ["devices", var device, "state"] && FixtureOf(device) is { IsKnown: false } fixture
            && Publication.AsJson(message.Payload) is var state && Field(state, "online")?.ValueKind == JsonValueKind.True)
        {
            fixture.IsKnown = true;
            fixture.Become(state.EnumerateObject().Select(setting => KeyValuePair.Create(setting.Name, setting.Value)), onlyIfUnknown: true);
        }
    }

    public override void Witnessed(Deed deed)
    {
        if (FixtureOf(deed.Device) is not { } fixture)
            return;
        if (deed is JobEnded { Done: true })
            fixture.HasJustChanged = false;
        if (deed is not StateReached { State: IEnumerable<KeyValuePair<string, JsonElement>> settings })
            return;

        // A change is a person's unless the end of a job follows it at once.
        Attribute(fixture);
        fixture.HasJustChanged = fixture.Become(settings, onlyIfUnknown: false);
        fixture.ChangedUnderFaults = fixture.TroubleEnded is null || World.FaultlessAfter(TimeSpan.Zero) == TimeSpan.Zero;
    }

    public override void Applied(ScenarioStep step)
    {
        if (step is not ChangeDevice { Becomes: { } becomes } change || FixtureOf(change.Device) is not { } fixture)
            return;
        if (becomes is DeviceCondition.Offline or DeviceCondition.Online)
            fixture.IsOffline = becomes == DeviceCondition.Offline;
        else
            fixture.IsFaulty = becomes != DeviceCondition.Working;
        fixture.TroubleEnded = fixture.IsOffline || fixture.IsFaulty ? null : World.Now;
    }

    public override void TimePassed()
    {
        foreach (var fixture in touched)
        {
            Attribute(fixture);
            if (inForce.Any(hold => fixture.Rules.Contains(hold.Key.Rule) && (fixture.Subjects.Contains(hold.Key.Subject) || fixture.Subjects.Contains(hold.Value))))
                fixture.LastHeld = World.Now;
            else if (HasHadTime(fixture))
                Judge(fixture);
        }
    }

    private Fixture? FixtureOf(string device) => fixtures.GetValueOrDefault(device)
        ?? (World.Scenario.Home.FindDevice(device) is { Kind: not (DeviceKind.Robot or DeviceKind.Handrail), Protocol: null } ? fixtures[device] = new Fixture(device) : null);

    private void Touch(Fixture fixture, DeviceCommand command, string? subject)
    {
        Attribute(fixture);
        if (!undoable.Contains(command.Rule))
        {
            fixture.Allow(command.Action == DeviceActions.Set
                ? command.Args.Select(arg => (arg.Key, Fixture.Spelt(arg.Value)))
                : [(Eased, $"{command.Action == DeviceActions.Ease}")]);
            return;
        }

        // With no word of how it was, the platform can only guess.
        if (touched.Add(fixture))
            (fixture.IsExcused, fixture.LastHeld) = (!fixture.IsKnown, World.Now);
        fixture.Rules.Add(command.Rule);
        fixture.Subjects.Add(subject);
        fixture.LastHeld = fixture.Sent.Add((command.Rule, command.Cause)) ? World.Now : fixture.LastHeld;
    }

    private void Attribute(Fixture fixture)
    {
        if (!fixture.HasJustChanged)
            return;
        fixture.HasJustChanged = false;
        fixture.IsExcused |= touched.Contains(fixture);
        if (!fixture.ChangedUnderFaults)
            fixture.Right.Clear();
        fixture.Allow(fixture.Real.Select(setting => (setting.Key, setting.Value)));
    }

    /// <summary>A platform that backs off may wait about as long again as the trouble lasted.</summary>
    private bool HasHadTime(Fixture fixture)
    {
        if (fixture.TroubleEnded is not { } mended)
            return false;
        var clear = World.FaultlessAfter(mended > fixture.LastHeld ? mended : fixture.LastHeld);
        var trouble = World.Now - fixture.LastHeld - clear;
        return clear >= TimeToObey + (trouble < LongestBackOff ? trouble : LongestBackOff);
    }

    private void Judge(Fixture fixture)
    {
        var wrong = fixture.Real.Where(setting => !fixture.Right.Contains((setting.Key, setting.Value))).ToList();
        if (wrong is [var (name, value), ..] && !fixture.IsExcused && World.Home.FindDevice(fixture.Id) is not null)
        {
            var was = string.Join(" or ", fixture.Right.Where(right => right.Name == name).Select(right => right.Value));
            Breach($"{fixture.Id} still has {name} {value}, not {was}, though no rule has held it since {Moments.Format(fixture.LastHeld)}");
        }

        fixture.Allow(wrong.Select(setting => (setting.Key, setting.Value)));
        fixture.Rules.Clear();
        fixture.Subjects.Clear();
        fixture.Sent.Clear();
        touched.Remove(fixture);
    }

    private sealed class Fixture(string id)
    {
        public string Id => id;

        public Dictionary<string, string> Real { get; } = new() { [Eased] = $"{false}" };

        /// <summary>The values that an undo may leave.</summary>
        public HashSet<(string Name, string Value)> Right { get; } = [(Eased, $"{false}")];

        public HashSet<string> Rules { get; } = [];

        public HashSet<string?> Subjects { get; } = [];

        public HashSet<(string Rule, string Cause)> Sent { get; } = [];

        public TimeSpan LastHeld { get; set; }

        /// <summary>Null while it is offline or faulty.</summary>
        public TimeSpan? TroubleEnded { get; set; } = TimeSpan.Zero;

        public bool IsOffline { get; set; }

        public bool IsFaulty { get; set; }

        public bool IsKnown { get; set; }

        public bool IsExcused { get; set; }

        public bool HasJustChanged { get; set; }

        public bool ChangedUnderFaults { get; set; }

        public static string Spelt(JsonElement value) => value.ValueKind == JsonValueKind.Number ? $"{value.GetDouble()}" : value.ToString();

        public void Allow(IEnumerable<(string Name, string Value)> settings) => Right.UnionWith(settings);

        /// <summary>True if anything changed. What is seen for the first time is how people left it.</summary>
        public bool Become(IEnumerable<KeyValuePair<string, JsonElement>> settings, bool onlyIfUnknown)
        {
            var changed = false;
            foreach (var (name, value) in settings.Select(setting => (setting.Key, Spelt(setting.Value))))
            {
                if (Real.TryAdd(name, value))
                    Right.Add((name, value));
                else if (!onlyIfUnknown && Real[name] != value)
                    (Real[name], changed) = (value, true);
            }

            return changed;
        }
    }
}
