using AmbientCare.Care.Detectors;
using AmbientCare.Care.Homes;
using AmbientCare.Contracts.Readings;
using AmbientCare.Models.Baroreflex;
using MathNet.Numerics.Statistics;

namespace AmbientCare.Care.Baroreflex;

/// <summary>The median systolic pressure of the five seconds to <paramref name="Time"/>, which one odd beat does not move.</summary>
internal sealed record PressureWindow(string Sensor, DateTimeOffset Time, double SystolicMmHg) : Finding(Sensor, Time)
{
    /// <summary>A finger's pressure can be well off the arm's, so it enters NEWS2 only if its sensor lists <c>systolic</c>.</summary>
    public bool IsVitalSign { get; init; }
}

/// <summary>The baroreflex in the five minutes to <paramref name="Time"/>, if the rhythm was regular.</summary>
/// <param name="Sensitivity">In ms/mmHg.</param>
internal sealed record BaroreflexWindow(string Sensor, DateTimeOffset Time, double Sensitivity, int Sequences, double Delta)
    : Finding(Sensor, Time)
{
    public static readonly TimeSpan Length = TimeSpan.FromMinutes(5);
}

/// <summary>Follows <c>rr</c> readings that carry a systolic pressure for each beat.</summary>
internal sealed class BaroreflexDetector(Sensor sensor) : IDetector
{
    private const int FewestBeatsForAPressure = 3, FewestPairs = 100, FewestSequences = 3;

    private static readonly TimeSpan PressureLength = TimeSpan.FromSeconds(5), LongestGap = TimeSpan.FromMinutes(1);

    private readonly List<double> pressures = [];
    private readonly bool isVitalSign = sensor.Signals.Contains(Signal.Systolic);
    private PressureTrack track = new();
    private DateTimeOffset trackStart, pressuresStart, lastBeat;

    /// <summary>Beat by beat, so that the windows are the same however a sensor batches its readings.</summary>
    public void Observe(Reading reading, ICollection<Finding> findings)
    {
        if (reading is not IntervalReading { Systolic: { } systolic } beats)
            return;
        var (time, gap) = (beats.Start, (beats.Start - lastBeat).Duration());
        if (gap > LongestGap)
            (track, trackStart) = (new PressureTrack(), time);
        if (gap > PressureLength)
            pressures.Clear();

        for (var i = 0; i < systolic.Length; i++)
        {
            pressuresStart = pressures.Count == 0 ? time : pressuresStart;
            lastBeat = time = time.AddMilliseconds(beats.Milliseconds[i]);
            pressures.Add(systolic[i]);
            track.Take(new IntervalReading(time, [beats.Milliseconds[i]]) { Systolic = [systolic[i]] });
            Conclude(time, findings);
        }
    }

    private void Conclude(DateTimeOffset time, ICollection<Finding> findings)
    {
        if (time - pressuresStart >= PressureLength && pressures.Count >= FewestBeatsForAPressure)
        {
            findings.Add(new PressureWindow(sensor.Id, time, pressures.Median()) { IsVitalSign = isVitalSign });
            pressures.Clear();
        }

        if (time - trackStart < BaroreflexWindow.Length)
            return;
        if (Assess(time) is { } window)
            findings.Add(window);
        (track, trackStart) = (new PressureTrack(), time);
    }

    /// <summary>The sequences give the sensitivity. A failed reflex may leave none, and then the curve's slope stands in.</summary>
    private BaroreflexWindow? Assess(DateTimeOffset time)
    {
        var cleaned = track.Intervals().Cleaned();
        var (pairs, irregular) = (track.Pairs(cleaned), Signals.Intervals.Rhythm.IsIrregular(cleaned) == true);
        if (pairs.Count < FewestPairs || irregular || BaroreflexCurve.Fit(pairs) is not { } curve)
            return null;
        var sequences = Sequences.In(pairs).ToList();
        return (sequences.Count >= FewestSequences ? sequences.MeanSlope() : curve.Slope) is { } slope
            ? new(sensor.Id, time, Math.Max(0, slope), sequences.Count, curve.Delta)
            : null;
    }
}
