using System.Text.Json;
using System.Text.Json.Nodes;

namespace AmbientCare.Care.Tests.Equipment;

/// <summary>The link to a VDA 5050 robot, whose part the test plays.</summary>
internal sealed class RobotBench
{
    public const string Rooms = """
        home: h
        rooms: [{ id: store, position: [0, 0] }, { id: room-1, position: [8, 3] }, { id: room-2, position: [14, 3] }]

        """;

    public const string Corridor = """
        routes:
          nodes: [{ id: a, position: [8, 0] }, { id: b, position: [14, 0] }]
          paths: [[store, a, b, room-2], [a, room-1]]

        """;

    public const string PickAndDrop =
        """, actions: { collect: { type: pick, parameters: { loadId: "{item}" } }, deliver: drop, put-back: drop }""";
    private const string Topic = "uagv/v2/acme/r1";

    public RobotBench(string keys = PickAndDrop, string routes = Corridor, bool reports = true)
    {
        Link = new Bench(Home(keys, routes), "device:r");
        if (reports)
            Report();
    }

    public Bench Link { get; }

    public List<JsonElement> Orders => Link.SentOn($"{Topic}/order");

    public List<JsonElement> Instants => Link.SentOn($"{Topic}/instantActions");

    public IEnumerable<string> InstantTypes =>
        Instants.Select(sent => sent.GetProperty("actions")[0].GetProperty("actionType").GetString()!);

    public IEnumerable<JsonElement> Nodes => Orders[^1].GetProperty("nodes").EnumerateArray();

    /// <summary>The latest order, as in <c>store:pick a room-1:drop</c>.</summary>
    public string Route => string.Join(' ', Nodes.Select(node => string.Join(
        ':', node.GetProperty("actions").EnumerateArray().Select(action => action.GetProperty("actionType"))
            .Prepend(node.GetProperty("nodeId")))));

    public static string Home(string keys, string routes) =>
        $"{Rooms}{routes}devices: [{{ id: r, kind: robot, room: store, protocol: vda5050, manufacturer: acme, serial: r1{keys} }}]";

    public static string Refusal(string order, int header) => $$"""
        { "errors": [{ "errorType": "orderError", "errorLevel": "WARNING", "errorReferences": [
            { "referenceKey": "orderId", "referenceValue": "{{order}}" },
            { "referenceKey": "headerId", "referenceValue": "{{header}}" }] }] }
        """;

    public void Deliver(string id = "d", string room = "room-1") =>
        Link.Command(id, "deliver", new { room, resident = "ada", item = "aspirin" });

    public void Cancel(string id = "d") => Link.Command("c", "cancel", new { command = id });

    public void Connection(string state) => Link.Receive($"{Topic}/connection", $$"""{ "connectionState": "{{state}}" }""");

    public void Send(string state) => Link.Receive($"{Topic}/state", state);

    /// <summary><paramref name="actions"/> reads <c>collect=FINISHED deliver=WAITING</c>; <paramref name="also"/> replaces keys.</summary>
    public void Report(
        string order = "", (string Id, int Sequence)? last = null, bool moving = false, string actions = "",
        (double X, double Y) at = default, string also = "{}")
    {
        var state = JsonSerializer.SerializeToNode(new
        {
            orderId = order,
            lastNodeId = last?.Id ?? "",
            lastNodeSequenceId = last?.Sequence ?? 0,
            nodeStates = Enumerable.Repeat(new { nodeId = "next" }, moving ? 1 : 0),
            edgeStates = Array.Empty<object>(),
            actionStates = actions.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(action => action.Split('='))
                .Select(pair => new { actionId = pair[0].Contains('.') ? pair[0] : $"{order}.{pair[0]}", actionStatus = pair[1] }),
            agvPosition = new { x = at.X, y = at.Y, mapId = "ground", positionInitialized = true },
            batteryState = new { batteryCharge = 80, charging = false },
            operatingMode = "AUTOMATIC",
            safetyState = new { eStop = "NONE", fieldViolation = false },
        })!;
        foreach (var (key, value) in JsonNode.Parse(also)!.AsObject())
            state[key] = value?.DeepClone();
        Send(state.ToJsonString());
    }

    /// <summary>Orders a delivery, and reports the robot half-way along the corridor with it.</summary>
    public void SetOff()
    {
        Deliver();
        Report("d", ("store", 0), moving: true, "collect=FINISHED deliver=WAITING", (4, 0));
    }
}
