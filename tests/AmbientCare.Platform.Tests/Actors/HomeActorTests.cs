using System.Text;
using Akka.Actor;
using Akka.Configuration;
using Akka.TestKit.Xunit2;
using AmbientCare.Actors;
using AmbientCare.Actors.Homes;
using AmbientCare.Care.Bus;
using AmbientCare.Care.Detectors;
using AmbientCare.Care.Homes;
using AmbientCare.Care.Log;
using AmbientCare.Care.Residents;
using AmbientCare.Care.Webhooks;
using AmbientCare.Contracts;
using AmbientCare.Contracts.Alerts;
using AmbientCare.Contracts.Readings;

namespace AmbientCare.Platform.Tests.Actors;

/// <summary>The home's actors on real threads. The test actor hears the events that are published and the acknowledgements.</summary>
public sealed class HomeActorTests() : TestKit(ConfigurationFactory.ParseString(Settings).WithFallback(PlatformSystem.Config))
{
    private const string Settings = $"akka.loglevel = OFF\n{PlatformSystem.SignalDispatcher}.regular-threads = 3";

    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(1);

    private static readonly Home Home = HomeFile.Parse(
        """
        home: h
        rooms: [{ id: room-1 }]
        residents: [{ id: ada, room: room-1 }, { id: ben, room: room-1 }]
        sensors:
          - { id: ada-strap, resident: ada, signals: [rr, call] }
          - { id: ben-strap, resident: ben, signals: [rr] }
        """,
        "h.yaml");

    private readonly FlakyStore store = new();
    private TestBus bus = null!;

    [Fact]
    public async Task A_detector_that_throws_starts_again_while_its_sibling_its_resident_and_the_neighbours_carry_on()
    {
        await StartAsync((sensor, _) =>
        [
            new DetectorPlan("fragile", () => new CountingDetector($"{sensor.Id} fragile", TestActor, throwsOn: 666)),
            new DetectorPlan("sturdy", () => new CountingDetector($"{sensor.Id} sturdy", TestActor, throwsOn: 0)),
        ]);
        foreach (var interval in new[] { 800, 666, 810 })
        {
            bus.Deliver("ada-strap/rr", $$"""{"values": [{{interval}}]}""");
            bus.Deliver("ben-strap/rr", $$"""{"values": [{{interval + 1}}]}""");
        }

        var seen = new List<Seen>();
        while (seen.Count < 11)
            seen.Add(await FishForMessageAsync<Seen>(_ => true, Patience));

        int[] CountsOf(string detector) => [.. seen.Where(one => one.Detector == detector).Select(one => one.Count)];
        Assert.Equal([1, 1], CountsOf("ada-strap fragile"));
        Assert.Equal([1, 2, 3], CountsOf("ada-strap sturdy"));
        Assert.Equal([1, 2, 3], CountsOf("ben-strap fragile"));

        bus.Deliver("ada-strap/call", "true");
        Assert.Equal(EventTypes.ResidentCalled, (await NextAlertAsync()).Cause);
    }

    [Fact]
    public async Task A_detector_that_keeps_throwing_is_brought_to_the_staffs_attention()
    {
        await StartAsync((_, _) => [new DetectorPlan("fragile", () => new CountingDetector("", TestActor, throwsOn: 666))]);
        for (var i = 0; i < 3; i++)
            bus.Deliver("ada-strap/rr", """{"values": [666]}""");

        var alert = await NextAlertAsync();

        Assert.Equal((Priority.Technical, "ada-strap"), (alert.Priority, alert.Subject));
        Assert.Contains("fragile detector keeps failing", alert.Message);
    }

    [Fact]
    public async Task A_call_is_in_the_store_before_it_is_acknowledged()
    {
        await StartAsync();
        bus.Deliver("ada-strap/call", "true", () => TestActor.Tell(store.Read(new() { Types = [EventTypes.ResidentCalled] }).Count));

        Assert.Equal(1, await FishForMessageAsync<int>(_ => true, Patience));
    }

