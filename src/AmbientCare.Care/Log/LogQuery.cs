using AmbientCare.Contracts;

namespace AmbientCare.Care.Log;

/// <summary>Which entries of a log to read. An entry must meet every condition that is given.</summary>
public sealed record LogQuery
{
    /// <summary>Only higher sequence numbers.</summary>
    public long After { get; init; }

    /// <summary>Only lower sequence numbers.</summary>
    public long? Before { get; init; }

    /// <summary>Fewer come back only when there are no more.</summary>
    public int Limit { get; init; } = 1000;

    /// <summary>Any of these; null for every type.</summary>
    public IReadOnlyList<string>? Types { get; init; }

    /// <summary>No type that starts with one of these, such as <c>audit.</c> or <c>stress.assessed</c>.</summary>
    public IReadOnlyList<string> ExceptPrefixes { get; init; } = [];

    public EventClass? Class { get; init; }

    public string? Subject { get; init; }

    public string? Resident { get; init; }

    /// <summary>Only what happened at this time or later.</summary>
    public DateTimeOffset? Since { get; init; }

    /// <summary>Only what happened before this time.</summary>
    public DateTimeOffset? Until { get; init; }

    /// <summary>Order is always by sequence number, never by time.</summary>
    public bool NewestFirst { get; init; }

    public bool Admits(string type) =>
        Types?.Contains(type) != false && (Class is null || EventClasses.Of(type) == Class)
        && !ExceptPrefixes.Any(prefix => type.StartsWith(prefix, StringComparison.Ordinal));

    public bool Admits(LogEntry entry) =>
        entry.Sequence > After && !(entry.Sequence >= Before) && Admits(entry.Event) && Admits(entry.Event.Type);

    /// <summary>The query for the page that follows the one which ended with this entry.</summary>
    public LogQuery Past(LogEntry last) => NewestFirst ? this with { Before = last.Sequence } : this with { After = last.Sequence };

    private bool Admits(CloudEvent happened) =>
        (Subject is null || happened.Subject == Subject) && (Resident is null || happened.Resident == Resident)
        && !(happened.Time < Since) && !(happened.Time >= Until);
}
