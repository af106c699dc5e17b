using System.Collections.Immutable;
using AmbientCare.Care.Homes;
using AmbientCare.Care.Log;
using AmbientCare.Contracts;

namespace AmbientCare.Care.Intake;

internal sealed record Press(long Fingerprint, DateTimeOffset Heard);

/// <summary>The data of an event that one sensor's word is enough for.</summary>
internal sealed record FromSensor(string? Sensor);

/// <summary>Tells a new call from a repeat. In doubt it is new: a second alert is a nuisance, a missed one is not.</summary>
internal static class CallPoint
{
    private const int PressesRemembered = 64;

    // A button may count its ids from 1 again after a new battery.
    private static readonly TimeSpan IdLifetime = TimeSpan.FromHours(1);

    /// <summary>Emits the call unless it is a repeat, and gives the presses to remember.</summary>
    public static ImmutableList<Press> Answer(
        ImmutableList<Press> presses, Sensor sensor, string? room, Arrival arrival, bool retained, Step step)
    {
        var fingerprint = Fingerprint.Of(arrival);
        var time = arrival.Reading.Time;
        var isRepeat = fingerprint is null
            ? retained
            : presses.Exists(press => press.Fingerprint == fingerprint
                && (retained || arrival.Reading.Id is null || step.Now - press.Heard < IdLifetime));
        if (isRepeat)
            return presses;

        if (fingerprint is not null && arrival.Timed)
            step.Because($"{fingerprint}.{time.UtcTicks}.{presses.Count(press => press.Fingerprint == fingerprint)}");
        var about = sensor.Resident is { } resident && !sensor.Emergency
            ? new About(resident, resident, room)
            : new About(room!, Room: room);
        step.Emit(sensor.Emergency ? EventTypes.StaffCalled : EventTypes.ResidentCalled, about, new FromSensor(sensor.Id),
            time < step.Now ? time : null);
        return fingerprint is { } known ? [.. presses.TakeLast(PressesRemembered - 1), new Press(known, step.Now)] : presses;
    }
}
