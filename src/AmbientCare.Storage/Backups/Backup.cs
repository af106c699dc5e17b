using System.IO.Compression;
using System.Security.Cryptography;
using AmbientCare.Care.Log;
using AmbientCare.Contracts;
using AmbientCare.Storage.Offices;

namespace AmbientCare.Storage.Backups;

/// <summary>Writes a backup. Each home is as it stood at one moment: its states then, and its log up to the same commit.</summary>
public sealed class Backup : IDisposable
{
    private readonly IncrementalHash hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
    private readonly BufferedStream lines;
    private long entries;
    private long states;

    private Backup(Stream output) => lines = new BufferedStream(new GZipStream(output, CompressionLevel.Optimal, leaveOpen: true), 1 << 16);

    /// <exception cref="InvalidDataException">No home is stored there.</exception>
    public static BackupSummary Write(StoreLocation location, Stream output, DateTimeOffset now, CancellationToken stop)
    {
        var homes = location.Homes();
        if (homes.Count == 0)
            throw new InvalidDataException($"No home is stored in {location}. Give the --data or --store that 'run' is given.");

        using var backup = new Backup(output);
        backup.Add(new() { AmbientCareBackup = new ArchiveTitle(StoreFormat.Current, now) });
        foreach (var home in homes)
        {
            using var office = location.OfficeOf(home);
            backup.AddHome(home, office, stop);
        }

        var accounts = location.Accounts.Read();
        if (accounts is not null)
            backup.Add(new() { Accounts = accounts });
        backup.Add(new() { Sha256 = Convert.ToHexStringLower(backup.hash.GetCurrentHash()) });
        return new BackupSummary(now, homes, backup.entries, backup.states, accounts is not null);
    }

    public void Dispose()
    {
        lines.Dispose();
        hash.Dispose();
    }

    private void AddHome(string id, IRecordsOffice office, CancellationToken stop)
    {
        var stored = office.Peek();
        Add(new() { Home = new ArchivedHome(id, stored.Marks) });
        foreach (var state in stored.States.Values.OrderBy(state => state.Key, StringComparer.Ordinal))
            Add(new() { State = ArchivedState.Of(state) });
        states += stored.States.Count;
        foreach (var entry in office.ReadAll(new LogQuery { Before = stored.Marks.Written + 1 }))
        {
            stop.ThrowIfCancellationRequested();
            Add(new() { Entry = entry });
            entries++;
        }
    }

    private void Add(ArchiveLine line)
    {
        var json = Wire.Encode(line);
        hash.AppendData(json);
        hash.AppendData("\n"u8);
        lines.Write(json);
        lines.Write("\n"u8);
    }
}
