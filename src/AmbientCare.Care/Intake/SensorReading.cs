using AmbientCare.Care.Homes;
using AmbientCare.Care.Log;
using AmbientCare.Contracts.Readings;

namespace AmbientCare.Care.Intake;

/// <summary>Which timeline a stream's reading is on. Each has detectors of its own, so that none upsets another's windows.</summary>
public enum Lane
{
    Current,

    /// <summary>Later readings came first, as when a gateway sends its backlog after it has caught up.</summary>
    Overtaken,

    /// <summary>Refused for being dated in the future, and looked at only for a fall.</summary>
    Future,
}

/// <summary>A valid, new reading on its way from a sensor to its resident.</summary>
public sealed record SensorReading(Sensor Sensor, Reading Reading, Lane Lane = Lane.Current) : IHandover;
