using System.Collections.Immutable;
using AmbientCare.Care.Bus;
using AmbientCare.Care.Devices;
using AmbientCare.Care.Homes;
using AmbientCare.Care.Intake;
using AmbientCare.Care.Log;
using AmbientCare.Contracts.Devices;

namespace AmbientCare.Care.Vda5050;

internal sealed record RobotMemory(HeaderIds Sent) : ProtocolMemory
{
    /// <summary>The latest order, until its end has been reported.</summary>
    public Errand? Errand { get; init; }

    /// <summary>The ids of the latest orders, to tell them from another controller's.</summary>
    public ImmutableList<string> Orders { get; init; } = [];

    /// <summary>The waypoint that it last passed; empty if it has named none, and null if it has never been heard.</summary>
    public string? LastNode { get; init; }

    /// <summary>It has collected something that it has neither delivered nor put back.</summary>
    public bool Laden { get; init; }

    public bool Faulty { get; init; }
}

/// <summary>Master control for one robot under VDA 5050 2.0 and 2.1. Each command is one order, and the robot's state answers it.</summary>
internal sealed class Vda5050Protocol(Home home, Device device, RobotProfile profile, RobotMemory? saved) : IDeviceProtocol
{
    private const int OrdersRemembered = 8;
    private static readonly TimeSpan Courtesy = TimeSpan.FromSeconds(5);
    private static readonly TimeSpan LastChance = TimeSpan.FromSeconds(20);
    private static readonly TimeSpan BetweenCancels = TimeSpan.FromSeconds(2);
    private static readonly TimeSpan TimeToStop = TimeSpan.FromSeconds(30);
    private static readonly TimeSpan TimeToUnload = TimeSpan.FromSeconds(30);

    private readonly OrderPlanner planner = new(home, device, profile);
    private readonly RobotChannel channel = new(profile, saved?.Sent ?? new());
    private readonly RobotWatch watch = new(device, saved?.Faulty ?? false);
    private RobotMemory memory = saved ?? new(new HeaderIds());

    /// <summary>Null until the robot has reported since either side last connected.</summary>
    private RobotState? robot;
    private (string Command, DateTimeOffset Since)? waiting;
    private DateTimeOffset cancelledAt;
    private DateTimeOffset staysUntil;

    public IEnumerable<string> Filters => [$"{profile.Topic}/state", $"{profile.Topic}/connection"];

    public ProtocolMemory Memory => memory with { Sent = channel.Sent, Faulty = watch.Faulty };

    public DateTimeOffset? Deadline => new[] { watch.Deadline, memory.Errand?.StoppedAt + TimeToStop }.Min();

    public void Connected(Exchange exchange) => StartAfresh(exchange.Step);

    public void Send(DeviceCommand command, Exchange exchange)
    {
        if (command.Action == DeviceActions.Cancel)
            CallOff(command, exchange);
        else if (memory.Errand is { } errand && errand.Order.OrderId == command.Id)
            SendOrder(errand, exchange.Step);
        else
            Begin(command, isRetry: true, exchange);
    }

    public void Receive(BusMessage message, Exchange exchange)
    {
        if (message.Payload.Length == 0)
            return;
        if (message.LevelFromEnd(1) == "state")
        {
            Observe(RobotState.Parse(message.Payload), message.Retained, exchange);
            return;
        }

        var online = ForeignJson.ParseObject(message.Payload).At("connectionState").Text() switch
        {
            "ONLINE" => true,
            "OFFLINE" or "CONNECTIONBROKEN" => false,
            _ => throw ReadingParser.Malformed("'connectionState' must be ONLINE, OFFLINE or CONNECTIONBROKEN."),
        };
        exchange.State = new DeviceState { Online = online };
        if (!online)
        {
            robot = null;
            watch.ExpectNothing();
        }
        else if (robot is null)
        {
            StartAfresh(exchange.Step);
        }
    }

