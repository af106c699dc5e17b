using AmbientCare.Care.Audit;

namespace AmbientCare.Access.Audit;

/// <summary>
/// What one home's audit trail is yet to be told. What is done is told each time. A page polls and a sensor retries, so anything else
/// is told at once and then, while it goes on, once in each <see cref="Window"/> with a count.
/// </summary>
internal sealed class AuditBacklog
{
    public static readonly TimeSpan Window = TimeSpan.FromMinutes(15);

    private const int MostWaiting = 100_000;
    private const int MostKindsOfRefusal = 500;
    private const int MostKinds = 20_000;

    private readonly Queue<AuditEntry> waiting = [];
    private readonly Dictionary<Kind, int> repeats = [];
    private readonly Queue<(Kind Kind, DateTimeOffset Ends)> windows = [];
    private readonly Lock gate = new();
    private int kindsOfRefusal;
    private int lost;

    public void Add(AuditEntry entry)
    {
        lock (gate)
        {
            if (entry.Type is AuditTypes.Done or AuditTypes.SignedOut)
            {
                Enqueue(entry);
                return;
            }

            var kind = new Kind(entry with { Time = default });
            // Strangers must not be able to fill the disk, nor crowd out what was seen.
            if (!repeats.ContainsKey(kind) && (kind.IsRefusal ? kindsOfRefusal >= MostKindsOfRefusal : repeats.Count >= MostKinds))
                kind = new Kind(kind.Entry with { Detail = new(entry.Detail.Account, "more than can be listed", null), Resident = null });
            if (repeats.TryGetValue(kind, out var count))
                repeats[kind] = count + 1;
            else
                Open(kind, count: 1, entry.Time);
        }
    }

    /// <summary>With <paramref name="closing"/>, counts are told without waiting for their windows to end.</summary>
    public List<AuditEntry> Take(int most, DateTimeOffset now, bool closing = false)
    {
        lock (gate)
        {
            for (var left = windows.Count; left > 0 && (closing || windows.Peek().Ends <= now); left--)
            {
                var (kind, _) = windows.Dequeue();
                repeats.Remove(kind, out var count);
                kindsOfRefusal -= kind.IsRefusal ? 1 : 0;
                if (count > 0)
                    Open(kind, count, now);
            }

            List<AuditEntry> taken = lost == 0 ? [] : [new(AuditTypes.Done, now, new(null, "lost while the home was away", null, lost))];
            lost = 0;
            while (taken.Count < most && waiting.TryDequeue(out var entry))
                taken.Add(entry);
            return taken;
        }
    }

    private void Open(Kind kind, int count, DateTimeOffset now)
    {
        Enqueue(kind.Entry with { Time = now, Detail = kind.Entry.Detail with { Count = count } });
        repeats[kind] = 0;
        kindsOfRefusal += kind.IsRefusal ? 1 : 0;
        windows.Enqueue((kind, now + Window));
    }

    private void Enqueue(AuditEntry entry)
    {
        if (waiting.Count < MostWaiting)
            waiting.Enqueue(entry);
        else
            lost += entry.Detail.Count;
    }

    /// <summary>An entry but for its time.</summary>
    private readonly record struct Kind(AuditEntry Entry)
    {
        public bool IsRefusal => Entry.Type == AuditTypes.Refused;
    }
}
