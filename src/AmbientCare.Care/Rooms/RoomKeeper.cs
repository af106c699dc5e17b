using System.Text.Json;
using AmbientCare.Care.Alerts;
using AmbientCare.Care.Devices;
using AmbientCare.Care.Dispatch;
using AmbientCare.Care.Homes;
using AmbientCare.Care.Log;
using AmbientCare.Care.Log.Tables;
using AmbientCare.Care.Rules;
using AmbientCare.Contracts;
using AmbientCare.Contracts.Alerts;
using AmbientCare.Contracts.Devices;

namespace AmbientCare.Care.Rooms;

internal sealed record RoomsState
{
    public Table<Fixture> Fixtures { get; init; } = Table<Fixture>.Empty;

    public Table<NoData> Away { get; init; } = Table<NoData>.Empty;
}

/// <summary>
/// Lays what rules ask of a room over how it was, and takes each layer off again when its rule is undone. A person's own change wins.
/// </summary>
internal sealed class RoomKeeper(Home home, RoomsState? saved) : Decider<RoomsState>(Name, saved ?? new())
{
    public const string Name = "rooms";
    private const int CommandsRemembered = 6;

    private readonly Timetable<Fixture> retries = new(fixture => fixture.RetryAt);
    private readonly TableIndex<Fixture, (string, string)> byHold = new(fixture => fixture.Holds.Select(hold => (hold.Rule, hold.Subject)));

    public override IEnumerable<Interest> Interests =>
    [
        .. Interest.In(EventTypes.RuleFired, EventTypes.RuleUndone, EventTypes.ResidentAway, EventTypes.ResidentBack),
        .. from device in home.Devices
           where !device.Kind.Travels()
           from type in new[] { EventTypes.DeviceChanged, EventTypes.CommandDone, EventTypes.CommandFailed }
           select new Interest(type, device.Id),
    ];

    public override DateTimeOffset? Deadline => retries.Next(State.Fixtures);

    /// <summary>The home file may have changed. A rule that has gone will never be undone, so it is undone here.</summary>
    public override void Start(Step step)
    {
        State = State with
        {
            Fixtures = State.Fixtures.RemoveRange(State.Fixtures.Keys.Where(id => home.FindDevice(id)?.Kind.Travels() != false)),
            Away = State.Away.RemoveRange(State.Away.Keys.Where(resident => home.FindResident(resident) is null)),
        };
        var gone = State.Fixtures.Values.SelectMany(fixture => fixture.Holds).Select(hold => (hold.Rule, hold.Subject)).Distinct()
            .Where(hold => !home.Rules.Any(rule => rule.Name == hold.Rule && rule.IsUndoable));
        foreach (var (rule, subject) in gone)
            step.Emit(EventTypes.RuleUndone, new About(subject), new RuleUndone(rule, Event: null));
    }

    public override void Follow(CloudEvent happened, Step step)
    {
        var (subject, about) = (happened.Subject, About.SameAs(happened));
        switch (happened.Type)
        {
            case EventTypes.RuleFired:
                var fired = happened.DataAs<RuleFired>();
                foreach (var action in fired.Actions.Where(action => !action.Kind.Travels()))
                {
                    foreach (var device in RoomManners.Targets(home, action, about))
                        Apply(device, action, new Origin(about, fired.Event, fired.Rule), fired.Undoable, step);
                }

                break;
            case EventTypes.RuleUndone:
                var undone = happened.DataAs<RuleUndone>();
                Lift(new Origin(about, undone.Event ?? happened.Id, undone.Rule), step);
                break;
            case EventTypes.ResidentAway or EventTypes.ResidentBack:
                var left = happened.Type == EventTypes.ResidentAway;
                State = State with { Away = left ? State.Away.SetItem(subject, NoData.Value) : State.Away.Remove(subject) };
                break;
            // It was on its way as the device left the home file.
            case not null when home.FindDevice(subject)?.Kind.Travels() != false:
                break;
            case EventTypes.DeviceChanged:
                Observe(home.FindDevice(subject)!, happened.Data, step);
                break;
            default:
                Hear(home.FindDevice(subject)!, happened.DataAs<CommandNews>(), step);
                break;
        }
    }

    public override void Wake(Step step)
    {
        foreach (var (id, fixture) in retries.DueBy(State.Fixtures, step.Now))
            Send(home.FindDevice(id)!, fixture, step);
    }

    private static bool IsFor(Hold hold, Origin origin) => hold.Rule == origin.Rule && hold.Subject == origin.About.Subject;

    /// <summary>A room must not stay dimmed for ever because one undo was lost.</summary>
    private static DateTimeOffset? NextTry(Fixture fixture, Step step) =>
        fixture.IsHeld() ? null : step.Now + TimeSpan.FromMinutes(1 << Math.Min(fixture.Failures, 5));

    private Fixture FixtureOf(Device device) => State.Fixtures.GetValueOrDefault(device.Id) ?? new Fixture();

    private void Put(Device device, Fixture fixture) => State = State with { Fixtures = State.Fixtures.SetItem(device.Id, fixture) };

