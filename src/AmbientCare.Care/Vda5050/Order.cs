using System.Text.Json;
using System.Text.Json.Serialization;

namespace AmbientCare.Care.Vda5050;

/// <summary>An order as it goes on the wire, less its header. All of it is released at once, so it is never updated.</summary>
internal sealed record Order(string OrderId, IReadOnlyList<OrderNode> Nodes)
{
    public int OrderUpdateId { get; init; }

    public IEnumerable<OrderEdge> Edges =>
        Nodes.Zip(Nodes.Skip(1),
            (from, to) => new OrderEdge($"{from.NodeId}_{to.NodeId}", from.SequenceId + 1, from.NodeId, to.NodeId, []));

    /// <summary>An action's id is its order's and its occasion, so that a state tells whose it is.</summary>
    public static string ActionId(string orderId, string occasion) => $"{orderId}.{occasion}";

    public static bool IsActionOf(string orderId, string actionId) => actionId.StartsWith(ActionId(orderId, ""), StringComparison.Ordinal);
}

internal sealed record OrderNode(
    string NodeId, int SequenceId, NodePosition NodePosition, IReadOnlyList<OrderAction> Actions, bool Released = true);

internal sealed record OrderEdge(
    string EdgeId, int SequenceId, string StartNodeId, string EndNodeId, IReadOnlyList<OrderAction> Actions, bool Released = true);

internal sealed record NodePosition(
    double X, double Y, string MapId, double? Theta, [property: JsonPropertyName("allowedDeviationXY")] double? DeviationMetres);

internal sealed record OrderAction(
    string ActionId, string ActionType, string BlockingType, IReadOnlyList<ActionParameter> ActionParameters);

internal sealed record ActionParameter(string Key, JsonElement Value);
