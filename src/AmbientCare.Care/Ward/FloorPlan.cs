using AmbientCare.Care.Devices;
using AmbientCare.Care.Homes;
using AmbientCare.Care.Residents;
using AmbientCare.Contracts.Alerts;

namespace AmbientCare.Care.Ward;

/// <summary>Some of a home's <paramref name="TotalRooms"/>, and the robots and handrails among them. Places are in metres.</summary>
public sealed record FloorPlan(IReadOnlyList<PlannedRoom> Rooms, IReadOnlyList<Vehicle> Vehicles, int TotalRooms)
{
    public const int MostRooms = 48;

    /// <summary>The rooms nearest to one room, or to the first.</summary>
    public static FloorPlan Around(Glance glance, string? room)
    {
        var home = glance.Home;
        var centre = (home.FindRoom(room) ?? (home.Rooms is [var first, ..] ? first : null))?.Position ?? default;
        var rooms = home.Rooms.OrderBy(one => one.Position.MetresTo(centre)).Take(MostRooms).OrderBy(one => one.Id, StringComparer.Ordinal)
            .ToList();
        var shown = rooms.Select(one => one.Id).ToHashSet();
        var alerts = glance.OpenAlerts.ToLookup(alert => alert.Room, alert => (Priority?)alert.Priority);
        var people = home.Residents.Select(resident => (resident.Name, Room: WhereIfPresent(glance, resident)))
            .Where(person => person.Room is not null && shown.Contains(person.Room)).ToLookup(person => person.Room, person => person.Name);
        var vehicles =
            from device in home.Devices
            where device.Kind.Travels()
            let card = DeviceCard.Of(glance, device)
            where shown.Contains(card.Room)
            let place = card.State.Place() ?? home.FindRoom(card.Room)!.Position
            select new Vehicle(device.Id, device.Kind, place.X, place.Y, card.Room, card.Online, card.Doing);
        return new(
            [.. rooms.Select(one => new PlannedRoom(one.Id, one.Position.X, one.Position.Y, [.. people[one.Id]], alerts[one.Id].Max()))],
            [.. vehicles],
            home.Rooms.Count);
    }

    private static string? WhereIfPresent(Glance glance, Resident resident) =>
        glance.StateOf(resident) is { Presence.Presence: Presence.Present } state ? glance.Home.WhereIs(resident, state.Room) : null;
}

/// <summary>A room, the names of those in it, and the priority of its most urgent open alert.</summary>
public sealed record PlannedRoom(string Id, double X, double Y, IReadOnlyList<string> Names, Priority? Priority);

public sealed record Vehicle(string Id, DeviceKind Kind, double X, double Y, string Room, bool Online, Doing? Doing);
