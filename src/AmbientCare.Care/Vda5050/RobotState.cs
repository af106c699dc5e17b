using System.Text.Json;
using AmbientCare.Care.Devices;
using AmbientCare.Care.Homes;
using AmbientCare.Care.Intake;

namespace AmbientCare.Care.Vda5050;

internal sealed record RobotError(string Type, bool IsFatal, string? Description, IReadOnlyList<(string? Key, string? Value)> References)
{
    public bool IsRejection => Type is "validationError" or "orderError" or "orderUpdateError" or "noRouteError";

    public bool RefersTo(string key, string? value = null) => References.Any(to => to.Key == key && (value is null || to.Value == value));

    public override string ToString() => Description is null ? Type : $"{Type}: {Description}";
}

/// <summary>What the platform uses of a robot's <c>state</c> message.</summary>
internal sealed record RobotState
{
    public required string OrderId { get; init; }

    public required string? LastNodeId { get; init; }

    public required double? LastNodeSequenceId { get; init; }

    /// <summary>Nodes or edges of its order remain.</summary>
    public required bool HasWayToGo { get; init; }

    /// <summary>Each <c>actionStatus</c>, by action id.</summary>
    public required IReadOnlyDictionary<string, string?> Actions { get; init; }

    public required IReadOnlyList<RobotError> Errors { get; init; }

    public required Point? Position { get; init; }

    public required string? Map { get; init; }

    public required double? Battery { get; init; }

    public required bool Charging { get; init; }

    /// <summary>Null for a robot that cannot tell.</summary>
    public required bool? Laden { get; init; }

    /// <summary>Something stands in its protective field.</summary>
    public required bool Blocked { get; init; }

    public required bool Paused { get; init; }

    public required bool IsLost { get; init; }

    public required string Mode { get; init; }

    public required string EmergencyStop { get; init; }

    public bool IsBusy => HasWayToGo || Actions.Any(action => Order.IsActionOf(OrderId, action.Key) && IsRunning(action.Value));

    /// <summary>Why its order cannot be expected to go on.</summary>
    public string? Breakdown => Fatal ?? (Mode is "AUTOMATIC" or "SEMIAUTOMATIC" ? null : $"it is in {Mode} mode");

    /// <summary>What only a person can put right. A stop that releases itself is no such thing.</summary>
    public string? Fault => Fatal ?? (EmergencyStop is "NONE" or "AUTOACK" ? null : "its emergency stop is on");

    /// <summary>Why it can take no order.</summary>
    public string? Unfitness => Fault ?? this switch
    {
        { Mode: not "AUTOMATIC" } => $"it is in {Mode} mode",
        { EmergencyStop: not "NONE" } => "its emergency stop is on",
        { Paused: true } => "it is paused",
        { IsLost: true } => "it does not know where it is",
        _ => null,
    };

    private string? Fatal => Errors.FirstOrDefault(error => error.IsFatal)?.ToString();

    public static bool IsRunning(string? status) => status is "INITIALIZING" or "RUNNING" or "PAUSED";

    /// <exception cref="RefusedException">It lacks something that a job's safety rests on.</exception>
    public static RobotState Parse(byte[] payload)
    {
        var json = ForeignJson.ParseObject(payload);
        var (position, battery, safety) = (json.At("agvPosition"), json.At("batteryState"), json.At("safetyState"));
        var isLost = position.At("positionInitialized").Flag() == false;
        return new RobotState
        {
            OrderId = json.At("orderId").Text() ?? throw Lacks("orderId"),
            LastNodeId = json.At("lastNodeId").Text(),
            LastNodeSequenceId = json.At("lastNodeSequenceId").Number(),
            HasWayToGo = List(json, "nodeStates").Concat(List(json, "edgeStates")).Any(),
            Actions = json.At("actionStates").Items().GroupBy(action => action.At("actionId").Text() ?? "")
                .ToDictionary(same => same.Key, same => same.Last().At("actionStatus").Text()),
            Errors = [.. json.At("errors").Items().Select(ParseError)],
            Position = !isLost && position.At("x").Number() is { } x && position.At("y").Number() is { } y ? new Point(x, y) : null,
            Map = position.At("mapId").Text(),
            Battery = battery.At("batteryCharge").Number() is { } percent ? Math.Clamp(Math.Round(percent, 1), 0, 100) : null,
            Charging = battery.At("charging").Flag() == true,
            Laden = json.At("loads") is { ValueKind: JsonValueKind.Array } loads ? loads.GetArrayLength() > 0 : null,
            Blocked = safety.At("fieldViolation").Flag() == true,
            Paused = json.At("paused").Flag() == true,
            IsLost = isLost,
            Mode = json.At("operatingMode").Text() ?? throw Lacks("operatingMode"),
            EmergencyStop = safety.At("eStop").Text() ?? throw Lacks("safetyState.eStop"),
        };
    }

    /// <summary>It has carried out this instant action, or said that it cannot.</summary>
    public bool HasAnswered(string actionId) =>
        Actions.GetValueOrDefault(actionId) is "FINISHED" or "FAILED" || Errors.Any(error => error.RefersTo("actionId", actionId));

    private static IEnumerable<JsonElement> List(JsonElement json, string key) =>
        json.At(key) is { ValueKind: JsonValueKind.Array } list ? list.Items() : throw Lacks(key);

    private static RobotError ParseError(JsonElement json) => new(
        json.At("errorType").Text() ?? "error",
        json.At("errorLevel").Text() == "FATAL",
        json.At("errorDescription").Text(),
        [.. json.At("errorReferences").Items().Select(to => (to.At("referenceKey").Text(), to.At("referenceValue").Text()))]);

    private static RefusedException Lacks(string key) => ReadingParser.Malformed($"A VDA 5050 state needs '{key}'.");
}
