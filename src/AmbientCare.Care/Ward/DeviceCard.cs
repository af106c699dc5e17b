using AmbientCare.Care.Devices;
using AmbientCare.Care.Homes;
using AmbientCare.Contracts;
using AmbientCare.Contracts.Devices;

namespace AmbientCare.Care.Ward;

/// <summary>A device, with its <paramref name="State"/> as it last told it. <paramref name="Room"/> is where it is now.</summary>
public sealed record DeviceCard(string Id, DeviceKind Kind, string Room, bool Online, bool BatteryLow, DeviceState State, Doing? Doing)
{
    /// <summary>Those in trouble first, then robots and handrails.</summary>
    public static Listing<DeviceCard> List(Glance glance, Paging paging) => paging.Of(
        glance.Home.Devices.Select(device => Of(glance, device)).Where(card => paging.Finds(card.Id, card.Room, Wire.NameOf(card.Kind))),
        card => (!card.Online || card.State.Available == false ? 0 : card.BatteryLow ? 1 : card.Kind.Travels() ? 2 : 3, card.Id),
        card => card);

    internal static DeviceCard Of(Glance glance, Device device)
    {
        var link = glance.SnapshotOf(DeviceLink.KeyOf(device.Id)) as LinkState;
        var (state, command) = (link?.Told ?? new(), link?.Open.LastOrDefault()?.Command);
        var doing = command is null ? null : new Doing(command.Action, command.Args.TryGetValue("room", out var room) ? $"{room}" : null);
        return new(
            device.Id, device.Kind, glance.Home.FindRoom(state.Room)?.Id ?? device.Room, state.Online != false, link?.BatteryLow == true,
            state, doing);
    }
}

/// <summary>The command that a device has yet to finish, and the room that it is for.</summary>
public sealed record Doing(string Action, string? Room);