    public void Wake(Exchange exchange)
    {
        var step = exchange.Step;
        if (memory.Errand is { } errand && errand.StoppedAt + TimeToStop <= step.Now)
            Conclude(errand.End(certain: false, $"{errand.StoppedBecause}, and it did not confirm that it had stopped"), exchange);
        if (!(watch.Deadline <= step.Now))
            return;
        if (watch.IsWorthAsking(step.Now))
            AskForState(step);
        else
            (robot, exchange.State) = (null, new DeviceState { Online = false });
    }

    private void StartAfresh(Step step)
    {
        robot = null;
        AskForState(step);
        // A device that has never been heard counts as online.
        if (memory.LastNode is not null)
            watch.ExpectState(step.Now);
    }

    private void AskForState(Step step) => channel.Instantly("stateRequest", step.NewId(), step);

    private void Observe(RobotState state, bool retained, Exchange exchange)
    {
        var (step, passed) = (exchange.Step, home.Routes.Find(state.LastNodeId));
        robot = state;
        memory = memory with { LastNode = passed?.Id ?? memory.LastNode ?? "", Laden = IsLaden(state) };
        exchange.State = new DeviceState
        {
            Online = retained ? null : true,
            Available = state.Unfitness is null && !IsAnothers(state),
            Room = passed?.Room,
            Position = state.Position is { } at ? [Math.Round(at.X, 2), Math.Round(at.Y, 2)] : null,
            Battery = state.Battery,
        };
        watch.ExpectState(step.Now);
        watch.Note(state.Fault, passed?.Room, step);

        FollowErrand(state, exchange);
        ConfirmCancels(state, exchange);
        if (state.IsBusy && memory.Orders.Contains(state.OrderId) && !IsWanted(state.OrderId))
            Cancel(state.OrderId, step);
        var next = exchange.Open.FirstOrDefault(open => open.Command.Id == waiting?.Command && step.Now < open.Command.Expires);
        if (next is not null)
            Begin(next.Command, isRetry: false, exchange);
    }

    private bool IsAnothers(RobotState state) => state.HasWayToGo && !memory.Orders.Contains(state.OrderId);

    private bool IsWanted(string order) => memory.Errand is { StoppedAt: null } errand && errand.Order.OrderId == order;

    private bool IsLaden(RobotState state)
    {
        bool Finished(string occasion) => state.Actions.GetValueOrDefault(Order.ActionId(state.OrderId, occasion)) == "FINISHED";
        return state.Laden
            ?? (!Finished(DeviceActions.Deliver) && (Finished(RobotProfile.Collect) || (memory.Laden && !Finished(RobotProfile.PutBack))));
    }

    private void FollowErrand(RobotState state, Exchange exchange)
    {
        if (memory.Errand?.After(state) is not { } errand)
            return;
        var isOpen = exchange.Open.Any(open => open.Command.Id == errand.Order.OrderId);
        if (errand.StoppedAt is null && (isOpen ? errand.ReasonToStop(state) : "it is no longer wanted") is { } reason)
            errand = errand with { StoppedBecause = reason, StoppedAt = exchange.Step.Now };
        memory = memory with { Errand = errand };
        if (errand.Judge(state) is not { } answer)
            return;
        Conclude(answer, exchange);
        if (answer.Outcome == CommandOutcome.Done && errand.Action == DeviceActions.Deliver && !profile.Actions.ContainsKey(errand.Action))
            staysUntil = exchange.Step.Now + TimeToUnload;
    }

    private void Conclude(Answer answer, Exchange exchange)
    {
        exchange.Answers.Add(answer);
        if (answer.Outcome is not null)
            memory = memory with { Errand = null };
    }

    private void ConfirmCancels(RobotState state, Exchange exchange)
    {
        foreach (var cancel in exchange.Open.Where(open => open is { Tries: > 0 } && open.Cancels() is not null))
        {
            var order = cancel.Cancels()!;
            if (memory.Errand?.Order.OrderId != order && !(state.IsBusy && state.OrderId == order))
                exchange.Answers.Add(new Answer(cancel.Command.Id, CommandOutcome.Done));
            else if (state.Actions.ContainsKey(Order.ActionId(order, DeviceActions.Cancel)))
                exchange.Answers.Add(new Answer(cancel.Command.Id));
        }
    }

