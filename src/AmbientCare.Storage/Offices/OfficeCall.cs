using AmbientCare.Care.Log;

namespace AmbientCare.Storage.Offices;

/// <summary>
/// One connection to an office's socket carries one of these as JSON, and an <see cref="OfficeAnswer"/> back. With neither a query nor a
/// resident, it asks for the states.
/// </summary>
internal sealed record OfficeCall(int Format, LogQuery? Read = null, string? Erase = null);

internal sealed record OfficeAnswer
{
    public IReadOnlyList<LogEntry> Entries { get; init; } = [];

    public IReadOnlyList<SentState> States { get; init; } = [];

    public LogMarks Marks { get; init; }

    public ErasureReport? Erased { get; init; }

    public string? Refusal { get; init; }
}

internal sealed record SentState(string Key, long Position, byte[] Json);
