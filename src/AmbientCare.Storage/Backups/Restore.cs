using AmbientCare.Access.Accounts;
using AmbientCare.Care.Log;
using AmbientCare.Care.Records;
using AmbientCare.Care.Yaml;

namespace AmbientCare.Storage.Backups;

/// <summary>A backup that has been read to its end and found whole.</summary>
public sealed class Restore : IDisposable
{
    private readonly FileStream file;
    private readonly string path;

    /// <exception cref="InvalidDataException">It is damaged, cut short, or from a newer version.</exception>
    public Restore(string path, CancellationToken stop)
    {
        this.path = File.Exists(path) ? path : throw new InvalidDataException($"There is no file {path}.");
        file = File.OpenRead(path);
        try
        {
            Summary = file.CanSeek
                ? Survey(stop)
                : throw new InvalidDataException($"{path} is read twice, so it must be a file, not a pipe.");
        }
        catch
        {
            file.Dispose();
            throw;
        }
    }

    public BackupSummary Summary { get; }

    /// <summary>Each home is replaced whole or not at all. Homes that the backup does not have are left alone.</summary>
    /// <exception cref="InvalidDataException">Something would be overwritten, and <paramref name="replace"/> is not given.</exception>
    public void Into(StoreLocation location, bool replace, CancellationToken stop)
    {
        if (!replace)
            RequireNothingOverwritten(location);
        Dictionary<string, IHomeRecords> stores = [];
        try
        {
            // A running home has its files locked, and that must be found before any other is touched.
            foreach (var home in Summary.Homes.Intersect(location.Homes()))
                stores[home] = location.Open(home);
            var (_, accounts) = Walk((home, stored, log) => (stores.GetValueOrDefault(home) ?? (stores[home] = location.Open(home)))
                .Replace(stored, log), stop);
            if (accounts is not null)
                location.Accounts.PutBack(accounts, Summary.Homes);
        }
        finally
        {
            foreach (var store in stores.Values)
                store.Dispose();
        }
    }

    public void Dispose() => file.Dispose();

    private static IEnumerable<LogEntry> Entries(ArchiveReader reader, long written, CancellationToken stop)
    {
        var last = 0L;
        foreach (var entry in reader.Take(line => line.Entry))
        {
            stop.ThrowIfCancellationRequested();
            last = entry.Sequence > last && entry.Sequence <= written ? entry.Sequence : throw reader.Flaw("an event is out of order");
            yield return entry;
        }
    }

    private void RequireNothingOverwritten(StoreLocation location)
    {
        var there = Summary.Homes.Intersect(location.Homes(), StringComparer.OrdinalIgnoreCase).Select(home => $"the home {home}").ToList();
        if (Summary.HasAccounts && location.Accounts.Read() is not null)
            there.Add("accounts");
        if (there.Count > 0)
        {
            throw new InvalidDataException(
                $"{location} already holds {string.Join(" and ", there)}. Nothing was restored. Add --replace to overwrite.");
        }
    }

    private BackupSummary Survey(CancellationToken stop)
    {
        var (homes, entries, states) = (new List<string>(), 0L, 0L);
        var (title, accounts) = Walk((home, stored, log) =>
        {
            homes.Add(home);
            (entries, states) = (entries + log.LongCount(), states + stored.States.Count);
        }, stop);
        return new BackupSummary(title.Made, homes, entries, states, accounts is not null);
    }

    /// <summary>Whoever is given a home must read its log to the end.</summary>
    private (ArchiveTitle Title, byte[]? Accounts) Walk(Action<string, StoredHome, IEnumerable<LogEntry>> take, CancellationToken stop)
    {
        using var reader = new ArchiveReader(file, path);
        var title = reader.Begin();
        foreach (var (id, marks) in reader.Take(line => line.Home))
        {
            if (!Ids.IsValid(id))
                throw reader.Flaw("a home's id is not one");
            Dictionary<string, SavedState> states = [];
            foreach (var state in reader.Take(line => line.State))
                states[state.Key] = state.ToSaved();
            take(id, new StoredHome(states, marks), Entries(reader, marks.Written, stop));
        }

        var accounts = reader.Take(line => line.Accounts).LastOrDefault();
        reader.End();
        return (title, accounts);
    }
}
