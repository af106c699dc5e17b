using System.Buffers;
using System.Text;
using AmbientCare.Actors.Asking;
using AmbientCare.Care.Log;
using AmbientCare.Contracts;
using AmbientCare.Web.Access;
using Microsoft.AspNetCore.Http;

namespace AmbientCare.Web.Api;

/// <summary>
/// The log as server-sent events. It reads from the store at its client's pace, so a slow client costs no memory. It ends when the home
/// goes away, and the client resumes from the last id that it had.
/// </summary>
internal sealed class EventStream(AskedHome asked, LogQuery start) : IResult
{
    public const string ContentType = "text/event-stream";

    // A busy home commits a thousand times a second, which must not become as many reads for each client.
    private static readonly TimeSpan Breath = TimeSpan.FromMilliseconds(50);

    // A proxy ends a silent response, and a filter may match nothing for hours while the log is never idle.
    private static readonly TimeSpan CommentEvery = TimeSpan.FromSeconds(15);

    private Task commentDue = Task.Delay(CommentEvery);

    public async Task ExecuteAsync(HttpContext http)
    {
        (http.Response.ContentType, http.Response.Headers.CacheControl) = (ContentType, "no-store");
        http.Response.Headers["X-Accel-Buffering"] = "no";
        try
        {
            await http.Response.WriteAsync($"retry: 1000\nid: {start.After}\n\n", http.RequestAborted);
            for (var query = start; ; query = await SendPageAsync(query, http))
                http.RequestAborted.ThrowIfCancellationRequested();
        }
        catch (Exception ended) when (ended is OperationCanceledException or HomeAwayException)
        {
            // The response has begun, so ending it is all that is left to do.
        }
    }

    private async Task<LogQuery> SendPageAsync(LogQuery query, HttpContext http)
    {
        var (page, body) = (await asked.AskAsync(new ReadLog(query, Wait: true)), http.Response.BodyWriter);
        foreach (var entry in page.Entries)
        {
            if (http.Caller().Show(asked.Home.Id, entry.Event) is not { } shown)
                continue;
            Encoding.UTF8.GetBytes($"id: {entry.Sequence}\ndata: ", body);
            body.Write(Wire.Encode(shown));
            body.Write("\n\n"u8);
        }

        if (page.End <= query.After || commentDue.IsCompleted)
        {
            body.Write(": alive\n\n"u8);
            commentDue = Task.Delay(CommentEvery);
        }

        await body.FlushAsync(http.RequestAborted);
        if (page.Entries.Count < query.Limit)
            await Task.Delay(Breath, http.RequestAborted);
        return query with { After = page.Reached(query) };
    }
}
