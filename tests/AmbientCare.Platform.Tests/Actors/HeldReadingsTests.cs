using AmbientCare.Actors.Intake;
using AmbientCare.Actors.Residents;
using AmbientCare.Care.Homes;
using AmbientCare.Care.Intake;
using AmbientCare.Contracts.Readings;

namespace AmbientCare.Platform.Tests.Actors;

public sealed class HeldReadingsTests
{
    private readonly HeldReadings held = new();
    private readonly Backlog backlog = new(new Pressure(new StreamQueue()));

    [Fact]
    public void Readings_wait_until_every_full_tray_has_room_and_then_go_in_order()
    {
        SensorReading[] beats = [Beat(800), Beat(810)];
        Assert.False(held.TryHold(beats[0], backlog));
        held.TrayFilled();
        held.TrayFilled();
        Assert.All(beats, beat => Assert.True(held.TryHold(beat, backlog)));

        held.TrayHasRoom();
        Assert.Null(held.TakeNext());
        held.TrayHasRoom();

        Assert.Equal([beats[0], beats[1], null], Enumerable.Range(0, 3).Select(_ => held.TakeNext()?.Stream));
    }

    [Fact]
    public void What_is_dropped_no_longer_counts_against_its_sensor_and_is_never_handed_out()
    {
        backlog.Add(1);
        held.TrayFilled();
        held.TryHold(Beat(800), backlog);

        held.Drop();
        held.TrayHasRoom();

        Assert.Equal(0, backlog.Waiting);
        Assert.Null(held.TakeNext());
    }

    private static SensorReading Beat(double milliseconds) =>
        new(new Sensor("strap", [Signal.Rr]), new IntervalReading(DateTimeOffset.UnixEpoch, [milliseconds]));
}
