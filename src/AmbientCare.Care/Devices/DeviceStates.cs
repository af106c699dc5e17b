using AmbientCare.Care.Homes;
using AmbientCare.Contracts.Devices;

namespace AmbientCare.Care.Devices;

internal static class DeviceStates
{
    private const double BatteryStep = 5;
    private const double MetresWorthTelling = 2;

    public static DeviceState UpdatedBy(this DeviceState known, DeviceState report) => new()
    {
        Online = report.Online ?? known.Online,
        Available = report.Available ?? known.Available,
        Room = report.Room ?? known.Room,
        Position = report.Position ?? (report.Room is null || report.Room == known.Room ? known.Position : null),
        Battery = report.Battery ?? known.Battery,
        Load = report.Load ?? known.Load,
        Gripped = report.Gripped ?? known.Gripped,
        Brightness = report.Brightness ?? known.Brightness,
        Kelvin = report.Kelvin ?? known.Kelvin,
        Celsius = report.Celsius ?? known.Celsius,
        Play = report.Play ?? known.Play,
        Volume = report.Volume ?? known.Volume,
        Open = report.Open ?? known.Open,
    };

    /// <summary>A moving robot reports many times a second; the log needs only what could change a decision.</summary>
    public static bool IsNewsAfter(this DeviceState now, DeviceState told) =>
        Coarse(now) != Coarse(told) || (now.Place() is { } place && !(told.Place()?.MetresTo(place) < MetresWorthTelling));

    public static Point? Place(this DeviceState state) => state.Position is [var x, var y] ? new Point(x, y) : null;

    private static DeviceState Coarse(DeviceState state) => state with
    {
        Position = null,
        Battery = state.Battery is { } percent ? Math.Floor(percent / BatteryStep) : null,
        Load = state.Load is { } kilograms ? Math.Sign(kilograms) : null,
    };
}