    /// <summary><c>cancelOrder</c> stops whatever is running, so it is sent only for an order that the robot may have.</summary>
    private void CallOff(DeviceCommand cancel, Exchange exchange)
    {
        var order = cancel.Args["command"].ToString();
        if (memory.Errand is { } errand && errand.Order.OrderId == order)
        {
            var (why, when) = (errand.StoppedBecause ?? "it was called off", errand.StoppedAt ?? exchange.Step.Now);
            memory = memory with { Errand = errand with { StoppedBecause = why, StoppedAt = when } };
            Cancel(order, exchange.Step);
            return;
        }

        waiting = waiting?.Command == order ? null : waiting;
        if (!memory.Orders.Contains(order))
            exchange.Answers.Add(new Answer(order, CommandOutcome.Unsent, "it was called off"));
        exchange.Answers.Add(new Answer(cancel.Id, CommandOutcome.Done));
    }

    /// <summary>A robot answers each message with a state, so an answer to each state would never end.</summary>
    private void Cancel(string order, Step step)
    {
        if (step.Now - cancelledAt < BetweenCancels)
            return;
        cancelledAt = step.Now;
        channel.Instantly("cancelOrder", Order.ActionId(order, DeviceActions.Cancel), step);
    }

    /// <summary>Sends the order for a command as soon as the robot would take it.</summary>
    private void Begin(DeviceCommand command, bool isRetry, Exchange exchange)
    {
        var step = exchange.Step;
        waiting = waiting?.Command == command.Id ? waiting : (command.Id, step.Now);
        var refusal = robot?.Unfitness ?? (robot is not null && IsAnothers(robot) ? "it is busy with another controller's order" : null);
        var delay = refusal is null ? ReasonToWait(command, step.Now - waiting.Value.Since, step.Now) : null;
        if (delay is not null && command.Expires - step.Now > LastChance)
        {
            if (isRetry)
                Prompt(step);
            return;
        }

        waiting = null;
        if ((refusal ?? delay) is null && planner.Plan(command, robot, memory.LastNode, memory.Laden) is { } order)
        {
            (memory, cancelledAt) = (memory with { Orders = [.. memory.Orders.TakeLast(OrdersRemembered - 1), order.OrderId] }, default);
            var rejections = robot?.Errors.Count(error => error.IsRejection);
            SendOrder(new Errand(order, command.Action) { OrderBefore = robot?.OrderId, RejectionsBefore = rejections }, step);
            return;
        }

        var reason = refusal ?? delay ?? $"no route leads to {OrderPlanner.RoomOf(command, device)}";
        exchange.Answers.Add(new Answer(command.Id, CommandOutcome.Unsent, reason));
    }

    private string? ReasonToWait(DeviceCommand command, TimeSpan waited, DateTimeOffset now) => robot switch
    {
        { IsBusy: true } => "it did not give up its last order",
        { Blocked: true } => "something is in its way",
        // Not every robot answers a request for its state, and some leave the charger by themselves.
        null or { Charging: true } when waited < Courtesy => "it was not ready",
        _ when command.Action == DeviceActions.Return && now < staysUntil => "it was being unloaded",
        _ => null,
    };

    private void Prompt(Step step)
    {
        if (robot is { IsBusy: true })
            Cancel(robot.OrderId, step);
        else if (robot is { Charging: true })
            channel.Instantly("stopCharging", step.NewId(), step);
        else if (robot is null)
            AskForState(step);
    }

    private void SendOrder(Errand errand, Step step)
    {
        if (errand.StoppedAt is not null)
            return;
        channel.Send(errand.Order, step);
        memory = memory with { Errand = errand with { Copies = errand.Copies + 1, LastHeaderId = channel.Sent.Order } };
    }
}
