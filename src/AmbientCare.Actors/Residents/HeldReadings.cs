using AmbientCare.Actors.Intake;
using AmbientCare.Care.Intake;

namespace AmbientCare.Actors.Residents;

/// <summary>One resident's readings that wait, in order, while any of their detectors has a full <see cref="InTray"/>.</summary>
internal sealed class HeldReadings
{
    private Queue<(SensorReading Stream, Backlog Backlog)>? held;
    private int fullTrays;

    public void TrayFilled() => fullTrays++;

    public void TrayHasRoom() => fullTrays--;

    /// <returns>False if it need not wait.</returns>
    public bool TryHold(SensorReading stream, Backlog backlog)
    {
        if (fullTrays > 0)
            (held ??= []).Enqueue((stream, backlog));
        return fullTrays > 0;
    }

    /// <returns>Null while a tray is full, and once none is left.</returns>
    public (SensorReading Stream, Backlog Backlog)? TakeNext()
    {
        if (fullTrays > 0 || held is null)
            return null;
        var next = held.Dequeue();
        held = held.Count > 0 ? held : null;
        return next;
    }

    public void Drop()
    {
        foreach (var (stream, backlog) in held ?? [])
            backlog.Release(Backlog.UnitsOf(stream.Reading));
        held = null;
    }
}
