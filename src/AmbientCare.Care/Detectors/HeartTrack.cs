using System.Runtime.InteropServices;
using AmbientCare.Contracts.Readings;
using AmbientCare.Signals.Beats;
using AmbientCare.Signals.Intervals;

namespace AmbientCare.Care.Detectors;

/// <summary>
/// Turns the readings of one rr, ecg or ppg signal into beats and intervals, on a timeline that starts with the first reading.
/// Readings are laid end to end, whatever jitter their times have, until a time shows that some were lost.
/// </summary>
public sealed class HeartTrack(Signal signal)
{
    private const double UnsettledSeconds = 3.5;

    private readonly List<Interval> intervals = [];
    private readonly List<Beat> found = [];
    private readonly GapFinder gaps = new();
    private BeatDetector? detector;
    private Beat lastBeat;
    private double seconds, flushedSeconds, rateHz;

    public Signal Signal => signal;

    /// <summary>If set, is given every beat found in a waveform, before any cleaning.</summary>
    public ICollection<Beat>? Beats { get; init; }

    /// <summary>Why a waveform is giving no beats at present, if it is not.</summary>
    public string? Trouble => signal == Signal.Rr ? null
        : detector is null ? $"beats need even samples at {LowestRateHz} to {BeatDetector.HighestRateHz} Hz"
        : detector.Fault.Reason();

    /// <summary>The time up to which beats are known; a detector settles them a few seconds late.</summary>
    internal double KnownSeconds =>
        signal == Signal.Rr ? seconds : Math.Max(seconds - UnsettledSeconds, Math.Max(flushedSeconds, lastBeat.Seconds));

    private double LowestRateHz => signal == Signal.Ecg ? EcgBeatDetector.LowestRateHz : PpgBeatDetector.LowestRateHz;

    private IntervalSource Source => signal switch
    {
        Signal.Ecg => IntervalSource.Ecg,
        Signal.Ppg => IntervalSource.Ppg,
        _ => IntervalSource.Reported,
    };

    public void Take(Reading reading)
    {
        var gapSeconds = gaps.SecondsLostBefore(reading);
        seconds += gapSeconds;
        if (reading is IntervalReading reported)
        {
            foreach (var milliseconds in reported.Milliseconds)
                intervals.Add(new Interval(seconds += milliseconds / 1000, milliseconds));
        }
        else if (reading is WaveformReading waveform)
        {
            if (gapSeconds > 0 || !GapFinder.IsSameRate(waveform.Rate, rateHz))
                Restart(waveform.Rate);
            detector?.Push(waveform.Channels[0].Samples, found);
            KeepFound();
            seconds += detector is null ? (waveform.End - waveform.Start).TotalSeconds : waveform.Length / rateHz;
        }
    }

    /// <summary>Ends a recording, and gives all of its intervals, not yet cleaned.</summary>
    public IntervalSeries Finish()
    {
        Flush();
        return new IntervalSeries([.. intervals], Source);
    }

    internal void Flush()
    {
        detector?.Flush(found);
        KeepFound();
        flushedSeconds = seconds;
    }

    /// <summary>The intervals of the last so many seconds, not yet cleaned. Older ones are forgotten.</summary>
    internal IntervalSeries Latest(double lastSeconds)
    {
        var old = 0;
        while (old < intervals.Count && intervals[old].EndSeconds <= KnownSeconds - lastSeconds)
            old++;
        intervals.RemoveRange(0, old);
        return new IntervalSeries([.. intervals], Source);
    }

    private void Restart(double newRateHz)
    {
        Flush();
        rateHz = newRateHz;
        detector = rateHz < LowestRateHz || rateHz > BeatDetector.HighestRateHz ? null
            : signal == Signal.Ecg ? new EcgBeatDetector(rateHz)
            : new PpgBeatDetector(rateHz);
    }

    private void KeepFound()
    {
        foreach (var local in CollectionsMarshal.AsSpan(found))
        {
            var beat = local with { Seconds = flushedSeconds + local.Seconds };
            if (beat.Since(lastBeat) is { } interval)
                intervals.Add(interval);
            Beats?.Add(beat);
            lastBeat = beat;
        }
        found.Clear();
    }
}
