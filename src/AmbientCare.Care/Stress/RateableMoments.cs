using AmbientCare.Care.Stress.Baselines;

namespace AmbientCare.Care.Stress;

/// <summary>The moments lately scored, so that a rating given a little afterwards teaches the right one. They are not saved.</summary>
internal sealed class RateableMoments
{
    public static readonly TimeSpan Kept = TimeSpan.FromMinutes(30);

    private static readonly TimeSpan Reach = TimeSpan.FromMinutes(2);

    /// <summary>With the latest moment, one every two minutes is enough to be near any time, at a quarter of the memory.</summary>
    private readonly List<Comparison> moments = [];

    public void Add(Comparison comparison)
    {
        if (moments is [.., var earlier, var latest] && latest.Moment.Time - earlier.Moment.Time < Reach)
            moments.RemoveAt(moments.Count - 1);
        moments.RemoveAll(kept => Apart(kept, comparison.Moment.Time) > Kept + Reach);
        moments.Add(comparison);
    }

    public Comparison? Nearest(DateTimeOffset time) => moments.Where(kept => Apart(kept, time) <= Reach).MinBy(kept => Apart(kept, time));

    private static TimeSpan Apart(Comparison kept, DateTimeOffset time) => (kept.Moment.Time - time).Duration();
}
