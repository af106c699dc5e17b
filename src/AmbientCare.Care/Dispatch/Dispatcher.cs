using AmbientCare.Care.Alerts;
using AmbientCare.Care.Bus;
using AmbientCare.Care.Devices;
using AmbientCare.Care.Homes;
using AmbientCare.Care.Log;
using AmbientCare.Care.Log.Tables;
using AmbientCare.Care.Medicine;
using AmbientCare.Care.Rules;
using AmbientCare.Care.Staff;
using AmbientCare.Contracts;
using AmbientCare.Contracts.Alerts;
using AmbientCare.Contracts.Devices;

namespace AmbientCare.Care.Dispatch;

/// <summary>
/// Turns what rules ask of robots and handrails into jobs, and sees each to its end. Rules only ask: what is safe is decided here.
/// </summary>
internal sealed class Dispatcher(Home home, DispatchState? saved) : Decider<DispatchState>(Name, saved ?? new())
{
    public const string Name = "dispatch";

    // A robot rides out a gap in the Wi-Fi. Someone waiting for a handrail cannot.
    private static readonly TimeSpan RobotOfflineGrace = TimeSpan.FromSeconds(30);

    private readonly List<Device> fleet = [.. home.Devices.Where(device => device.Kind.Travels())];
    private readonly List<Resident> wantHandrailAtNight =
        [.. home.Residents.Where(resident => resident.Needs.Contains(Need.HandrailAtNight))];
    private readonly JobIndexes indexes = new();
    private readonly TableIndex<Unit, bool> byOffline = new(unit => [unit.OfflineSince is not null]);
    private DateTimeOffset? nightTurns;

    public override IEnumerable<Interest> Interests =>
    [
        .. Interest.In(EventTypes.RuleFired, EventTypes.RuleUndone, EventTypes.ConditionAssessed, EventTypes.AlertResolved),
        .. Interest.In(EventTypes.ResidentAway, EventTypes.ResidentBack, EventTypes.ResidentMoved, EventTypes.ResidentFell),
        .. from device in fleet
           from type in new[] { EventTypes.DeviceChanged, EventTypes.CommandAccepted, EventTypes.CommandDone, EventTypes.CommandFailed }
           select new Interest(type, device.Id),
    ];

    public override IEnumerable<string> Filters => [home.Topics.ResidentRequest("+", "dose")];

    public override DateTimeOffset? Deadline => Earliest(
        nightTurns, indexes.Due.Next(State.Jobs), JobsOfOfflineUnits(State).Min(job => LostAt(job, State)));

    /// <summary>The home file may have changed since these jobs were taken on.</summary>
    public override void Start(Step step) => Decide(step, replan: true, board =>
    {
        foreach (var job in board.Jobs.Where(job => job.Unit is { } unit && home.FindDevice(unit)?.Kind != job.Kind))
            Fail(board, job, "it is no longer in the home file", certainlyNotDone: false);
        board.WithdrawOrphanedJobs();
        board.ForgetTheDeparted();
        board.FollowMovedBeds(fleet);
        board.MustStationHandrails = true;
    });

    public override void Wake(Step step) => Decide(step, replan: true, board =>
    {
        foreach (var job in JobsOfOfflineUnits(board.State).Where(job => LostAt(job, board.State) <= step.Now).ToList())
        {
            board.CallOff(job);
            Fail(board, job, "it went offline", certainlyNotDone: false);
        }

        foreach (var (_, job) in indexes.Due.DueBy(board.State.Jobs, step.Now))
        {
            if (job is { Kind: DeviceKind.Handrail, Unit: not null })
                board.HandrailOverdue(job);
        }

        board.MustStationHandrails = nightTurns <= step.Now;
    });

    public override void Receive(BusMessage message, Step step) =>
        Decide(step, replan: false,
            board => StaffRequest.Answer(message, home, step, request => board.RecordDoseByHand(message.LevelFromEnd(2), request)));

    public override void Follow(CloudEvent happened, Step step) => Decide(step, replan: false, board =>
    {
        var subject = happened.Subject;
        switch (happened.Type)
        {
            case EventTypes.RuleFired:
                var fired = happened.DataAs<RuleFired>();
                foreach (var action in fired.Actions.Where(action => action.Kind.Travels()))
                    Request(board, new Origin(About.SameAs(happened), fired.Event, fired.Rule), action);
                break;
            case EventTypes.RuleUndone:
                var rule = happened.DataAs<RuleUndone>().Rule;
                var begun = board.JobsAbout(subject).Where(job => job.Origin.Rule == rule && job.Origin.About.Subject == subject);
                board.Withdraw(begun, "it is no longer needed");
                break;
            case EventTypes.ResidentAway:
                board.UpdateResident(subject, charge => charge with { Away = true, Illness = null });
                board.Withdraw(board.JobsAbout(subject).Where(job => job.Origin.About.Resident == subject), "they are away");
                board.MustStationHandrails = true;
                break;
            case EventTypes.ResidentBack:
                board.UpdateResident(subject, charge => charge with { Away = false });
                board.MustStationHandrails = true;
                break;
            case EventTypes.ConditionAssessed:
                board.NoteCondition(happened);
                break;
            case EventTypes.ResidentMoved:
                board.FollowMove(subject, happened.Room!);
                break;
            case EventTypes.ResidentFell:
                board.StopHelping(subject);
                break;
            case EventTypes.AlertResolved:
                var resolved = happened.DataAs<Alert>();
                board.NoteApproval(resolved);
                if (resolved.Cause == EventTypes.ResidentFell)
                    board.UpdateResident(subject, charge => charge with { Fallen = false });
                break;
            // It was on its way as the device left the home file.
            case not null when home.FindDevice(subject)?.Kind.Travels() != true:
                break;
            case EventTypes.DeviceChanged:
                Observe(board, home.FindDevice(subject)!, happened);
                break;
            default:
                if (happened.Type == EventTypes.CommandDone)
                    board.AccountForDoses(subject);
                Hear(board, subject, happened.DataAs<CommandNews>());
                break;
        }
    });