    [Fact]
    public async Task A_checkpoint_that_fails_in_a_quiet_home_is_reported_without_waiting_for_a_call()
    {
        store.Checkpoint = () =>
        {
            store.IsFull = true;
            return false;
        };

        await StartAsync();

        Assert.Equal(EventTypes.PlatformFault, (await NextAlertAsync()).Cause);
    }

    [Fact]
    public async Task A_motion_detector_is_made_before_its_first_reading()
    {
        var made = new TaskCompletionSource<(string, Signal)>();
        IDetector Make(Sensor sensor, Signal signal)
        {
            made.SetResult((sensor.Id, signal));
            return new CountingDetector("", ActorRefs.Nobody, throwsOn: 0);
        }

        var home = HomeFile.Parse(
            """
            home: h
            rooms: [{ id: room-1 }]
            residents: [{ id: cy, room: room-1 }]
            sensors: [{ id: cy-patch, resident: cy, signals: [rr, acc] }]
            """,
            "h.yaml");

        await StartAsync((sensor, signal) => [new DetectorPlan("any", () => Make(sensor, signal))], home);

        Assert.Equal(("cy-patch", Signal.Acc), await made.Task.WaitAsync(Patience));
    }

    [Fact]
    public async Task While_the_store_fails_a_call_still_alerts_and_stays_unacknowledged_and_later_keeps_its_id()
    {
        await StartAsync();
        store.IsFull = true;
        var acknowledged = new TaskCompletionSource();
        bus.Deliver("ada-strap/call", "true", acknowledged.SetResult);

        Alert[] alerts = [await NextAlertAsync(), await NextAlertAsync()];
        Assert.Equal([EventTypes.PlatformFault, EventTypes.ResidentCalled], alerts.Select(alert => alert.Cause).Order());
        Assert.False(acknowledged.Task.IsCompleted);

        store.IsFull = false;
        await acknowledged.Task.WaitAsync(Patience);
        Assert.Equal(
            alerts.Select(alert => alert.Id),
            store.Read(new() { Types = [EventTypes.AlertRaised] }).Select(entry => entry.Event.DataAs<Alert>().Id));
    }

    [Fact]
    public async Task A_call_that_was_logged_just_before_a_crash_becomes_an_alert_after_it()
    {
        var called = new Step("h", "sensor:ada-strap", DateTimeOffset.UtcNow.AddHours(-3), 0)
            .Emit(EventTypes.ResidentCalled, new About("ada", "ada", "room-1"), new { });
        store.Commit(new Batch([new LogEntry(1, called)], [], new LogMarks(Written: 1, Followed: 0, Published: 0)));

        await StartAsync();

        Assert.Equal(called.Id, (await FishForMessageAsync<CloudEvent>(_ => true, Patience)).Id);
        Assert.Equal(called.Id, (await NextAlertAsync()).Event);
    }

    [Fact]
    public async Task A_stuck_detector_makes_the_gateway_shed_and_count_readings_but_never_a_call()
    {
        using var stuck = new ManualResetEventSlim();
        await StartAsync((_, _) => [new DetectorPlan("stuck",
            () => stuck.Wait(Patience) ? new CountingDetector("", ActorRefs.Nobody, 0) : throw new TimeoutException())]);
        for (var i = 0; i < 45_000; i++)
            bus.Deliver("ada-strap/rr", """{"values": [800]}""");
        bus.Deliver("ada-strap/call", "true");

        var heard = new List<CloudEvent>();
        while (heard.Count < 2)
        {
            heard.Add(
                await FishForMessageAsync<CloudEvent>(one => one.Type is EventTypes.AlertRaised or EventTypes.ReadingRefused, Patience));
        }

        stuck.Set();

        Assert.Equal(EventTypes.ResidentCalled, heard.Single(one => one.Type == EventTypes.AlertRaised).DataAs<Alert>().Cause);
        Assert.Equal("overload", heard.Single(one => one.Type == EventTypes.ReadingRefused).Data.GetProperty("cause").GetString());
    }

