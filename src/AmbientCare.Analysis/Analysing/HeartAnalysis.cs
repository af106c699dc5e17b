using AmbientCare.Care.Detectors;
using AmbientCare.Contracts.Readings;
using AmbientCare.Recordings;
using AmbientCare.Signals.Beats;
using AmbientCare.Signals.Intervals;
using AmbientCare.Signals.Variability;

namespace AmbientCare.Analysis.Analysing;

/// <summary>The beats of one channel, found as the live platform finds them, and all that follows from their intervals.</summary>
public sealed class HeartAnalysis
{
    private static readonly Signal[] BestFirst = [Signal.Ecg, Signal.Rr, Signal.Ppg];

    private readonly List<Beat> beats = [];
    private readonly string? trouble;
    private readonly double? irregularShare;

    private HeartAnalysis(Recording recording, RecordedSignal channel, bool cleaning)
    {
        Channel = channel;
        var track = new HeartTrack(channel.Kind!.Value) { Beats = beats };
        double? firstSeconds = null;
        foreach (var reading in ShortHoles.Bridged(recording.Play(DateTimeOffset.UnixEpoch, new Excerpt { Kinds = [track.Signal] })))
        {
            firstSeconds ??= (reading.Start - DateTimeOffset.UnixEpoch).TotalSeconds;
            track.Take(reading);
        }

        var found = track.Finish();
        var cleaned = found.Cleaned();
        (OffsetSeconds, trouble) = (firstSeconds ?? 0, track.Trouble);
        Series = cleaning
            ? cleaned
            : new([.. found.Intervals.Select(interval => interval with { Kind = IntervalKind.Normal })], found.Source);
        (Irregular, irregularShare) = (Rhythm.IsIrregular(cleaned), Rhythm.IrregularShare(cleaned));
        Variability = HrvMeasures.Of(Series);
    }

    public RecordedSignal Channel { get; }

    /// <summary>Its times start at <see cref="OffsetSeconds"/> into the recording.</summary>
    public IntervalSeries Series { get; }

    public double OffsetSeconds { get; }

    /// <summary>Null where there are too few clear beats to tell.</summary>
    public bool? Irregular { get; }

    public HrvMeasures Variability { get; }

    /// <summary>Every beat before cleaning, in seconds from the start of the recording.</summary>
    internal IEnumerable<double> BeatSeconds =>
        (Channel.Kind == Signal.Rr ? EndsOf(Series.Intervals) : beats.Select(beat => beat.Seconds))
            .Select(seconds => Math.Max(0, OffsetSeconds + seconds));

    internal int Count => Channel.Kind == Signal.Rr ? Series.Count : beats.Count;

    /// <summary>Why there is nothing to measure, if so.</summary>
    internal string? NoBeats => Count > 0 ? null : $"no beats in '{Channel.Label}': {trouble ?? "none stands out from the signal"}";

    /// <summary>The channel that the user named if it shows beats, or else the best that does. Null if none does.</summary>
    internal static HeartAnalysis? Of(Recording recording, bool cleaning) =>
        recording.Played.Where(signal => BestFirst.Contains(signal.Kind!.Value))
            .MinBy(signal => signal == recording.Named ? -1 : Array.IndexOf(BestFirst, signal.Kind!.Value)) is { } channel
            ? new HeartAnalysis(recording, channel, cleaning)
            : null;

    internal Part Beats(Part part)
    {
        const string TooFew = "too few clear beats";
        var covered = new IntervalSeries(EndToEnd(Series.Intervals), Series.Source);
        var rate = HeartRate.Between(covered, 0, covered.Seconds + 1e-6, Irregular == true);
        return (part with { Remarks = [new("channel", "Channel", Channel.Label)] }).With(
            new("count", Channel.Kind == Signal.Rr ? "Intervals" : "Beats found", "", Count),
            new("rejected", "Intervals rejected", "", Series.Rejected),
            new("heartRate", "Mean heart rate", "bpm", rate, TooFew),
            new("quality", "Share of time in normal intervals", "", Series.Quality),
            new("irregularShare", "Share of time in an irregular rhythm", "", irregularShare, TooFew));
    }

    internal Part Hrv(Part part) =>
        part.With([.. Variability.All.Select(each => new Quantity(each.Name, each.Title, each.Unit, each.Value, each.Reason))]);

    internal Part Wavelet(Part part)
    {
        const string Steady = "the heart rate does not vary";
        if (WaveletPowers.Of(Series) is not { } powers)
            return part.Skip($"needs 60 s of mostly normal beats, and there are {Series.NormalSeconds:0} s");
        return part.With(
            new("p1", "p1, 0.01–0.04 Hz", "bpm²", powers.P1),
            new("p2", "p2, 0.04–0.15 Hz", "bpm²", powers.P2),
            new("p3", "p3, 0.15–0.5 Hz", "bpm²", powers.P3),
            new("smi", "Sympathetic modulation index", "", powers.Smi, Steady),
            new("vmi", "Vagal modulation index", "", powers.Vmi, Steady),
            new("svi", "Sympathovagal index", "", powers.Svi, Steady));
    }

    /// <summary>A wristband may report only a third of the time, and what it does report still has a mean rate.</summary>
    private static Interval[] EndToEnd(IEnumerable<Interval> intervals)
    {
        var seconds = 0.0;
        return [.. intervals.Select(interval => interval with { EndSeconds = seconds += interval.Milliseconds / 1000 })];
    }

    private static IEnumerable<double> EndsOf(IReadOnlyList<Interval> intervals)
    {
        for (var i = 0; i < intervals.Count; i++)
        {
            if (i == 0 || !intervals[i].Follows(intervals[i - 1]))
                yield return intervals[i].StartSeconds;
            yield return intervals[i].EndSeconds;
        }
    }
}
