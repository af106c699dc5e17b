using System.Net.Http.Json;
using System.Text.Json;
using AmbientCare.Access.Audit;
using AmbientCare.Access.Roles;
using AmbientCare.Actors.Asking;
using AmbientCare.Care.Audit;

namespace AmbientCare.Platform.Tests.Access;

public sealed class AuditTests(GuardedPlatform platform) : IClassFixture<GuardedPlatform>
{
    private const string Oak = "/api/v1/homes/oak";

    private static readonly DateTimeOffset Start = DateTimeOffset.UnixEpoch;

    [Fact]
    public async Task The_trail_tells_who_saw_and_did_what_and_goes_nowhere_else()
    {
        using var listener = await platform.ConnectAsync("administrator");
        await listener.SubscribeAsync("#");
        var kim = await platform.SignInAsync("kim", Role.Carer);
        await platform.SendAsync("POST /api/v1/session", new { account = "my secret words", password = "kim" });
        for (var polls = 0; polls < 3; polls++)
            await platform.SendAsync($"GET {Oak}/residents/ada", null, kim);
        await platform.SendAsync($"POST {Oak}/residents/ben/presence", new { value = "away", by = "nurse" }, kim);
        await platform.SendAsync($"POST {Oak}/alerts/a1/approve", null, kim);
        using var sensor = await platform.ConnectAsync("sensor");
        await sensor.PublishAsync("ambientcare/oak/sensors/ben-button/call", "true");
        await platform.SendAsync("DELETE /api/v1/session", null, kim);

        var trail = await TrailAsync("oak/audit", "administrator", until: "audit.signed-out");

        string[] expected =
        [
            "audit.account-changed oak : added kim as carer in oak",
            "audit.signed-in oak kim: over HTTP",
            "audit.refused oak : sign in over HTTP",
            $"audit.seen ada kim: GET {Oak}/residents/ada",
            $"audit.done ben kim: POST {Oak}/residents/ben/presence",
            $"audit.refused oak kim: POST {Oak}/alerts/a1/approve",
            "audit.refused oak sensor: publish to ambientcare/oak/sensors/ben-button/call",
            "audit.signed-out oak kim: over HTTP",
        ];
        Assert.Equal(expected.Order(), trail.Where(expected.Contains).Order());
        Assert.DoesNotContain("secret words", string.Concat(trail));
        Assert.Equal([expected[3]], await TrailAsync("oak/audit?account=KIM&resident=ada", "administrator", until: "audit.seen"));
        Assert.DoesNotContain("kim", string.Concat(await TrailAsync("elm/audit", "neighbour", until: "audit.refused")));
        await sensor.PublishAsync("ambientcare/oak/sensors/ada-button/call", "true");
        await listener.Messages.WaitForAsync(heard => heard.IsEvent("resident.called"));
        Assert.Equal("kim", $"{listener.Messages.Items.Single(heard => heard.IsEvent("resident.away")).Data.GetProperty("by")}");
        Assert.DoesNotContain("audit",
            string.Concat([.. listener.Messages.Items, .. (await platform.ListAsync("oak/events", "administrator")).Cast<object>()]));
    }

    [Fact]
    public async Task A_batch_or_a_note_that_comes_twice_is_written_once_and_a_long_run_of_them_holds_up_no_event()
    {
        using var client = await platform.ConnectAsync("neighbour");
        await client.SubscribeAsync("ambientcare/elm/events/#");
        var entry = new AuditEntry(AuditTypes.Done, DateTimeOffset.UtcNow.AddYears(1), new AuditDetail("twice", "something", null));
        var batch = new AuditBatch("one", [.. Enumerable.Repeat(entry, 1200)], [entry]);
        Task<int> Record(AuditBatch given) => platform.Lines[1].AskAsync(new RecordAudit(given), CancellationToken.None);

        int[] written = [await Record(batch), await Record(batch), await Record(new AuditBatch("two", [], [entry]))];
        await client.PublishAsync("ambientcare/elm/sensors/ada-button/call", "true");

        Assert.Equal([1201, 0, 0], written);
        await client.Messages.WaitForAsync(heard => heard.IsEvent("alert.raised"));
        var (found, next) = (0, "");
        do
        {
            using var answer = await platform.SendAsync(
                $"GET /api/v1/homes/elm/audit?account=twice&limit=500&after={next}", null, platform.As("neighbour"));
            var page = await answer.Content.ReadFromJsonAsync<JsonElement>();
            (found, next) = (found + page.GetProperty("items").GetArrayLength(), page.GetProperty("next").GetString());
        }
        while (next is not null);
        Assert.Equal(1201, found);
    }

    [Fact]
    public void Polling_is_told_at_once_and_then_counted_for_each_window()
    {
        var backlog = new AuditBacklog();
        List<int> counts = [];
        for (var second = 0; second < 4 * AuditBacklog.Window.TotalSeconds; second++)
        {
            counts.AddRange(backlog.Take(10, Start.AddSeconds(second)).Select(entry => entry.Detail.Count));
            if (second < 1000)
                backlog.Add(new AuditEntry(AuditTypes.Seen, Start.AddSeconds(second), new AuditDetail("kim", "GET", null)));
        }

        Assert.Equal([1, 899, 100], counts);
    }

    [Fact]
    public void Any_number_of_refusals_makes_few_entries_and_is_all_counted()
    {
        var backlog = new AuditBacklog();
        for (var i = 0; i < 50_000; i++)
            backlog.Add(new AuditEntry(AuditTypes.Refused, Start, new AuditDetail("sensor", $"publish to {i}", null)));

        var entries = backlog.Take(int.MaxValue, Start, closing: true);

        Assert.Equal((502, 50_000), (entries.Count, entries.Sum(entry => entry.Detail.Count)));
    }

    private async Task<List<string>> TrailAsync(string path, string who, string until)
    {
        using var timer = new PeriodicTimer(TimeSpan.FromMilliseconds(50));
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(2));
        while (true)
        {
            var lines = (await platform.ListAsync(path, who)).Select(entry =>
            {
                var data = entry.GetProperty("data");
                data.TryGetProperty("account", out var account);
                return $"{entry.GetProperty("type")} {entry.GetProperty("subject")} {account}: {data.GetProperty("what")}";
            }).ToList();
            if (lines.Exists(line => line.StartsWith(until, StringComparison.Ordinal)))
                return lines;
            await timer.WaitForNextTickAsync(patience.Token);
        }
    }
}