    private static DateTimeOffset? LostAt(Job job, DispatchState state) =>
        job is { Stage: Stage.Travelling or Stage.Docked, Unit: { } unit }
            ? state.Units.GetValueOrDefault(unit)?.OfflineSince + (job.Kind == DeviceKind.Robot ? RobotOfflineGrace : TimeSpan.Zero)
            : null;

    private static void Request(Board board, Origin origin, DeviceAction action)
    {
        if (board.Home.FindRoom(action.Room ?? origin.About.Room)?.Id is not { } room)
        {
            origin.CallStaff(board.Step, Priority.Technical, AlertCauses.JobFailed,
                $"Rule {origin.Rule} has no room to send to. Give its action a 'room'.");
            return;
        }

        var job = new Job(board.Step.NewId(), origin, action.Kind, action.Action, room, action.Priority, board.Step.Now)
        {
            Only = action.Device,
            Item = action.Args.TryGetValue("item", out var item) ? item.GetString() : null,
            Say = action.Args.TryGetValue("say", out var say) ? say.GetString() : null,
        };
        var twin = board.JobsAbout(origin.About.Subject).Find(other => !other.Parking && other.Action == job.Action && other.Room == room
            && other.Origin.About.Subject == origin.About.Subject);
        if (job.Action is DeviceActions.Return or DeviceActions.Cancel)
        {
            board.Withdraw(
                board.Jobs.Where(other => other.Kind == job.Kind && (job.Only is null ? other.Room == room : other.Unit == job.Only)),
                $"rule {origin.Rule} called it off");
        }
        else if (job.Action == DeviceActions.Deliver)
        {
            board.RequestMedicine(job);
        }
        else if (twin is null)
        {
            board.Put(job);
        }
        else if (twin.Stage == Stage.Docked)
        {
            board.Dock(twin);
        }
    }

    private static void Observe(Board board, Device device, CloudEvent changed)
    {
        var (state, wasAble) = (changed.DataAs<DeviceState>(), board.IsAble(device, Priority.Medium));
        board.Update(device.Id, unit => unit with
        {
            State = state with { Room = state.Room ?? unit.State.Room },
            OfflineSince = state.Online == false ? unit.OfflineSince ?? board.Step.Now : null,
        });
        if (device.Kind != DeviceKind.Handrail)
            return;
        board.HandrailChanged(device);
        board.MustStationHandrails = wasAble != board.IsAble(device, Priority.Medium);
    }

    private static void Hear(Board board, string device, CommandNews news)
    {
        if (board.JobOf(device) is not { } job || job.Command != news.Command)
            return;
        if (news.Outcome == CommandOutcome.Expired)
            board.CallOff(job);

        if (news.Outcome == CommandOutcome.Done)
        {
            Finish(board, job);
        }
        else if (news.Outcome is { } outcome)
        {
            Fail(board, job, news.Reason ?? "it gave no reason", certainlyNotDone: outcome is CommandOutcome.Failed
                or CommandOutcome.Unsent);
        }
        else if (job is { Kind: DeviceKind.Handrail, Stage: Stage.Travelling, Parking: false })
        {
            board.ApproachAccepted(job);
        }
    }

    private static void Finish(Board board, Job job)
    {
        // Some devices never say where they are.
        board.Update(job.Unit!, unit => unit.State.Room == job.Room
            ? unit
            : unit with { State = unit.State with { Room = job.Room, Position = null } });
        if (job.Parking)
            board.ParkingEnded(job, failure: null);
        else if (job.Stage == Stage.Assisting)
            board.AssistEnded(job, failure: null);
        else if (job.Kind == DeviceKind.Handrail)
            board.Dock(job);
        else if (job.Item is not null)
            board.Delivered(job);
        else
            board.Drop(job);
    }

    private static void Fail(Board board, Job job, string why, bool certainlyNotDone)
    {
        if (job.Parking)
            board.ParkingEnded(job, why);
        else if (job.Stage == Stage.Assisting)
            board.AssistEnded(job, why);
        else if (job.Item is not null && !certainlyNotDone)
            board.DeliveryUnknown(job, why);
        else if (job.Stage is Stage.Recalled or Stage.Supporting)
            board.Drop(job);
        else
            board.Requeue(job, job.Redirected ? null : why);
    }

    private IEnumerable<Job> JobsOfOfflineUnits(DispatchState state) =>
        byOffline.KeysBetween(state.Units, true, true).SelectMany(unit => indexes.ByUnit.At(state.Jobs, unit));

    private void Decide(Step step, bool replan, Action<Board> act)
    {
        var board = new Board(home, State, indexes, step);
        act(board);
        if (replan || board.MustStationHandrails || board.State.Jobs != State.Jobs || board.State.Units != State.Units)
        {
            board.AssignWaitingJobs(fleet);
            if (board.MustStationHandrails)
            {
                nightTurns = wantHandrailAtNight.Count > 0 ? home.Night.NextEdge(step.Now, home.Zone) : null;
                board.StationHandrails(fleet, wantHandrailAtNight);
            }

            board.ParkIdleDevices(fleet);
        }

        State = board.State;
    }
}
