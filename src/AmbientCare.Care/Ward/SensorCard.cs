using AmbientCare.Care.Homes;
using AmbientCare.Care.Intake;
using AmbientCare.Contracts.Readings;

namespace AmbientCare.Care.Ward;

/// <summary>From the worst to the best.</summary>
public enum SensorCondition
{
    Silent,
    OffTheSkin,
    Unusable,

    /// <summary>Its stream has been quiet for half of the time after which it counts as silent.</summary>
    Late,

    /// <summary>It has sent nothing since the platform started.</summary>
    Unheard,
    Working,
}

/// <summary>A sensor's health. <paramref name="Battery"/> is in per cent, if it has ever said.</summary>
public sealed record SensorCard(
    string Id, IReadOnlyList<Signal> Signals, SensorCondition Health, double? Battery, bool BatteryLow, DateTimeOffset? Heard,
    string? Resident, string? Name, string? Room)
{
    internal bool IsStale => Health <= SensorCondition.Late;

    /// <summary>Those in trouble first.</summary>
    public static Listing<SensorCard> List(Glance glance, Paging paging) => paging.Of(
        glance.Home.Sensors.Select(sensor => Of(glance, sensor)).Where(card => paging.Finds(card.Id, card.Name, card.Room)),
        card => (card.IsStale ? 0 : card.BatteryLow ? 1 : 2, card.Id),
        card => card);

    internal static SensorCard Of(Glance glance, Sensor sensor)
    {
        var (state, wearer) = (glance.StateOf(sensor), glance.Home.FindResident(sensor.Resident));
        var heard = glance.LastHeard(SensorIntake.KeyOf(sensor.Id));
        var health = state?.Troubles switch
        {
            { Silent: true } => SensorCondition.Silent,
            { ContactLost: true } => SensorCondition.OffTheSkin,
            _ when wearer is not null && glance.StateOf(wearer).UnusableSensors.Contains(sensor.Id) => SensorCondition.Unusable,
            _ when heard is null => SensorCondition.Unheard,
            _ when sensor.Streams && glance.Now - heard > sensor.SilentAfter / 2 => SensorCondition.Late,
            _ => SensorCondition.Working,
        };
        return new(
            sensor.Id, sensor.Signals, health, state?.Battery, state?.Troubles.BatteryLow == true, heard, wearer?.Id, wearer?.Name,
            sensor.Room ?? wearer?.Room);
    }
}
