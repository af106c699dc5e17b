using System.Text.Json;
using AmbientCare.Care.Homes;
using AmbientCare.Contracts;
using AmbientCare.Contracts.Devices;

namespace AmbientCare.Care.Vda5050;

/// <summary>Lays a command out as nodes and actions, from where the robot stands.</summary>
internal sealed class OrderPlanner(Home home, Device device, RobotProfile profile)
{
    private const double StartDeviationMetres = 0.5;
    private static readonly string[] Placeholders = ["item", "resident", "room", "say"];

    public static string RoomOf(DeviceCommand command, Device device) =>
        command.Args.TryGetValue("room", out var room) ? room.ToString() : device.Room;

    /// <summary>Null if no route leads there. A robot that is still <paramref name="laden"/> takes that back first.</summary>
    public Order? Plan(DeviceCommand command, RobotState? robot, string? lastNode, bool laden)
    {
        List<(Waypoint At, List<OrderAction> Actions)> route = [(Start(command, robot, lastNode), [])];
        foreach (var (room, occasion) in Calls(command, laden))
        {
            if (home.Routes.StopIn(room) is not { } stop || home.Routes.Way(route[^1].At, stop) is not { } way)
                return null;
            route.AddRange(way.Select(waypoint => (waypoint, new List<OrderAction>())));
            if (profile.Actions.TryGetValue(occasion, out var action))
                route[^1].Actions.Add(Fill(action, occasion, command));
        }

        var map = robot?.Map ?? home.Id;
        return new Order(
            command.Id, [.. route.Select((node, i) => new OrderNode(node.At.Id, 2 * i, PositionOf(node.At, map, i == 0), node.Actions))]);
    }

    /// <summary>The first node asks for no heading: a robot refuses an order unless it already stands as that node says.</summary>
    private static NodePosition PositionOf(Waypoint at, string map, bool isFirst) =>
        new(at.Position.X, at.Position.Y, at.Map ?? map, isFirst ? null : at.HeadingRadians, isFirst ? StartDeviationMetres : null);

    private static OrderAction Fill(RobotAction action, string occasion, DeviceCommand command)
    {
        string Argument(string name) => command.Args.TryGetValue(name, out var value) ? value.ToString() : "";
        JsonElement Filled(JsonElement value) => value.ValueKind != JsonValueKind.String
            ? value
            : Wire.ToElement(Placeholders.Aggregate(value.GetString()!, (text, name) => text.Replace($"{{{name}}}", Argument(name))));
        var parameters = action.Parameters.Select(parameter => new ActionParameter(parameter.Key, Filled(parameter.Value)));
        return new OrderAction(Order.ActionId(command.Id, occasion), action.Type, "HARD", [.. parameters]);
    }

    private IEnumerable<(string Room, string Occasion)> Calls(DeviceCommand command, bool laden)
    {
        var store = profile.CollectFrom ?? device.Room;
        if (laden && command.Action != DeviceActions.Visit && profile.Actions.ContainsKey(RobotProfile.PutBack))
            yield return (store, RobotProfile.PutBack);
        if (command.Action == DeviceActions.Deliver && profile.Actions.ContainsKey(RobotProfile.Collect))
            yield return (store, RobotProfile.Collect);
        yield return (RoomOf(command, device), command.Action);
    }

    /// <summary>Between waypoints, as after a cancellation, it is a temporary node at the robot's own position.</summary>
    private Waypoint Start(DeviceCommand command, RobotState? robot, string? lastNode) => robot?.Position is { } position
        ? home.Routes.At(position, robot.Map) ?? new Waypoint($"{command.Id}.start", position) { Map = robot.Map }
        : home.Routes.Find(lastNode) ?? home.Routes.StopIn(device.Room)!;
}