    private void Apply(Device device, DeviceAction action, Origin origin, bool undoable, Step step)
    {
        var fixture = FixtureOf(device).WithoutOutdatedReport(device.Kind);
        var settings = RoomManners.Settings(home, device, action, origin.About, State.Away.ContainsKey, step.Now);
        var withoutOthersHolds = fixture.Reported.SetItems(fixture.Base);
        var brightEnough = action.UnlessBrighter && RoomManners.BrightnessIn(withoutOthersHolds) >= RoomManners.BrightnessIn(settings);
        if (settings.IsEmpty || brightEnough || fixture.Holds.Exists(hold => IsFor(hold, origin) && hold.Overruled))
            return;

        if (undoable)
        {
            var was = settings.Keys.Except(fixture.Base.Keys).ToDictionary(
                name => name, name =>
                    fixture.Reported.TryGetValue(name, out var value) ? value : RoomManners.Usual(device, name, home.IsNight(step.Now)));
            var earlier = fixture.Holds.Find(hold => IsFor(hold, origin));
            var hold = new Hold(origin.Rule, origin.About.Subject, earlier?.Settings.SetItems(settings) ?? settings);
            fixture = fixture with
            {
                Base = fixture.Base.AddRange(was),
                Holds = fixture.Holds.RemoveAll(other => IsFor(other, origin)).Add(hold),
            };
        }
        else
        {
            var holds = fixture.Holds.ConvertAll(hold => hold with { Settings = hold.Settings.RemoveRange(settings.Keys) });
            fixture = fixture with { Base = fixture.Base.SetItems(settings), Holds = holds };
        }

        Send(device, fixture with { Owed = origin, Failures = 0 }, step);
    }

    private void Lift(Origin origin, Step step)
    {
        var held = (origin.Rule, origin.About.Subject);
        foreach (var id in byHold.KeysBetween(State.Fixtures, held, held).ToList())
        {
            var fixture = State.Fixtures[id];
            var (device, lifted) = (home.FindDevice(id)!, fixture with { Holds = fixture.Holds.RemoveAll(hold => IsFor(hold, origin)) });
            var (before, after) = (fixture.Wanted(), lifted.Wanted());
            // Where a room-mate's hold asks for the same, nothing changes until theirs is lifted too.
            var unchanged = (fixture.Base.IsEmpty && fixture.Holds.Exists(hold => IsFor(hold, origin) && hold.Overruled))
                || (lifted.IsHeld() && after.All(setting => JsonElement.DeepEquals(setting.Value, before[setting.Key])));
            if (unchanged)
                Put(device, lifted);
            else
                Send(device, lifted with { Owed = origin, Failures = 0 }, step);
        }
    }

    /// <summary>
    /// What an offline device is owed waits until it is back. An undo is tried now and then anyway, in case that news was lost.
    /// </summary>
    private void Send(Device device, Fixture fixture, Step step)
    {
        var wanted = fixture.Wanted();
        var waits = !fixture.Online && !(fixture.RetryAt <= step.Now);
        var command = waits ? null
            : device.Kind != DeviceKind.GestureInterface ? fixture.Owed!.Command(step, device.Id, DeviceActions.Set, wanted)
            : fixture.Owed!.Command(step, device.Id, wanted[RoomManners.Eased].GetBoolean() ? DeviceActions.Ease : DeviceActions.Restore);
        var asked = !(fixture.RetryAt <= step.Now) ? [.. fixture.Asked.TakeLast(CommandsRemembered - 1), wanted] : fixture.Asked;
        var retryAt = waits ? NextTry(fixture, step) : null;
        Put(device, fixture with { Command = command, RetryAt = retryAt, Asked = asked, AskedAt = step.Now });
    }

    private void Observe(Device device, JsonElement state, Step step)
    {
        var before = FixtureOf(device);
        var report = new FixtureReport(before, device.Kind, state, step.Now);
        var fixture = report.After;
        var overruled = (fixture with { Holds = fixture.Holds.ConvertAll(hold => hold with { Overruled = true }) }).Settled();

        if (report.ShowsAStrayCommand)
            Send(device, fixture with { Owed = before.Stray!.Origin, Base = fixture.IsHeld() ? fixture.Base : before.Asked[^1] }, step);
        else if (report.ShowsHowItWas)
            Put(device, overruled with { Base = before.Base, Stray = null });
        else if (report.ShowsAPersonsChange)
            Put(device, overruled with { Asked = [] });
        else if (fixture is { Online: true, Owed: not null } && !before.Online)
            Send(device, fixture, step);
        else
            Put(device, report.OutdatesWhatWasAsked ? fixture with { Asked = [] } : fixture);
    }

    private void Hear(Device device, CommandNews news, Step step)
    {
        var fixture = FixtureOf(device);
        if (news.Outcome == CommandOutcome.Cancelled && fixture.Owed is { } newer)
        {
            var until = step.Now + CommandTimes.ToAccept(news.Action) + (FixtureReport.LongestDelay / 2);
            Put(device, fixture = fixture with { Stray = new Stray(newer, until) });
        }

        if (fixture.Command != news.Command)
            return;
        var origin = fixture.Owed! with { About = new About(device.Id, Room: device.Room) };
        if (news.Outcome == CommandOutcome.Done)
        {
            if (fixture.Failures > 0)
                origin.ReleaseStaff(step, AlertCauses.JobFailed);
            Put(device, fixture.Settled());
            return;
        }

        if (fixture is { Failures: 0, Online: true })
        {
            origin.CallStaff(step, Priority.Technical, AlertCauses.JobFailed,
                $"{device.Id} in {device.Room} did not obey: {news.Reason ?? "it gave no reason"}.");
        }

        Put(device, fixture with { Command = null, Failures = fixture.Failures + 1, RetryAt = NextTry(fixture, step) });
    }
}
