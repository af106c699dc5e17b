using System.Text;
using AmbientCare.Access.Roles;
using AmbientCare.Actors.Asking;
using AmbientCare.Contracts;
using AmbientCare.Web.Access;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace AmbientCare.Web.Api;

/// <summary>What staff do. Each route hands its body to the decider that hears the <c>staff/</c> topic of the same name.</summary>
internal static class RequestRoutes
{
    private const int MaxBodyBytes = 16 << 10;

    private static readonly Verb[] OnAlerts =
    [
        new("acknowledge", "Say that someone is attending to it.", """{"by": "kim", "note": "On my way."}"""),
        new("resolve", "End it.", """{"by": "kim", "note": "Helped back to bed."}"""),
        new("shelve", "Quieten it for a time.", """{"for": "15m"}"""),
        new("approve", "Approve the dose that it asks about.", """{"by": "kim"}""", Permission.ApproveMedicine),
        new("decline", "Decline the dose that it asks about.", """{"by": "kim"}""", Permission.ApproveMedicine),
    ];

    private static readonly Verb[] OnResidents =
    [
        new("observations", "Enter vital signs.", """{"by": "kim", "temperature": 37.2, "spo2": 96, "consciousness": "A"}"""),
        new("rating", "Rate their stress from 0 to 100.", """{"value": 40}"""),
        new("dose", "Record a dose given by hand.", """{"item": "paracetamol-500", "by": "kim"}"""),
        new("presence", "Mark them present, away or in hospital.", """{"value": "away", "for": "2h"}"""),
        new("pause", "Pause their monitoring.", """{"for": "30m", "reason": "Bath", "by": "kim"}"""),
        new("resume", "End a pause.", """{"by": "kim"}"""),
        new("comfort", "Record something that staff did to calm them.", """{"action": "visit"}"""),
    ];

    public static void MapRequests(this RouteGroupBuilder home)
    {
        foreach (var verb in OnAlerts)
        {
            verb.Describe("Alert", home.MapPost($"/alerts/{{alert}}/{verb.Name}", async (AskedHome asked, string alert) =>
                await MakeAsync(asked, asked.Home.Topics.AlertRequest((await WardRoutes.FindAlertAsync(asked, alert)).Id, verb.Name))));
        }

        foreach (var verb in OnResidents)
        {
            verb.Describe("Resident", home.MapPost($"/residents/{{resident}}/{verb.Name}", (AskedHome asked, string resident) =>
                MakeAsync(asked, asked.Home.Topics.ResidentRequest(asked.Known(resident), verb.Name))));
        }
    }

    private static async Task<RequestOutcome> MakeAsync(AskedHome asked, string topic)
    {
        var outcome = await asked.AskAsync(new MakeRequest(topic, await ReadBodyAsync(asked.Http), asked.Http.Caller().Account));
        return outcome.Events.FirstOrDefault(happened => happened.Type == EventTypes.RequestRefused) is { } refused
            ? throw new BadHttpRequestException($"{refused.Data.GetProperty("reason")}", StatusCodes.Status422UnprocessableEntity)
            : outcome;
    }

    /// <summary>The body is taken as it is, whatever its content type says, since <c>curl -d</c> calls JSON a form.</summary>
    private static async Task<string> ReadBodyAsync(HttpContext http)
    {
        var body = new byte[MaxBodyBytes + 1];
        var length = await http.Request.Body.ReadAtLeastAsync(body, body.Length, throwOnEndOfStream: false, http.RequestAborted);
        return length <= MaxBodyBytes
            ? Encoding.UTF8.GetString(body, 0, length)
            : throw new BadHttpRequestException($"A request may be up to {MaxBodyBytes:N0} bytes.", StatusCodes.Status413PayloadTooLarge);
    }

    private sealed record Verb(string Name, string Summary, string Example, Permission Permission = Permission.GiveCare)
    {
        public void Describe(string of, RouteHandlerBuilder route) =>
            route.Needs(Permission).WithTags($"{of} requests").WithMetadata(new BodyExample(Example)).Named(Name, Summary);
    }
}
