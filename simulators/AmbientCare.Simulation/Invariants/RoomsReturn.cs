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
    private static readonly TimeSpan TimeToObey = TimeSpan.FromMinutes(4);
    private static readonly TimeSpan LongestBackOff = TimeSpan.FromMinutes(32);

    private readonly Dictionary<string, WatchedFixture> fixtures = [];
    private readonly HashSet<WatchedFixture> touched = [];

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
            // A failing store holds events back, so it may have been undone some time ago.
            foreach (var released in touched.Where(fixture => fixture.IsHeldBy(rule, happened.Subject, happened.Room)))
                released.LastHeld = happened.Time - World.Scenario.Start;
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
            if (inForce.Any(hold => fixture.IsHeldBy(hold.Key.Rule, hold.Key.Subject, hold.Value)))
                fixture.LastHeld = World.Now;
            else if (HasHadTime(fixture))
                Judge(fixture);
        }
    }

    private WatchedFixture? FixtureOf(string device) => fixtures.GetValueOrDefault(device)
        ?? (World.Scenario.Home.FindDevice(device) is { Kind: not (DeviceKind.Robot or DeviceKind.Handrail), Protocol: null } ? fixtures[device] = new WatchedFixture(device) : null);

    private void Touch(WatchedFixture fixture, DeviceCommand command, string? subject)
    {
        Attribute(fixture);
        if (!undoable.Contains(command.Rule))
        {
            fixture.Allow(command.Action == DeviceActions.Set
                ? command.Args.Select(arg => (arg.Key, WatchedFixture.Spelt(arg.Value)))
                : [(WatchedFixture.Eased, $"{command.Action == DeviceActions.Ease}")]);
            return;
        }

        // With no word of how it was, the platform can only guess.
        if (touched.Add(fixture))
            (fixture.IsExcused, fixture.LastHeld) = (!fixture.IsKnown, World.Now);
        fixture.Rules.Add(command.Rule);
        fixture.Subjects.Add(subject);
    }

    private void Attribute(WatchedFixture fixture)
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
    private bool HasHadTime(WatchedFixture fixture)
    {
        if (fixture.TroubleEnded is not { } mended)
            return false;
        var clear = World.FaultlessAfter(mended > fixture.LastHeld ? mended : fixture.LastHeld);
        var trouble = World.Now - fixture.LastHeld - clear;
        return clear >= TimeToObey + (trouble < LongestBackOff ? trouble : LongestBackOff);
    }

    private void Judge(WatchedFixture fixture)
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
        touched.Remove(fixture);
    }
}
