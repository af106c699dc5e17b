using AmbientCare.Care.Alerts;
using AmbientCare.Care.Bus;
using AmbientCare.Care.Devices;
using AmbientCare.Care.Homes;
using AmbientCare.Care.Log;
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

    public override DateTimeOffset? Deadline => Earliest(nightTurns, State.Jobs.Min(job => Earliest(job.Due, LostAt(job, State))));

    public override void Start(Step step) => Decide(step, replan: true, board =>
    {
        // The home file may have changed since these were taken on.
        foreach (var job in board.State.Jobs)
        {
            if (job.Unit is { } unit && !fleet.Exists(device => device.Id == unit && device.Kind == job.Kind))
                Fail(board, job, "it is no longer in the home file", certainlyNotDone: false);
            if (home.FindRoom(job.Room) is null)
                board.Drop(job);
        }

        foreach (var removed in board.State.Units.Keys.Where(unit => home.FindDevice(unit) is null))
            board.AccountForDoses(removed);
        board.FollowMovedBeds(fleet);
    });

    public override void Wake(Step step) => Decide(step, replan: true, board =>
    {
        foreach (var job in board.State.Jobs)
        {
            if (LostAt(job, board.State) <= step.Now)
            {
                board.CallOff(job);
                Fail(board, job, "it went offline", certainlyNotDone: false);
            }
            else if (job is { Kind: DeviceKind.Handrail, Unit: not null } && job.Due <= step.Now)
            {
                board.HandrailOverdue(job);
            }
        }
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
                Withdraw(board, job => job.Origin.Rule == rule && job.Origin.About.Subject == subject, "it is no longer needed");
                break;
            case EventTypes.ResidentAway:
                board.State = board.State with { Away = board.State.Away.Add(subject), Ill = board.State.Ill.Remove(subject) };
                Withdraw(board, job => job.Origin.About.Resident == subject, "they are away");
                break;
            case EventTypes.ResidentBack:
                board.State = board.State with { Away = board.State.Away.Remove(subject) };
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
                    board.State = board.State with { Fallen = board.State.Fallen.Remove(subject) };
                break;
            case EventTypes.DeviceChanged:
                Observe(board, home.FindDevice(subject)!, happened);
                break;
            default:
                if (happened.Type == EventTypes.CommandDone)
                    board.AccountForDoses(subject);
                Hear(board, happened.DataAs<CommandNews>());
                break;
        }
    });

    private static DateTimeOffset? LostAt(Job job, DispatchState state) =>
        job is { Stage: Stage.Travelling or Stage.Docked, Unit: { } unit }
            ? state.Units.GetValueOrDefault(unit)?.OfflineSince + (job.Kind == DeviceKind.Robot ? RobotOfflineGrace : TimeSpan.Zero)
            : null;

    private static void Request(Board board, Origin origin, DeviceAction action)
    {
        if ((action.Room ?? origin.About.Room) is not { } room)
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
        var twin = board.State.Jobs.Find(other => !other.Parking && other.Action == job.Action && other.Room == room
            && other.Origin.About.Subject == origin.About.Subject);
        if (job.Action is DeviceActions.Return or DeviceActions.Cancel)
        {
            Withdraw(board, other => other.Kind == job.Kind && (job.Only is null ? other.Room == room : other.Unit == job.Only),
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

    /// <summary>Nothing takes a handrail from someone who is using it.</summary>
    private static void Withdraw(Board board, Predicate<Job> isUnwanted, string why)
    {
        foreach (var job in board.State.Jobs.FindAll(
            job => isUnwanted(job) && job is { Parking: false, Stage: not (Stage.Assisting or Stage.Supporting) }))
        {
            if (job.Item is not null)
            {
                board.Recall(job, why);
                continue;
            }

            board.CallOff(job);
            board.Drop(job);
        }
    }

    private static void Observe(Board board, Device device, CloudEvent changed)
    {
        var state = changed.DataAs<DeviceState>();
        board.Update(device.Id, unit => unit with
        {
            State = state with { Room = state.Room ?? unit.State.Room },
            OfflineSince = state.Online == false ? unit.OfflineSince ?? board.Step.Now : null,
        });
        if (device.Kind == DeviceKind.Handrail)
            board.HandrailChanged(device);
    }

    private static void Hear(Board board, CommandNews news)
    {
        if (board.State.Jobs.Find(job => job.Command == news.Command) is not { } job)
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

    private void Decide(Step step, bool replan, Action<Board> act)
    {
        var board = new Board(home, State, step);
        act(board);
        if (!replan && board.State == State)
            return;
        if (wantHandrailAtNight.Count > 0 && !(nightTurns > step.Now))
            nightTurns = home.Night.NextEdge(step.Now, home.Zone);
        board.AssignWaitingJobs(fleet);
        board.StationHandrails(fleet, wantHandrailAtNight);
        board.ParkIdleDevices(fleet);
        State = board.State;
    }
}
