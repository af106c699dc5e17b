using AmbientCare.Care.Homes;

namespace AmbientCare.Care.Vda5050;

/// <summary>A place that a robot drives to or through. Without a <see cref="Map"/>, it is on whichever the robot is on.</summary>
internal sealed record Waypoint(string Id, Point Position)
{
    /// <summary>The room that a robot has arrived in when it stands here.</summary>
    public string? Room { get; init; }

    public string? Map { get; init; }

    /// <summary>The way to face, anticlockwise from the x axis.</summary>
    public double? HeadingRadians { get; init; }

    public bool IsOn(string? map) => Map is null || map is null || Map == map;
}

/// <summary>A straight stretch that may be driven in this direction.</summary>
internal sealed record Leg(Waypoint From, Waypoint To)
{
    public double Metres => From.Position.MetresTo(To.Position);

    public double MetresFrom(Point point)
    {
        var (a, b) = (From.Position, To.Position);
        var (dx, dy) = (b.X - a.X, b.Y - a.Y);
        var along = Metres == 0 ? 0 : Math.Clamp((((point.X - a.X) * dx) + ((point.Y - a.Y) * dy)) / (Metres * Metres), 0, 1);
        return point.MetresTo(new Point(a.X + (along * dx), a.Y + (along * dy)));
    }
}

/// <summary>
/// The ways that robots may take. With no <paramref name="legs"/> at all, each is left to find its own from room to room.
/// </summary>
internal sealed class RouteGraph(IReadOnlyList<Waypoint> waypoints, IReadOnlyList<Leg> legs)
{
    private const double OnTheSpotMetres = 0.2;

    private readonly Dictionary<string, Waypoint> byId = waypoints.ToDictionary(waypoint => waypoint.Id);
    private readonly ILookup<string?, Waypoint> byRoom = waypoints.ToLookup(waypoint => waypoint.Room);
    private readonly ILookup<string, Leg> leaving = legs.ToLookup(leg => leg.From.Id);
    private readonly ILookup<string, Leg> entering = legs.ToLookup(leg => leg.To.Id);

    public Waypoint? Find(string? id) => id is null ? null : byId.GetValueOrDefault(id);

    /// <summary>Where a robot stops in a room; null if the room is closed to robots.</summary>
    public Waypoint? StopIn(string room) => byRoom[room].FirstOrDefault();

    public Waypoint? At(Point position, string? map) => waypoints
        .Where(waypoint => waypoint.IsOn(map) && waypoint.Position.MetresTo(position) <= OnTheSpotMetres)
        .MinBy(waypoint => waypoint.Position.MetresTo(position));

    /// <summary>The shortest way, without its start; null if there is none. The start need not be a waypoint of the graph.</summary>
    public List<Waypoint>? Way(Waypoint from, Waypoint to)
    {
        if (from.Id == to.Id)
            return [];
        if (legs.Count == 0)
            return [to];
        var reached = Explore(from, waypoint => byId.ContainsKey(waypoint.Id) ? leaving[waypoint.Id] : Joining(waypoint));
        if (!reached.TryGetValue(to.Id, out var last))
            return null;
        List<Waypoint> way = [];
        for (var leg = last; leg is not null; leg = reached[leg.From.Id])
            way.Insert(0, leg.To);
        return way;
    }

    /// <summary>The rooms that a robot could not get to from this waypoint, or could not get back from.</summary>
    public IEnumerable<(string Room, bool CanGetThere)> OutOfReach(Waypoint from)
    {
        var there = Explore(from, waypoint => leaving[waypoint.Id]);
        var back = Explore(from, waypoint => entering[waypoint.Id].Select(leg => new Leg(leg.To, leg.From)));
        return waypoints
            .Where(stop => legs.Count > 0 && stop.Room is not null && !(there.ContainsKey(stop.Id) && back.ContainsKey(stop.Id)))
            .Select(stop => (stop.Room!, there.ContainsKey(stop.Id)));
    }

    /// <summary>Dijkstra's search. It gives each waypoint that can be reached, with the last leg of the shortest way there.</summary>
    private static Dictionary<string, Leg?> Explore(Waypoint start, Func<Waypoint, IEnumerable<Leg>> legsFrom)
    {
        Dictionary<string, Leg?> reached = [];
        PriorityQueue<(Waypoint At, Leg? By), double> frontier = new([((start, null), 0)]);
        while (frontier.TryDequeue(out var next, out var metres))
        {
            if (!reached.TryAdd(next.At.Id, next.By))
                continue;
            foreach (var leg in legsFrom(next.At))
                frontier.Enqueue((leg.To, leg), metres + leg.Metres);
        }

        return reached;
    }

    /// <summary>
    /// A robot that has stopped between waypoints carries on along its stretch. The nearest waypoint may be behind a wall.
    /// </summary>
    private IEnumerable<Leg> Joining(Waypoint stray)
    {
        var onMap = legs.Where(leg => leg.From.IsOn(stray.Map) && leg.To.IsOn(stray.Map)).ToList();
        var nearest = onMap.MinBy(leg => leg.MetresFrom(stray.Position));
        return onMap.Where(leg => leg == nearest || (leg.From == nearest!.To && leg.To == nearest.From))
            .Select(leg => new Leg(stray, leg.To));
    }
}
