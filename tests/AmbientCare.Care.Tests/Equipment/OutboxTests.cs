using System.Text;
using AmbientCare.Care.Alerts;
using AmbientCare.Care.Log;
using AmbientCare.Care.Webhooks;
using AmbientCare.Contracts;
using AmbientCare.Contracts.Alerts;

namespace AmbientCare.Care.Tests.Equipment;

public class OutboxTests
{
    private const string Refused = "it answered 503";

    private Bench outbox = Webhook("");
    private int answered;

    [Fact]
    public void An_alert_is_posted_under_one_id_until_it_is_taken_even_across_a_restart()
    {
        var raised = Tell("a", Priority.High);
        Keep(Refused, seconds: 5);
        outbox.Restart(downSeconds: 600);
        answered = outbox.Posts.Count;
        Keep(failure: null, seconds: 600);

        Assert.Equal([0, 1, 3, 605], outbox.Posts.Select(post => (post.Time - raised.Time).TotalSeconds));
        Assert.All(outbox.Posts, post => Assert.Equal((raised.Id, raised.Id), (post.Id, Wire.Decode<CloudEvent>(post.Body).Id)));
    }

    [Fact]
    public void A_high_alert_goes_at_once_though_others_hang()
    {
        for (var i = 0; i < 20; i++)
            Tell($"low-{i}", Priority.Low);
        var high = Tell("call", Priority.High);
        outbox.Pass(5);
        Assert.Equal(5, outbox.Posts.Count);
        Assert.Equal(high.Id, outbox.Posts[^1].Id);
    }

    [Fact]
    public void News_of_one_alert_arrives_in_order()
    {
        string[] types = [EventTypes.AlertRaised, EventTypes.AlertAcknowledged, EventTypes.AlertResolved];
        var told = types.Select(type => Tell("a", type: type).Id).ToList();
        Keep(Refused, seconds: 10);
        Keep(failure: null, seconds: 20);
        Assert.Equal(told, outbox.Posts.Select(post => post.Id).Distinct());
        Assert.Equal(told, outbox.Posts.TakeLast(3).Select(post => post.Id));
    }

    [Fact]
    public void A_phone_rings_loudest_for_a_high_alert_and_not_for_one_that_is_over()
    {
        outbox = Webhook(", format: ntfy");
        Tell("a", Priority.High);
        Keep(Refused, seconds: 1);
        Tell("a", Priority.High, EventTypes.AlertResolved);
        Keep(failure: null, seconds: 60);

        Assert.Equal(
            [("HIGH: room-1", "5"), ("HIGH: room-1 (resolved)", "1")],
            outbox.Posts.Select(post => (post.Headers["Title"], post.Headers["Priority"])).Distinct());
        Assert.Equal(("1", "Go to ada."), (outbox.Posts[^1].Headers["Priority"], Encoding.UTF8.GetString(outbox.Posts[^1].Body)));
    }

    [Theory]
    [InlineData("carer", Priority.High, false)]
    [InlineData("nurse", Priority.Low, false)]
    [InlineData("nurse", Priority.Medium, true)]
    [InlineData("manager", Priority.High, true)]
    public void A_receiver_hears_what_has_climbed_to_its_link_and_is_urgent_enough(string link, Priority priority, bool heard)
    {
        outbox = Webhook(", notify: nurse, least-priority: medium");
        outbox.Follow(EventTypes.AlertEscalated, "ada", AlertOf("a", priority) with { Notify = link });
        Assert.Equal(heard, outbox.Posts.Count == 1);
    }

    [Fact]
    public void A_receiver_that_keeps_failing_is_one_technical_alert_which_it_is_not_sent()
    {
        var raised = Tell("a", Priority.High);
        Keep(Refused, seconds: 25);
        Assert.Empty(outbox.Events);
        Keep(Refused, seconds: 600);
        var need = outbox.Told(EventTypes.AttentionNeeded).Single().DataAs<AttentionNeeded>();
        Assert.Equal((Priority.Technical, "Alerts are not reaching w: it answered 503."), (need.Priority, need.Message));

        outbox.Follow(EventTypes.AlertRaised, "h", AlertOf("b", need.Priority) with { Cause = need.Cause, Detail = need.Detail });
        Keep(failure: null, seconds: 60);
        Assert.All(outbox.Posts, post => Assert.Equal(raised.Id, post.Id));
        Assert.Single(outbox.Told(EventTypes.AttentionWithdrawn));
    }

    [Fact]
    public void A_full_queue_drops_the_least_urgent_and_says_so()
    {
        Tell("call", Priority.High);
        var oldestLow = Tell("low", Priority.Low);
        for (var i = 1; i < Outbox.MostWaiting; i++)
            Tell($"low-{i}", Priority.Low);
        Assert.Equal(oldestLow.Id, outbox.Told(EventTypes.WebhookDropped).Single().DataAs<WebhookNews>().Event);
    }

    [Fact]
    public void What_is_refused_for_a_day_is_dropped()
    {
        Tell("a");
        outbox.Pass(24 * 3600);
        Keep(Refused, seconds: 600);
        Assert.Single(outbox.Posts);
        Assert.Single(outbox.Told(EventTypes.WebhookDropped));
    }

    [Fact]
    public void The_heartbeat_stops_while_the_broker_cannot_be_heard()
    {
        outbox = new Bench("home: h\nheartbeat: { url-env: URL, every: 1m }", "heartbeat");
        Keep(failure: null, seconds: 70);
        outbox.Follow(EventTypes.PlatformFault, "h", new PlatformFault(PlatformFault.Store, "full"));
        Keep(failure: null, seconds: 60);
        outbox.Follow(EventTypes.PlatformFault, "h", new PlatformFault(PlatformFault.Broker, "gone"));
        Keep(failure: null, seconds: 600);
        outbox.Reconnect();

        Assert.Equal([0, 60, 120, 730], outbox.Posts.Select(post => (post.Time - outbox.Posts[0].Time).TotalSeconds));
    }

    private static Bench Webhook(string keys) => new($"home: h\nwebhooks: [{{ id: w, url-env: URL{keys} }}]", "webhook:w");

    private Alert AlertOf(string id, Priority priority) => new()
    {
        Id = id,
        Priority = priority,
        Cause = EventTypes.ResidentCalled,
        Subject = "ada",
        Room = "room-1",
        Message = "Go to ada.",
        Event = "e",
        Rule = "r",
        Raised = outbox.Now,
        Notify = "carer",
    };

    private CloudEvent Tell(string id, Priority priority = Priority.Medium, string type = EventTypes.AlertRaised) =>
        outbox.Follow(type, "ada", AlertOf(id, priority));

    /// <summary>The receiver answers every post in this way for a while.</summary>
    private void Keep(string? failure, int seconds)
    {
        for (var second = 0; second < seconds; second++)
        {
            outbox.Pass(0);
            while (answered < outbox.Posts.Count)
                outbox.Take(new PostEnded(outbox.Posts[answered++].Id, failure));
            outbox.Pass(1);
        }
    }
}
