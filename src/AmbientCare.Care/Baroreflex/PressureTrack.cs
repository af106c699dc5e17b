using AmbientCare.Care.Detectors;
using AmbientCare.Care.Intake;
using AmbientCare.Contracts.Readings;
using AmbientCare.Models.Baroreflex;
using AmbientCare.Signals.Intervals;

namespace AmbientCare.Care.Baroreflex;

/// <summary>Gathers the intervals of <c>rr</c> readings with their systolic pressures, and pairs the two.</summary>
public sealed class PressureTrack
{
    public const int LongestLagBeats = 10;

    private readonly HeartTrack heart = new(Signal.Rr);
    private readonly List<double?> pressures = [];

    public bool HasPressure => pressures.Exists(mmHg => mmHg is not null);

    public void Take(IntervalReading reading)
    {
        heart.Take(reading);
        var (least, most) = Plausible.Range(Signal.Systolic);
        for (var i = 0; i < reading.Milliseconds.Length; i++)
            pressures.Add(reading.Systolic?[i] is { } mmHg && mmHg >= least && mmHg <= most ? mmHg : null);
    }

    /// <summary>The intervals so far, not yet cleaned.</summary>
    public IntervalSeries Intervals() => heart.Finish();

    /// <summary>
    /// Each pressure with the interval <paramref name="lagBeats"/> later, where those intervals and any between are normal and unbroken.
    /// </summary>
    /// <param name="judged"><see cref="Intervals"/>, cleaned or not.</param>
    public List<BeatPair> Pairs(IntervalSeries judged, int lagBeats = 0)
    {
        List<BeatPair> pairs = [];
        var (intervals, beat, unbroken) = (judged.Intervals, 0, 0);
        for (var i = 0; i < intervals.Count; i++)
        {
            var follows = i > 0 && intervals[i].Follows(intervals[i - 1]);
            beat += follows ? 1 : 2;
            unbroken = !intervals[i].IsNormal ? 0 : follows ? unbroken + 1 : 1;
            if (unbroken > lagBeats && pressures[i - lagBeats] is { } mmHg)
                pairs.Add(new BeatPair(beat, mmHg, intervals[i].Milliseconds));
        }

        return pairs;
    }
}
