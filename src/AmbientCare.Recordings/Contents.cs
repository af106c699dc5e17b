namespace AmbientCare.Recordings;

/// <summary>What a format's reader found in a file.</summary>
internal sealed record Contents(string Format, DateTimeOffset? Start, IReadOnlyList<RecordedSignal> Signals);
