using AmbientCare.Care.Homes;
using AmbientCare.Contracts;
using AmbientCare.Reports.Pages;
using AmbientCare.Reports.Plots;
using Axis = AmbientCare.Reports.Plots.Axis;

namespace AmbientCare.Reports.Scenarios;

/// <summary>Where the robots and handrails really went.</summary>
internal static class FloorPlan
{
    private const int MostRoomsNamed = 80;
    private const int MostDevices = 40;

    public static void AddTo(ReportPage page, Chronicle chronicle)
    {
        var home = chronicle.Scenario.Home;
        var fleet = home.Devices.Where(device => device.Kind.Travels())
            .OrderByDescending(device => chronicle.Tracks.GetValueOrDefault(device.Id)?.Metres).Take(MostDevices).ToList();
        if (fleet.Count == 0)
            return;
        var errands = chronicle.Errands.Values.ToLookup(errand => errand.Device);
        page.Subheading("Device journeys")
            .Figures(fleet.GroupBy(device => device.Kind).OrderBy(kind => kind.Key).Select(kind => Journeys(kind, chronicle)))
            .Table(["Device", "Kind", "Commands", "Done", "Metres"], fleet.Select(device => new[]
            {
                device.Id, Wire.NameOf(device.Kind), $"{errands[device.Id].Count()}",
                $"{errands[device.Id].Count(errand => errand.Outcome == "done")}",
                $"{chronicle.Tracks.GetValueOrDefault(device.Id)?.Metres ?? 0:0}",
            }));
    }

    private static Plot Journeys(IGrouping<DeviceKind, Device> devices, Chronicle chronicle)
    {
        var rooms = chronicle.Scenario.Home.Rooms;
        var (across, along) = (Extent(rooms.Select(room => room.Position.X)), Extent(rooms.Select(room => room.Position.Y)));
        var height = 54 + (390 * (along.Max - along.Min) / (across.Max - across.Min));
        var isRobot = devices.Key == DeviceKind.Robot;
        var plot = new Plot(isRobot ? "Robots" : "Handrails", across, along) { Height = (int)Math.Clamp(height!.Value, 200, 800) };
        Tone[] tones = [Tone.Blue, Tone.Green, Tone.Violet, Tone.Amber, Tone.Red];
        foreach (var (index, device) in devices.Index())
        {
            var legs = chronicle.Tracks.GetValueOrDefault(device.Id)?.Legs ?? [];
            plot.Strokes(legs.Select(leg => ((leg.From.X, leg.From.Y), (leg.To.X, leg.To.Y))), tones[index % tones.Length],
                devices.Count() <= tones.Length ? device.Id : "");
        }

        plot.Dots(rooms.Select(room => (room.Position.X, room.Position.Y)), Tone.Grey, diameter: rooms.Count > MostRoomsNamed ? 3 : 7);
        foreach (var room in rooms.Count > MostRoomsNamed ? [] : rooms)
            plot.Place((room.Position.X, room.Position.Y), room.Id);
        return plot;
    }

    private static Axis Extent(IEnumerable<double> metres)
    {
        var (least, most) = (metres.Min(), metres.Max());
        var margin = Math.Max(3, 0.05 * (most - least));
        return new Axis("Metres", least - margin, most + margin);
    }
}
