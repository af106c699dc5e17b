using AmbientCare.Care.Detectors;

namespace AmbientCare.Care.Stress.Measuring;

/// <summary>
/// The last minute of each stream of findings. Sensors run a little ahead of or behind one another, or far behind with a backlog.
/// </summary>
internal sealed class RecentFindings
{
    private static readonly TimeSpan Minute = TimeSpan.FromSeconds(57);

    /// <summary>A stream whose latest finding is further than this from a moment says nothing about it.</summary>
    private static readonly TimeSpan Fresh = TimeSpan.FromSeconds(70);

    /// <summary>Streams stay in the order in which they appeared, and a later one must be this much better to be preferred.</summary>
    private const double ClearlyBetter = 0.15;

    private readonly List<List<Finding>> streams = [];

    public static bool SameStream(Finding a, Finding b) =>
        a.Sensor == b.Sensor && a.GetType() == b.GetType() && (a as HeartWindow)?.Signal == (b as HeartWindow)?.Signal;

    public void Add(Finding finding)
    {
        foreach (var stream in streams)
        {
            if (!SameStream(stream[0], finding))
                continue;
            while (stream.Count > 0 && (finding.Time - stream[0].Time).Duration() > Minute)
                stream.RemoveAt(0);
            stream.Add(finding);
            return;
        }

        streams.Add([finding]);
    }

    /// <summary>The best fresh heart window. Beats from a pulse wave are the least exact, so they come last among equals.</summary>
    public HeartWindow? Heart(DateTimeOffset time)
    {
        static double Merit(HeartWindow window) =>
            window.Quality - (window.Signal == Contracts.Readings.Signal.Ppg ? 2 * ClearlyBetter : 0);
        HeartWindow? best = null;
        foreach (var stream in streams)
        {
            if (stream[^1] is HeartWindow window && IsFresh(window, time) && (best is null || Merit(window) > Merit(best) + ClearlyBetter))
                best = window;
        }

        return best;
    }

    /// <summary>From the first sensor of its kind that is sending: two would not agree on levels, so they are never mixed.</summary>
    public T[] LastMinute<T>(DateTimeOffset time)
        where T : Finding
    {
        foreach (var stream in streams)
        {
            if (stream[^1] is T latest && IsFresh(latest, time))
                return [.. stream.Cast<T>()];
        }

        return [];
    }

    private static bool IsFresh(Finding finding, DateTimeOffset time) => (finding.Time - time).Duration() <= Fresh;
}
