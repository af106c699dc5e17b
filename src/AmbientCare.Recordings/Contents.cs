namespace AmbientCare.Recordings;

/// <summary>What a format's reader found in a file.</summary>
internal sealed record Contents(string Format, DateTimeOffset? Start, IReadOnlyList<RecordedSignal> Signals)
{
    /// <summary>The full label of the channel that the user named, from a reader that had to look it up itself.</summary>
    public string? Named { get; init; }
}
