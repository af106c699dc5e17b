using AmbientCare.Signals.Intervals;

namespace AmbientCare.Signals.Beats;

/// <summary>A heartbeat, <paramref name="Seconds"/> after the first sample: the R wave, or the steepest rise of a pulse.</summary>
/// <param name="IsClear">Whether the waveform around it is good enough to time an interval by.</param>
/// <param name="AfterGap">Whether beats just before it may have gone unseen, as at the start or after a fault.</param>
public readonly record struct Beat(double Seconds, bool IsClear, bool AfterGap)
{
    /// <summary>The interval from the beat before, or null across a gap.</summary>
    public Interval? Since(Beat previous)
    {
        var kind = IsClear && previous.IsClear ? IntervalKind.Normal : IntervalKind.PoorSignal;
        return AfterGap ? null : new Interval(Seconds, 1000 * (Seconds - previous.Seconds), kind);
    }
}