    [Fact]
    public async Task In_a_backlog_a_quick_detector_waits_for_a_slow_sibling_and_both_get_every_reading()
    {
        const int Readings = 200;
        using var slow = new ManualResetEventSlim();
        IDetector Counting(string name) => new CountingDetector(name, TestActor, throwsOn: 0);
        DetectorPlan[] siblings =
        [
            new("slow", () => slow.Wait(Patience) ? Counting("slow") : throw new TimeoutException()),
            new("quick", () => Counting("quick")),
        ];
        await StartAsync((sensor, _) => sensor.Resident == "ada" ? siblings : [new DetectorPlan("ben's", () => Counting("ben's"))]);
        List<Seen> seen = [];
        async Task HearAsync(string detector, int count)
        {
            while (!seen.Contains(new Seen(detector, count)))
                seen.Add(await FishForMessageAsync<Seen>(_ => true, Patience));
        }

        foreach (var strap in new[] { "ada-strap", "ben-strap" }.SelectMany(strap => Enumerable.Repeat(strap, Readings)))
            bus.Deliver($"{strap}/rr", """{"values": [800]}""");
        await HearAsync("ben's", Readings);
        await HearAsync("quick", 17);
        Assert.Equal(17, seen.Count(one => one.Detector == "quick"));

        slow.Set();

        await HearAsync("quick", Readings);
        await HearAsync("slow", Readings);
    }

    [Fact]
    public async Task A_home_whose_stored_state_cannot_be_read_stops_and_says_which()
    {
        store.Commit(new Batch([], [new SavedState("alerts", 0, "{"u8.ToArray())], default));
        var status = new HomeStatus();
        bus = new TestBus(TestActor);
        Watch(Sys.ActorOf(HomeActor.Props(Home, new HomePorts(bus, store, bus, TimeProvider.System), status)));

        await ExpectMsgAsync<Terminated>(Patience);
        Assert.Contains("alerts", (await Assert.ThrowsAsync<InvalidDataException>(() => status.Stopped)).Message);
    }

    private async Task StartAsync(Func<Sensor, Signal, IEnumerable<DetectorPlan>>? detectors = null, Home? home = null)
    {
        var status = new HomeStatus();
        bus = new TestBus(TestActor);
        var ports = new HomePorts(bus, store, bus, TimeProvider.System) { Detectors = detectors ?? DetectorPlan.For };
        Sys.ActorOf(HomeActor.Props(home ?? Home, ports, status));
        await status.FirstReady.WaitAsync(Patience);
    }

    private async Task<Alert> NextAlertAsync() =>
        (await FishForMessageAsync<CloudEvent>(happened => happened.Type == EventTypes.AlertRaised, Patience)).DataAs<Alert>();

    private sealed record Seen(string Detector, int Count);

    private sealed class CountingDetector(string name, IActorRef audience, double throwsOn) : IDetector
    {
        private int count;

        public void Observe(Reading reading, ICollection<Finding> findings) =>
            audience.Tell(
                ((IntervalReading)reading).Milliseconds[0] == throwsOn ? throw new ArithmeticException() : new Seen(name, ++count));
    }

    private sealed class TestBus(IActorRef audience) : IBus, IBusSession, IWebhookSender
    {
        private readonly TopicTree<IBusListener> listeners = new();

        public void Deliver(string sensorAndSignal, string payload, Action? acknowledged = null)
        {
            var message = new BusMessage($"{Home.Topics.Root}/sensors/{sensorAndSignal}", Encoding.UTF8.GetBytes(payload));
            listeners.Match(message.Topic)[0].Received(message, acknowledged ?? (() => { }));
        }

        public IBusSession Connect(BusClient client, IBusListener listener)
        {
            foreach (var filter in client.Filters)
                listeners.Add(filter, listener);
            listener.Connected();
            return this;
        }

        public void Publish(BusMessage message, Action<bool>? done = null)
        {
            if (message.ContentType == CloudEvent.ContentType)
                audience.Tell(Wire.Decode<CloudEvent>(message.Payload));
            done?.Invoke(true);
        }

        public void Post(WebhookPost post, Action<string?> done) => done(null);

        public void Subscribe(IReadOnlyList<string> filters) => throw new NotSupportedException();

        public ValueTask DisposeAsync() => ValueTask.CompletedTask;
    }
}
