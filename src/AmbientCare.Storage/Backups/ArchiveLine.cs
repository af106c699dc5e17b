using System.Text.Json;
using AmbientCare.Care.Log;
using AmbientCare.Contracts;

namespace AmbientCare.Storage.Backups;

/// <summary>
/// A backup is gzipped JSON, a line to a record: a title; each home, followed by its states and then its entries; the accounts; and the
/// SHA-256 of all the lines before. A line has just one of these.
/// </summary>
internal sealed record ArchiveLine
{
    public const int LongestBytes = 64 << 20;

    public ArchiveTitle? AmbientCareBackup { get; init; }

    public ArchivedHome? Home { get; init; }

    public ArchivedState? State { get; init; }

    public LogEntry? Entry { get; init; }

    public byte[]? Accounts { get; init; }

    public string? Sha256 { get; init; }
}

internal sealed record ArchiveTitle(int Format, DateTimeOffset Made);

internal sealed record ArchivedHome(string Id, LogMarks Marks);

internal sealed record ArchivedState(string Key, long Position, JsonElement Json)
{
    public static ArchivedState Of(SavedState state) => new(state.Key, state.Position, JsonElement.Parse(state.Json));

    public SavedState ToSaved() => new(Key, Position, Wire.Encode(Json));
}

/// <summary>What a backup holds.</summary>
public sealed record BackupSummary(DateTimeOffset Made, IReadOnlyList<string> Homes, long Entries, long States, bool HasAccounts)
{
    public override string ToString() =>
        $"{string.Join(", ", Homes)}: {Entries:N0} events, {States:N0} states and {(HasAccounts ? "the" : "no")} accounts";
}
