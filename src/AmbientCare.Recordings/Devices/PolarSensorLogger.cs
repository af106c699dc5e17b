using AmbientCare.Contracts.Readings;
using AmbientCare.Recordings.Tables;

namespace AmbientCare.Recordings.Devices;

/// <summary>The Polar Sensor Logger app writes ordinary tables, but calls a sensor's optical channels only "channel 0" and so on.</summary>
internal static class PolarSensorLogger
{
    public static Table Named(Table table)
    {
        if (!table.Columns.Any(column => column.Label.Equals("Phone timestamp", StringComparison.OrdinalIgnoreCase)))
            return table;
        var columns = table.Columns.Select(column =>
            column.Label.StartsWith("channel", StringComparison.OrdinalIgnoreCase) ? column with { Kind = Signal.Ppg } : column);
        return table with { Format = "Polar Sensor Logger", Columns = [.. columns] };
    }
}
