using AmbientCare.Care.Bus;
using AmbientCare.Care.Homes;
using AmbientCare.Care.Vda5050;
using AmbientCare.Contracts;
using AmbientCare.Simulation.Steps;

namespace AmbientCare.Simulation.Household.Devices;

/// <summary>A VDA 5050 robot that knows every action. Refusing is its emergency stop, and a flat battery is a fatal error.</summary>
internal sealed class Vda5050Robot : ISimulatedDevice
{
    private const int SecondsBetweenStates = 30;
    private const int SecondsPerAction = 10;
    private const double StartDeviationMetres = 0.5;

    private readonly Device device;
    private readonly RobotProfile profile;
    private readonly Agenda agenda;
    private readonly Link link;
    private readonly Queue<Node> ahead = [];
    private readonly Queue<string> toDo = [];
    private readonly OrderedDictionary<string, string> actions = [];
    private object[] rejections = [];
    private (string Id, int Sequence) lastNode = ("", 0);
    private DeviceCondition fault = DeviceCondition.Working;
    private Point position;
    private string order = "";
    private double battery = 100;
    private int states;
    private int secondsAtWork;
    private int secondsQuiet;

    public Vda5050Robot(Device device, RobotProfile profile, Premises premises)
    {
        (this.device, this.profile, agenda) = (device, profile, premises.Agenda);
        position = premises.Home.FindRoom(device.Room)!.Position;
        var client = premises.Client($"device-{device.Id}", $"{profile.Topic}/order", $"{profile.Topic}/instantActions");
        link = new Link(premises.Bus, agenda, client with { Will = Connection("CONNECTIONBROKEN") }) { Connected = Greet, Received = Hear };
        link.Open();
        Tick();
    }

    private bool IsBusy => ahead.Count + toDo.Count > 0;

    public void Apply(ChangeDevice step)
    {
        battery = step.Battery ?? step.Becomes switch { DeviceCondition.Flat => 0, DeviceCondition.Charged => 100, _ => battery };
        if (step.Becomes == DeviceCondition.Offline)
            _ = link.DisposeAsync().AsTask();
        else if (step.Becomes == DeviceCondition.Online)
            link.Open();
        else if (step.Becomes is DeviceCondition.Stalled or DeviceCondition.Refusing or DeviceCondition.Deaf or DeviceCondition.Working)
            fault = step.Becomes.Value;
        Report();
    }

    public void DayTurns(bool isNight)
    {
    }

    public ValueTask DisposeAsync() => link.DisposeAsync();

    private void Greet()
    {
        link.Publish(Connection("ONLINE"));
        Report();
    }

    private void Hear(BusMessage message)
    {
        if (fault == DeviceCondition.Deaf)
            return;
        var heard = Wire.Decode<Instruction>(message.Payload);
        if (heard.Nodes is [var first, ..] && heard.OrderId != order)
            Take(heard, first);
        foreach (var action in heard.Actions ?? [])
            DoAtOnce(action);
        Report();
        // The answer to an instant action need only be shown once.
        foreach (var action in heard.Actions ?? [])
            actions.Remove(action.ActionId);
    }

    private void Take(Instruction given, Node first)
    {
        if (IsBusy || fault == DeviceCondition.Refusing || battery == 0 || position.MetresTo(first.NodePosition) > StartDeviationMetres)
        {
            object[] references =
            [
                new { referenceKey = "orderId", referenceValue = given.OrderId },
                new { referenceKey = "headerId", referenceValue = $"{given.HeaderId}" },
            ];
            rejections = [new { errorType = "orderError", errorLevel = "WARNING", errorReferences = references }];
            return;
        }

        (order, rejections) = (given.OrderId!, []);
        actions.Clear();
        foreach (var node in given.Nodes!)
        {
            ahead.Enqueue(node);
            foreach (var action in node.Actions)
                actions[action.ActionId] = "WAITING";
        }

        Arrive();
    }

    private void DoAtOnce(Act action)
    {
        var cancels = action.ActionType == "cancelOrder";
        actions[action.ActionId] = cancels && !IsBusy ? "FAILED" : "FINISHED";
        if (!cancels)
            return;
        foreach (var id in toDo.Concat(ahead.SelectMany(node => node.Actions).Select(waiting => waiting.ActionId)))
            actions[id] = "FAILED";
        ahead.Clear();
        toDo.Clear();
    }

    private void Tick() => agenda.After(TimeSpan.FromSeconds(1), () =>
    {
        var isNews = IsBusy && fault is not (DeviceCondition.Stalled or DeviceCondition.Refusing) && battery > 0 && Work();
        if (isNews || ++secondsQuiet >= SecondsBetweenStates)
            Report();
        Tick();
    });

    /// <summary>One second of its order. True if that reached a node, or began or ended an action.</summary>
    private bool Work()
    {
        if (toDo.TryPeek(out var action))
        {
            secondsAtWork = (secondsAtWork + 1) % SecondsPerAction;
            actions[action] = secondsAtWork == 0 ? "FINISHED" : "RUNNING";
            if (secondsAtWork == 0)
                toDo.Dequeue();
            return secondsAtWork <= 1;
        }

        var to = ahead.Peek().NodePosition;
        var share = Math.Min(1, device.MetresPerSecond / position.MetresTo(to));
        position = new Point(double.Lerp(position.X, to.X, share), double.Lerp(position.Y, to.Y, share));
        if (share == 1)
            Arrive();
        return share == 1;
    }

    private void Arrive()
    {
        var node = ahead.Dequeue();
        (lastNode, secondsAtWork) = ((node.NodeId, node.SequenceId), 0);
        foreach (var action in node.Actions)
            toDo.Enqueue(action.ActionId);
    }

    private BusMessage Connection(string connectionState) =>
        Message("connection", headerId: 0, new { connectionState }) with { Retained = true };

    private void Report()
    {
        secondsQuiet = 0;
        var state = new
        {
            orderId = order,
            orderUpdateId = 0,
            lastNodeId = lastNode.Id,
            lastNodeSequenceId = lastNode.Sequence,
            nodeStates = ahead.Select(node => new { node.NodeId, node.SequenceId, released = true }),
            edgeStates = ahead.Select(node => new { edgeId = $"to-{node.NodeId}", sequenceId = node.SequenceId - 1, released = true }),
            actionStates = actions.Select(action => new { actionId = action.Key, actionStatus = action.Value }),
            driving = ahead.Count > 0 && toDo.Count == 0,
            agvPosition = new { position.X, position.Y, theta = 0, mapId = "ground", positionInitialized = true },
            batteryState = new { batteryCharge = battery, charging = false },
            operatingMode = "AUTOMATIC",
            errors = battery > 0 ? rejections : [.. rejections, new { errorType = "batteryFlat", errorLevel = "FATAL" }],
            safetyState = new { eStop = fault == DeviceCondition.Refusing ? "MANUAL" : "NONE", fieldViolation = false },
        };
        if (link.IsUp)
            link.Publish(Message("state", ++states, state) with { Reliable = false });
    }

    private BusMessage Message(string topic, int headerId, object body) =>
        new($"{profile.Topic}/{topic}", profile.Encode(headerId, agenda.Now, body));

    private sealed record Instruction(long HeaderId, string? OrderId, Node[]? Nodes, Act[]? Actions);

    private sealed record Node(string NodeId, int SequenceId, Point NodePosition, Act[] Actions);

    private sealed record Act(string ActionId, string ActionType);
}
