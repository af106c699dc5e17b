using AmbientCare.Access.Accounts;
using AmbientCare.Care.Bus;
using AmbientCare.Care.Homes;
using AmbientCare.Care.Log;
using AmbientCare.Care.Records;
using AmbientCare.Care.Records.Erasing;

namespace AmbientCare.Storage.Offices;

/// <summary>Works on a store that this process has open.</summary>
public sealed class DirectOffice(IHomeRecords store, IAccountStore accounts) : IRecordsOffice
{
    private const int EntriesPerStep = 32;

    /// <summary>If this process runs the home: stops it, does the work, and starts it again.</summary>
    public Action<Action>? WhileStopped { get; init; }

    public StoredHome Peek() => store.Peek();

    public IReadOnlyList<LogEntry> Read(LogQuery query) => store.Read(query);

    public ErasureReport Erase(Home home, string resident, IBus? broker, DateTimeOffset now)
    {
        var stored = store.Peek();
        var erasure = new Erasure(home, resident, store, stored, now);
        // Going on would take a working sensor's or device's id out of open alerts and timers.
        if (!erasure.FindsThem && home.Has(new About(resident)))
            throw new InvalidDataException($"'{resident}' is part of {home.Id}, but not a resident. Give the id of one who has left.");
        // On a stopped platform, this may be a second run that has only the broker left to clear.
        if (!erasure.FindsThem && (broker is null || WhileStopped is not null))
        {
            // An erasure that was cut off just before its purge looks the same as a mistyped id.
            var remain = string.Concat(store.Purge().Select(place => $"\nErased data may remain in: {place}"));
            throw new InvalidDataException(
                $"{home.Id} holds nothing about a resident '{resident}'. If their erasure was cut short, it is now complete. "
                + $"Otherwise check the id; capitals count.{remain}");
        }

        if (broker is not null)
            Courier.Deliver(broker, erasure.Retractions(stored));

        var (entries, states) = (0, 0);
        foreach (var some in erasure.Settled().Chunk(EntriesPerStep))
        {
            store.Forget(some);
            entries += some.Length;
        }

        void Finish() => store.Amend(latest =>
        {
            var rest = erasure.Finish(latest);
            (entries, states) = (entries + rest.Forgotten.Count, rest.Batch.Removed.Count + rest.Batch.States.Count);
            return rest;
        });

        // Noted first, since a second run would no longer find them.
        if (erasure.FindsThem)
            accounts.NoteErasure(home.Id, resident, now);
        if (WhileStopped is null)
            Finish();
        else
            WhileStopped(Finish);
        return new ErasureReport(entries, states, BrokerCleared: broker is not null, store.Purge());
    }

    public void Dispose() => store.Dispose();
}
