using AmbientCare.Contracts.Readings;
using AmbientCare.Signals.Intervals;
using AmbientCare.Signals.Variability;

namespace AmbientCare.Care.Detectors;

/// <summary>
/// Gives a <see cref="HeartWindow"/> every 30 s, from the first minute on. It follows the signal (rr, ecg or ppg) of the first
/// such reading that it sees, and ignores the others.
/// </summary>
public sealed class HeartDetector(string sensor) : IDetector
{
    private const double StepSeconds = 30, ShortestSeconds = 60, LongestSeconds = 180;

    // A recording of a minute holds a little under a minute of whole intervals, and should still give its window.
    private const double IntervalSlackSeconds = 2, WaveformSlackSeconds = 0.05;

    private HeartTrack? track;
    private DateTimeOffset started, lastEnd;
    private double dueSeconds;

    /// <summary>After so long without a reading it begins anew.</summary>
    public static TimeSpan LongestGap { get; } = TimeSpan.FromSeconds(LongestSeconds);

    public void Observe(Reading reading, ICollection<Finding> findings)
    {
        if (reading.Signal is not (Signal.Rr or Signal.Ecg or Signal.Ppg) || (track is not null && reading.Signal != track.Signal))
            return;
        if (track is null || (reading.Start - lastEnd).Duration() > LongestGap)
            (track, started, dueSeconds) = (new HeartTrack(reading.Signal), reading.Start, ShortestSeconds);
        lastEnd = reading.End;
        track.Take(reading);

        var elapsed = (lastEnd - started).TotalSeconds;
        var slack = reading.Signal == Signal.Rr ? IntervalSlackSeconds : WaveformSlackSeconds;
        if (elapsed + slack < dueSeconds)
            return;
        dueSeconds = (Math.Floor((elapsed + slack) / StepSeconds) + 1) * StepSeconds;
        findings.Add(Assess(track));
    }

    /// <summary>Ends a recording, and gives the window up to its last sample, however short; null if it held no heart signal.</summary>
    public HeartWindow? Finish()
    {
        track?.Flush();
        var window = track is null ? null : Assess(track);
        track = null;
        return window;
    }

    private HeartWindow Assess(HeartTrack track)
    {
        var window = new HeartWindow(sensor, lastEnd, track.Signal, Math.Min((lastEnd - started).TotalSeconds, LongestSeconds));
        var end = track.KnownSeconds;
        var seconds = Math.Min(window.Seconds, end);
        var series = track.Latest(LongestSeconds).Cleaned();
        var irregular = Signals.Intervals.Rhythm.IsIrregular(series);
        double? RateOver(double last) => HeartRate.Between(series, end - Math.Min(last, seconds), end, irregular == true);

        var (rate, lastMinuteRate) = (RateOver(seconds), RateOver(60));
        var hasNormalBeats = rate is not null && irregular != true;
        var variability = hasNormalBeats ? TimeDomain.Of(series) : null;
        return window with
        {
            HeartRate = rate,
            HeartRateLast60s = lastMinuteRate,
            HeartRateLast30s = RateOver(30),
            RoughHeartRateLast60s = lastMinuteRate ?? HeartRate.Roughly(series, end - 60, end),
            Rmssd = variability?.Rmssd,
            RmssdLast60s = lastMinuteRate is not null && irregular != true ? TimeDomain.Of(series.After(end - 60))?.Rmssd : null,
            Sdnn = variability?.Sdnn,
            Wavelet = hasNormalBeats ? WaveletPowers.Of(series) : null,
            Quality = seconds > 0 ? Math.Min(1, (irregular == true ? series.MeasuredSeconds : series.NormalSeconds) / seconds) : 0,
            Irregular = irregular,
            Reason = rate is null ? track.Trouble ?? ReasonFrom(series) : null,
        };
    }

    private static string ReasonFrom(IntervalSeries series) =>
        2 * series.Intervals.Count(interval => interval.Kind == IntervalKind.Filler) > series.Count
            ? "the strap is sending its fill value of 500 ms in place of beats; check its contact"
            : "too few clear beats; the sensor may be loose or moving";
}
