using AmbientCare.Care.Homes;
using AmbientCare.Care.Yaml;

namespace AmbientCare.Care.Vda5050;

/// <summary>Reads a home's <c>routes</c>, and checks that its robots can get everywhere and back.</summary>
internal static class RouteReader
{
    public static RouteGraph Read(YamlValue? value, IReadOnlyList<Room> rooms, IReadOnlyList<Device> devices)
    {
        var fields = value?.AsFields("map", "nodes", "paths", "one-way", "closed");
        var roomIds = rooms.Select(room => room.Id).ToHashSet();
        var closed = (fields?.List("closed") ?? []).Select(room => room.AsOneOf(roomIds, "a room of this home")).ToHashSet();
        var map = fields?["map"]?.AsText();
        var waypoints = ReadNodes(fields?.List("nodes") ?? [], roomIds, map);
        var withStops = waypoints.Values.Select(waypoint => waypoint.Room).ToHashSet();
        foreach (var room in rooms.Where(room => !withStops.Contains(room.Id)))
            waypoints.TryAdd(room.Id, new Waypoint(room.Id, room.Position) { Room = room.Id, Map = map });
        foreach (var shut in waypoints.Values.Where(waypoint => waypoint.Room is not null && closed.Contains(waypoint.Room)).ToList())
            waypoints.Remove(shut.Id);

        var twoWay = ReadLegs(fields?["paths"], waypoints);
        List<Leg> legs = [.. twoWay, .. twoWay.Select(leg => new Leg(leg.To, leg.From)), .. ReadLegs(fields?["one-way"], waypoints)];
        var graph = new RouteGraph([.. waypoints.Values], legs);
        if (value is not null)
            CheckReach(graph, devices, fields!["paths"] ?? fields["one-way"] ?? value, fields["closed"] ?? value);
        return graph;
    }

    private static OrderedDictionary<string, Waypoint> ReadNodes(IReadOnlyList<YamlValue> values, HashSet<string> rooms, string? map)
    {
        OrderedDictionary<string, Waypoint> waypoints = [];
        HashSet<string> served = [];
        foreach (var value in values)
        {
            var fields = value.AsFields("id", "position", "room", "map", "heading");
            if (fields.Required("id", "corridor-1")?.AsId() is not { } id)
                continue;
            var waypoint = new Waypoint(id, HomeFile.ReadPoint(fields.Required("position", "[8, 0]")))
            {
                Room = fields["room"]?.AsOneOf(rooms, "a room of this home") ?? (rooms.Contains(id) ? id : null),
                Map = fields["map"]?.AsText() ?? map,
                HeadingRadians = fields["heading"]?.AsNumber(-360, 360) is { } degrees
                    ? double.DegreesToRadians(Math.IEEERemainder(degrees, 360))
                    : null,
            };
            if (!waypoints.TryAdd(id, waypoint))
                value.Wrong($"the node '{id}' is listed twice. Keep one.");
            else if (rooms.Contains(id) && waypoint.Room != id)
                value.Wrong($"the node '{id}' has the id of one room and stands in another. Rename it.");
            else if (waypoint.Room is { } room && !served.Add(room))
                value.Wrong($"'{room}' already has a node to stop at. Remove 'room' from one of them.");
        }

        return waypoints;
    }

    private static List<Leg> ReadLegs(YamlValue? value, OrderedDictionary<string, Waypoint> waypoints)
    {
        // A plain list of names is one path.
        IReadOnlyList<YamlValue> paths = value?.Items is [{ Items: null }, ..] ? [value] : value?.AsList() ?? [];
        List<Leg> legs = [];
        foreach (var path in paths)
        {
            if (path.AsList().Count < 2)
                path.Wrong("a path joins two or more nodes, as in [store, corridor-1, room-1].");
            var stops = path.AsList().Select(stop => stop.AsOneOf(waypoints.Keys, "a node, or a room that robots may enter"))
                .OfType<string>().Select(id => waypoints[id]).ToList();
            legs.AddRange(stops.Zip(stops.Skip(1), (from, to) => new Leg(from, to)));
        }

        return legs;
    }

    private static void CheckReach(RouteGraph graph, IReadOnlyList<Device> devices, YamlValue paths, YamlValue closed)
    {
        foreach (var robot in devices.Where(device => device.Protocol is RobotProfile && device.Room != ""))
        {
            string[] needed = [robot.Room, ((RobotProfile)robot.Protocol!).CollectFrom ?? robot.Room];
            foreach (var room in needed.Where(room => graph.StopIn(room) is null))
                closed.Wrong($"'{room}' is closed to robots, but {robot.Id} parks or collects there. Remove it from 'closed'.");
            if (graph.StopIn(robot.Room) is not { } start)
                continue;
            foreach (var (room, canGetThere) in graph.OutOfReach(start))
            {
                var (from, to) = canGetThere ? (room, robot.Room) : (robot.Room, room);
                paths.Wrong($"no path leads from '{from}' to '{to}'. Add one, or keep robots out with 'closed: [{room}]'.");
            }
        }
    }
}
