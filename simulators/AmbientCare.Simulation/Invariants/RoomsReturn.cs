using System.Text.Json;
using AmbientCare.Care.Bus;
using AmbientCare.Care.Homes;
using AmbientCare.Contracts;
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
    private readonly HashSet<string> lastingRules = [];

    public override void Announced(CloudEvent happened)
    {
        var hold = (Rule: Text(happened.Data, "rule")!, happened.Subject);
        switch (happened.Type)
        {
            case EventTypes.RuleFired:
                foreach (var action in happened.Data.GetProperty("actions").EnumerateArray())
                    Fire(action, happened, hold);
                break;
            case EventTypes.RuleUndone:
                // A failing store holds events back, so it may have been undone some time ago.
                foreach (var released in touched.Where(fixture => fixture.Holds.Remove(hold)))
                    released.Released = happened.Time - World.Scenario.Start;
                break;
            // What a rule with no undo asks for may be toned down for a room-mate.
            case EventTypes.CommandIssued when lastingRules.Contains(hold.Rule):
                FixtureOf(happened.Subject)?.Allow(happened.Data);
                break;
        }
    }

    public override void Delivered(string[] topic, BusMessage message)
    {
        if (topic is ["devices", var device, "state"] && FixtureOf(device) is { IsKnown: false } fixture
            && Publication.AsJson(message.Payload) is var state && Field(state, "online")?.ValueKind == JsonValueKind.True)
        {
            fixture.IsKnown = true;
            fixture.Become(
                state.EnumerateObject().Select(setting => KeyValuePair.Create(setting.Name, setting.Value)), onlyIfUnknown: true);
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
        fixture.Changed = World.Clock;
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
            if (fixture.Holds.Count == 0 && HasHadTime(fixture))
                Judge(fixture);
        }
    }

    private WatchedFixture? FixtureOf(string device) => fixtures.GetValueOrDefault(device)
        ?? (World.Scenario.Home.FindDevice(device) is { Kind: not (DeviceKind.Robot or DeviceKind.Handrail), Protocol: null }
            ? fixtures[device] = new WatchedFixture(device)
            : null);

    private void Fire(JsonElement action, CloudEvent fired, (string Rule, string Subject) hold)
    {
        var reached = Text(action, "device") is { } named
            ? [named]
            : World.Home.DevicesIn(Text(action, "room") ?? fired.Room ?? "")
                .Where(device => Wire.NameOf(device.Kind) == Text(action, "kind")).Select(device => device.Id);
        foreach (var fixture in reached.Select(FixtureOf).OfType<WatchedFixture>())
        {
            Attribute(fixture);
            if (!fired.Data.GetProperty("undoable").GetBoolean())
            {
                lastingRules.Add(hold.Rule);
                fixture.Allow(action);
                continue;
            }

            // With no word of how it was, the platform can only guess.
            if (touched.Add(fixture))
                fixture.IsExcused = !fixture.IsKnown;
            fixture.IsExcused |= fixture.ChangedByHand > fired.Time;
            fixture.Holds.Add(hold);
        }
    }

    private void Attribute(WatchedFixture fixture)
    {
        if (!fixture.HasJustChanged)
            return;
        (fixture.HasJustChanged, fixture.ChangedByHand) = (false, fixture.Changed);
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
        var clear = World.FaultlessAfter(mended > fixture.Released ? mended : fixture.Released);
        var trouble = World.Now - fixture.Released - clear;
        return clear >= TimeToObey + (trouble < LongestBackOff ? trouble : LongestBackOff);
    }

    private void Judge(WatchedFixture fixture)
    {
        var wrong = fixture.Real.Where(setting => !fixture.Right.Contains((setting.Key, setting.Value))).ToList();
        if (wrong is [var (name, value), ..] && !fixture.IsExcused && World.Home.FindDevice(fixture.Id) is not null)
        {
            var was = string.Join(" or ", fixture.Right.Where(right => right.Name == name).Select(right => right.Value));
            Breach(
                $"{fixture.Id} still has {name} {value}, not {was}, though no rule has held it since {Moments.Format(fixture.Released)}");
        }

        fixture.Allow(wrong.Select(setting => (setting.Key, setting.Value)));
        touched.Remove(fixture);
    }
}
