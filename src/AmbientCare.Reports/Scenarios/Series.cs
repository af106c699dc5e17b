namespace AmbientCare.Reports.Scenarios;

/// <summary>A signal over a whole run in fixed memory: the mean of each of a few hundred equal stretches.</summary>
internal sealed class Series(TimeSpan duration)
{
    private const int Stretches = 360;
    private static readonly TimeSpan LongestBridged = TimeSpan.FromMinutes(5);

    private readonly (float Sum, int Count)[] stretches = new (float, int)[Stretches];

    public void Add(TimeSpan at, double value)
    {
        if (at < TimeSpan.Zero || at > duration || !(Math.Abs(value) < 1e6))
            return;
        ref var stretch = ref stretches[Math.Min((int)(at / duration * Stretches), Stretches - 1)];
        stretch = (stretch.Sum + (float)value, stretch.Count + 1);
    }

    /// <summary>In seconds from the start. A silence breaks the line.</summary>
    public IEnumerable<(double X, double Y)> Points()
    {
        int? last = null;
        foreach (var (index, (sum, count)) in stretches.Index().Where(stretch => stretch.Item.Count > 0))
        {
            if (duration * (index - (last ?? index) - 1) / Stretches > LongestBridged)
                yield return (double.NaN, double.NaN);
            last = index;
            yield return (duration.TotalSeconds * (index + 0.5) / Stretches, sum / count);
        }
    }
}
