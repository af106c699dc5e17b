using System.Text.Json.Serialization;
using AmbientCare.Access.Roles;
using AmbientCare.Actors.Asking;
using AmbientCare.Care.Log;
using AmbientCare.Care.Yaml;
using AmbientCare.Contracts;
using AmbientCare.Web.Access;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace AmbientCare.Web.Api;

/// <summary>
/// A page of the log. Since the log grows, every page with something on it has a <paramref name="Next"/>. <paramref name="Cursor"/> is
/// how far the log was searched, and is there even when nothing was found.
/// </summary>
internal sealed record EventListing(
    IReadOnlyList<CloudEvent> Items, [property: JsonIgnore(Condition = JsonIgnoreCondition.Never)] string? Next, string? Cursor);

/// <summary>The home's log: in pages, as a live stream, and as one resident's timeline.</summary>
internal static class EventRoutes
{
    private static readonly string[] NotInATimeline =
    [
        .. EventCatalog.Types.Where(type => type.EndsWith(".assessed", StringComparison.Ordinal)),
        EventTypes.StressDescribed, EventTypes.CommandAccepted, EventTypes.AttentionNeeded, EventTypes.AttentionWithdrawn,
        EventClasses.AuditPrefix,
    ];

    public static void MapEvents(this RouteGroupBuilder home)
    {
        var log = home.MapGroup("").WithTags("Events");
        log.MapGet("/events", ListAsync).Needs(Permission.ReadEvents).Named("listEvents", "The log as CloudEvents, the oldest first.");
        log.MapGet("/events/stream", StreamAsync).Needs(Permission.ReadEvents).Produces<CloudEvent>(contentType: EventStream.ContentType)
            .Named("streamEvents", "Server-sent events from now, or from 'after' or Last-Event-ID. Each one's id is its cursor.");
        log.MapGet("/residents/{resident}/timeline", TimelineAsync)
            .Named("getTimeline", "What happened to a resident and what was done, the newest first, without routine assessments.");
    }

    /// <summary>How far a forward query has got. A page that is not full has looked at the whole log.</summary>
    public static long Reached(this LogPage page, LogQuery query) =>
        page.Entries.Count == query.Limit ? page.Entries[^1].Sequence : Math.Max(page.End, query.After);

    private static async Task<EventListing> ListAsync(
        AskedHome asked, string[] type, string? subject, string? resident, string? after, string? limit)
    {
        var query = Filter(asked, type, subject, resident) with { After = Queries.Sequence(after) ?? 0, Limit = Queries.Limit(limit) };
        var page = await asked.AskAsync(new ReadLog(query));
        CheckWithin(page.End, query.After);
        var cursor = $"{page.Reached(query)}";
        return new(Shown(asked, page.Entries), page.Entries.Count > 0 ? cursor : null, cursor);
    }

    private static async Task<IResult> StreamAsync(AskedHome asked, string[] type, string? subject, string? resident, string? after)
    {
        // A browser that reconnects repeats its first address, so the header knows better.
        var start = Queries.Sequence(asked.Http.Request.Headers["Last-Event-ID"]) ?? Queries.Sequence(after);
        var query = Filter(asked, type, subject, resident);
        var end = (await asked.AskAsync(new ReadLog(new LogQuery { After = long.MaxValue }))).End;
        CheckWithin(end, start ?? end);
        return new EventStream(asked, query with { After = start ?? end });
    }

    private static async Task<EventListing> TimelineAsync(AskedHome asked, string resident, string? after, string? limit)
    {
        var query = new LogQuery
        {
            Resident = asked.Known(resident),
            ExceptPrefixes = NotInATimeline,
            NewestFirst = true,
            Before = Queries.Sequence(after),
            Limit = Queries.Limit(limit),
        };
        var entries = (await asked.AskAsync(new ReadLog(query))).Entries;
        return new(Shown(asked, entries), entries.Count == query.Limit ? $"{entries[^1].Sequence}" : null, Cursor: null);
    }

    private static LogQuery Filter(AskedHome asked, string[] type, string? subject, string? resident)
    {
        var (caller, home) = (asked.Http.Caller(), asked.Home.Id);
        var wanted = type.SelectMany(list => list.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries))
            .SelectMany(Expand).Distinct().ToList();
        var granted = caller.May(Permission.SeeWard, home)
            ? null
            : caller.Grants.Where(grant => grant.Covers(home)).SelectMany(grant => grant.Events).Distinct().ToList();
        return new LogQuery
        {
            Types = wanted.Count == 0 ? granted : [.. wanted.Intersect(granted ?? wanted)],
            ExceptPrefixes = [EventClasses.AuditPrefix],
            Subject = Queries.Text(subject, nameof(subject)),
            Resident = Queries.Text(resident, nameof(resident)),
        };
    }

    /// <summary>A misspelt type would otherwise look like a quiet home.</summary>
    private static List<string> Expand(string pattern)
    {
        bool Matches(string type) => pattern is [.. var start, '*'] ? type.StartsWith(start, StringComparison.Ordinal) : type == pattern;
        return EventCatalog.Types.Where(Matches).ToList() is [_, ..] types
            ? types
            : throw new BadHttpRequestException(
                $"{Spelling.Quote(pattern)} is not a type of event. {Spelling.Suggest(pattern, EventCatalog.Types)}");
    }

    private static void CheckWithin(long end, long after)
    {
        if (after > end)
        {
            throw new BadHttpRequestException(
                $"The cursor {after} is past the end of the log, {end}. The home may have been restored from a backup. Start again.");
        }
    }

    private static List<CloudEvent> Shown(AskedHome asked, IEnumerable<LogEntry> entries) =>
        [.. entries.Select(entry => asked.Http.Caller().Show(asked.Home.Id, entry.Event)).OfType<CloudEvent>()];
}
