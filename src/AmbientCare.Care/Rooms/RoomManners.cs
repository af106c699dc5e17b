using System.Collections.Immutable;
using System.Text.Json;
using AmbientCare.Care.Homes;
using AmbientCare.Care.Log;
using AmbientCare.Care.Rules;
using AmbientCare.Contracts;
using AmbientCare.Contracts.Devices;

namespace AmbientCare.Care.Rooms;

/// <summary>Which devices an action reaches, and how it is toned down for whoever else is in the room.</summary>
internal static class RoomManners
{
    /// <summary>A gesture interface's one setting.</summary>
    public const string Eased = "eased";
    private const double BrightestBesideASleeper = 15;

    public static IEnumerable<Device> Targets(Home home, DeviceAction action, About about)
    {
        if (action.Device is not null)
            return home.FindDevice(action.Device) is { } named ? [named] : [];
        var inRoom = home.DevicesIn(action.Room ?? about.Room ?? "").Where(device => device.Kind == action.Kind).ToList();
        // Someone with a lamp of their own has no need of the ceiling light, and never has their neighbour's.
        var own = inRoom.FindAll(device => device.Resident is not null && device.Resident == about.Resident);
        return own.Count > 0 ? own : inRoom.Where(device => device.Resident is null || about.Resident is null);
    }

    public static bool CanReach(Home home, DeviceAction action, About about) =>
        action.Kind.Travels() ? home.DevicesOf(action.Kind).Any() : Targets(home, action, about).Any();

    /// <summary>At night, what is done for one resident must not wake another.</summary>
    public static ImmutableSortedDictionary<string, JsonElement> Settings(
        Home home, Device device, DeviceAction action, About about, Func<string, bool> isAway, DateTimeOffset now)
    {
        if (device.Kind == DeviceKind.GestureInterface)
            return action.Args.SetItem(Eased, Wire.ToElement(action.Action == DeviceActions.Ease));
        var wouldWakeSomeone = about.Resident is not null && device.Resident is null && home.IsNight(now)
            && home.ResidentsOf(device.Room).Any(other => other.Id != about.Resident && !isAway(other.Id));
        return !wouldWakeSomeone || device.Kind == DeviceKind.Climate ? action.Args
            : device.Kind != DeviceKind.Light ? action.Args.Clear()
            : BrightnessIn(action.Args) > BrightestBesideASleeper
                ? action.Args.SetItem(Setting.Brightness, Wire.ToElement(BrightestBesideASleeper))
            : action.Args;
    }

    public static double? BrightnessIn(IReadOnlyDictionary<string, JsonElement> settings) =>
        settings.TryGetValue(Setting.Brightness, out var level) ? level.GetDouble() : null;

    /// <summary>What to return to on a device that has never said how it was.</summary>
    public static JsonElement Usual(Device device, string setting, bool isNight) =>
        device.Usual.TryGetValue(setting, out var given) && !(isNight && setting == Setting.Brightness)
            ? given
            : Wire.ToElement(setting switch
            {
                Setting.Brightness or "open" => isNight ? 0 : 100,
                "kelvin" => 3000,
                "celsius" => 21,
                "volume" => 30,
                Setting.Play => Setting.Silence,
                _ => (object)false,
            });
}
