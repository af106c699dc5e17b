namespace AmbientCare.Access.SigningIn;

/// <summary>
/// A leaky bucket for each key: a <paramref name="burst"/> of tries, then one each <paramref name="interval"/>. One thread at a time.
/// </summary>
internal sealed class Allowance(int burst, TimeSpan interval)
{
    private const int SweepAt = 10_000;

    private readonly Dictionary<string, DateTimeOffset> emptyAt = [];

    /// <summary>How long until the next try; zero or less if it may be now.</summary>
    public TimeSpan Wait(string key, DateTimeOffset now) => emptyAt.GetValueOrDefault(key, now) - now - ((burst - 1) * interval);

    public void Take(string key, DateTimeOffset now)
    {
        // Tries are taken no faster than they can be hashed, so few keys are ever in debt at once.
        if (emptyAt.Count >= SweepAt)
        {
            foreach (var (idle, _) in emptyAt.Where(bucket => bucket.Value <= now))
                emptyAt.Remove(idle);
        }

        emptyAt[key] = (emptyAt.GetValueOrDefault(key) is var then && then > now ? then : now) + interval;
    }

    public void Refund(string key)
    {
        if (emptyAt.TryGetValue(key, out var then))
            emptyAt[key] = then - interval;
    }
}
