using AmbientCare.Contracts.Readings;

namespace AmbientCare.Recordings.Playing;

/// <summary>Plays each kind of signal as a track of its own, and merges the tracks in time.</summary>
internal static class Player
{
    public static IEnumerable<Reading> Play(IReadOnlyList<RecordedSignal> signals, DateTimeOffset start, Excerpt excerpt)
    {
        // Beat-by-beat pressure travels inside the interval readings.
        var hasIntervals = signals.Any(signal => signal.Kind == Signal.Rr);
        var tracks = signals
            .GroupBy(signal => hasIntervals && signal is { Kind: Signal.Systolic, RateHz: null } ? Signal.Rr : signal.Kind!.Value)
            .Where(group => excerpt.Kinds?.Contains(group.Key) ?? true)
            .Select(group => Readings(new Track(group.Key, [.. group.OrderBy(signal => signal.Kind != group.Key)], start, excerpt)))
            .ToList();
        return tracks.Count == 0 ? [] : tracks.Aggregate(Merge);
    }

    private static IEnumerable<Reading> Readings(Track track) => track.Kind switch
    {
        Signal.Rr => Intervals(track),
        var kind when kind.IsWaveform() => WaveformCutter.Cut(track),
        _ => SpotValues(track),
    };

    private static IEnumerable<Reading> Intervals(Track track)
    {
        foreach (var block in track.Blocks())
        {
            for (var i = 0; i < block.Length; i++)
            {
                var (end, milliseconds) = (track.SecondsOf(block, i), track.Value(block, 0, i));
                if (end > track.Excerpt.ToSeconds + Track.SlackSeconds)
                    yield break;
                if (!(milliseconds > 0) || end - (milliseconds / 1000) < track.Excerpt.FromSeconds - Track.SlackSeconds)
                    continue;
                var systolic = block.Channels.Length > 1 ? track.Value(block, 1, i) : double.NaN;
                yield return new IntervalReading(track.TimeAt(end), [milliseconds]) { Systolic = systolic > 0 ? [systolic] : null };
            }
        }
    }

    /// <summary>At most one a second, however fast the file samples them.</summary>
    private static IEnumerable<Reading> SpotValues(Track track)
    {
        var next = track.Excerpt.FromSeconds;
        foreach (var block in track.Blocks())
        {
            for (var i = 0; i < block.Length; i++)
            {
                var (seconds, value) = (track.SecondsOf(block, i), track.Value(block, 0, i));
                if (seconds >= track.Excerpt.ToSeconds)
                    yield break;
                // Monitors write zero while they have no measurement.
                if (seconds < next - Track.SlackSeconds || !double.IsFinite(value) || value <= 0)
                    continue;
                next = seconds + 1;
                yield return new NumberReading(track.Kind, track.TimeAt(seconds), value);
            }
        }
    }

    private static IEnumerable<Reading> Merge(IEnumerable<Reading> first, IEnumerable<Reading> second)
    {
        using var other = second.GetEnumerator();
        var more = other.MoveNext();
        foreach (var reading in first)
        {
            for (; more && other.Current.End < reading.End; more = other.MoveNext())
                yield return other.Current;
            yield return reading;
        }

        for (; more; more = other.MoveNext())
            yield return other.Current;
    }
}
