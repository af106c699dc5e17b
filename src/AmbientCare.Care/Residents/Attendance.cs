using AmbientCare.Care.Staff;
using AmbientCare.Care.Yaml;
using AmbientCare.Contracts;

namespace AmbientCare.Care.Residents;

public enum Presence
{
    Present,
    Away,
    Hospital,
}

/// <summary>The data of <c>resident.away</c> and <c>resident.back</c>.</summary>
internal sealed record PresenceChange(Presence Presence, DateTimeOffset? Until = null, string? By = null)
{
    public static PresenceChange Read(StaffRequest request, DateTimeOffset now)
    {
        var (word, known) = (request.Text("value") ?? "", Enum.GetValues<Presence>().ToDictionary(Wire.NameOf));
        return known.TryGetValue(word, out var presence)
            ? new PresenceChange(presence, presence == Presence.Present ? null : now + request.Duration("for"), request.By)
            : throw new InvalidDataException($"{Spelling.Quote(word)} is not a presence. {Spelling.Suggest(word, known.Keys)}");
    }
}

/// <summary>The data of <c>monitoring.paused</c>.</summary>
public sealed record Pause(DateTimeOffset Until, string Reason, string By)
{
    private static readonly TimeSpan Shortest = TimeSpan.FromMinutes(1);

    // No pause outlasts the shift of whoever asked for it by much.
    private static readonly TimeSpan Longest = TimeSpan.FromHours(8);

    internal static Pause Read(StaffRequest request, DateTimeOffset now) => new(
        request.Duration("for") is { } span && span >= Shortest && span <= Longest
            ? now + span
            : throw new InvalidDataException(
                $"Say how long to pause: \"for\" is a duration from {Durations.Format(Shortest)} to {Durations.Format(Longest)}."),
        request.Required("reason", "Say why monitoring is paused."),
        request.Required("by", "Say who pauses monitoring."));
}

/// <summary>The data of <c>monitoring.resumed</c>. It is by nobody when the time ran out.</summary>
internal sealed record Resumption(string? By);
