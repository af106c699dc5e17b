using AmbientCare.Care.Baroreflex;
using AmbientCare.Care.Detectors;
using AmbientCare.Care.Homes;
using AmbientCare.Care.Mobility;
using AmbientCare.Contracts;
using AmbientCare.Contracts.Readings;

namespace AmbientCare.Care.Tests.Circulation;

public sealed class BaroreflexWatchTests
{
    private readonly Watched ada = new(state => new BaroreflexWatch(new Resident("ada", "Ada", "room-1"), state.Baroreflex));

    [Fact]
    public void A_sustained_fall_is_told_once_across_restarts_and_so_is_its_end()
    {
        Hold(8, windows: 12);
        Hold(3, windows: 4);
        Assert.Equal(0, ada.Count(EventTypes.BaroreflexWeakened));

        ada.Restart();
        Hold(3, windows: 1);
        Assert.Equal(1, ada.Count(EventTypes.BaroreflexWeakened));

        ada.Restart();
        Hold(3, windows: 100);
        Assert.Equal((1, 0), (ada.Count(EventTypes.BaroreflexWeakened), ada.Count(EventTypes.BaroreflexRecovered)));

        Hold(7, windows: 6);
        Assert.Equal(1, ada.Count(EventTypes.BaroreflexRecovered));
    }

    [Fact]
    public void Sitting_up_after_a_night_is_not_held_against_the_night()
    {
        ada.State = ada.State with { Mobility = new MobilityState { Posture = Posture.Lying } };
        Hold(10, windows: 96);
        ada.State = ada.State with { Mobility = new MobilityState { Posture = Posture.Sitting } };
        Hold(4, windows: 24);

        Assert.Equal(0, ada.Count(EventTypes.BaroreflexWeakened));
    }

    [Fact]
    public void Five_minutes_with_a_walk_in_them_are_not_judged()
    {
        ada.Take(new MovementWindow("chest", ada.Now.AddMinutes(1), 0.3, Rhythmic: true));
        ada.Take(new BaroreflexWindow("cuff", ada.Now.AddMinutes(4), 2, 30, 3));

        Assert.Empty(ada.Notices);
    }

    [Theory]
    [InlineData(6, 1)]
    [InlineData(6, 40)]
    [InlineData(0, 1)]
    public void The_detector_finds_the_gain_however_the_beats_are_batched(double msPerMmHg, int batch)
    {
        var (detector, time, found) = (new BaroreflexDetector(new Sensor("cuff", [Signal.Rr])), Bench.Noon, new List<Finding>());

        foreach (var swings in Enumerable.Range(0, 400).Select(beat => 6 * Math.Sin(beat / 2.0)).Chunk(batch))
        {
            var intervals = Array.ConvertAll(swings, swing => 800 + (msPerMmHg * swing));
            time = time.AddMilliseconds(intervals.Sum());
            detector.Observe(new IntervalReading(time, intervals) { Systolic = Array.ConvertAll(swings, swing => 130 + swing) }, found);
        }

        Assert.Equal(msPerMmHg, Assert.Single(found.OfType<BaroreflexWindow>()).Sensitivity, tolerance: 0.01);
        Assert.Equal(400 / 7, found.OfType<PressureWindow>().Count());
    }

    private void Hold(double sensitivity, int windows) =>
        ada.Repeat(windows, BaroreflexWindow.Length, time => new BaroreflexWindow("cuff", time, sensitivity, 30, 3));
}
