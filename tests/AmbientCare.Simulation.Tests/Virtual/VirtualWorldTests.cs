using System.Text;
using AmbientCare.Care.Bus;
using AmbientCare.Care.Detectors;
using AmbientCare.Care.Residents;
using AmbientCare.Contracts;
using AmbientCare.Contracts.Readings;
using AmbientCare.Simulation.Running;
using AmbientCare.Simulation.Tests.Scenarios;
using AmbientCare.Simulation.Virtual;

namespace AmbientCare.Simulation.Tests.Virtual;

public sealed class VirtualWorldTests
{
    private static readonly TimeSpan Second = TimeSpan.FromSeconds(1);

    private readonly VirtualClock clock = new(DateTimeOffset.UnixEpoch);
    private readonly MemoryBroker broker;
    private readonly IBus bus;

    public VirtualWorldTests()
    {
        broker = new MemoryBroker(clock, new MessageFaults(new Topics("h"), seed: 1));
        bus = broker.Entrance(Second, _ => { });
    }

    [Fact]
    public void Timers_ring_in_order_of_time_and_then_of_setting_and_only_as_last_set()
    {
        List<string> rung = [];
        ITimer Set(string name, TimeSpan due, TimeSpan period) =>
            clock.CreateTimer(_ => rung.Add($"{name}{clock.Elapsed.Seconds}"), null, due, period);
        using var moved = Set("moved", Second, Timeout.InfiniteTimeSpan);
        using var repeating = Set("repeating", 2 * Second, 2 * Second);
        Set("disposed", Second, Second).Dispose();
        moved.Change(2 * Second, Timeout.InfiniteTimeSpan);

        clock.RunUntil(5 * Second);

        Assert.Equal(["repeating2", "moved2", "repeating4"], rung);
    }

    [Fact]
    public void Work_from_another_thread_ends_the_run()
    {
        var stranger = new Thread(() => clock.Post(() => { }));
        stranger.Start();
        stranger.Join();

        Assert.Contains("another thread", Assert.Throws<InvalidOperationException>(() => clock.RunUntil(Second)).Message);
    }

    [Fact]
    public async Task A_persistent_session_gets_again_what_it_did_not_acknowledge_and_what_it_missed_but_no_stream()
    {
        var (sender, _) = Connect(new BusClient("sender", []));
        var client = new BusClient("keeper", ["t/#"]) { Persistent = true };
        var (first, _) = Connect(client);
        Send(sender, "t/1", "acknowledged");
        Send(sender, "t/1", "ignored");
        await first.DisposeAsync();
        Send(sender, "t/1", "missed");
        sender.Publish(new BusMessage("t/1", "stream"u8.ToArray()) { Reliable = false });

        Assert.Equal(["ignored", "missed"], Connect(client).Heard);
    }

    [Fact]
    public async Task A_will_is_retained_and_flagged_so_only_for_those_who_come_later()
    {
        var (_, early) = Connect(new BusClient("early", ["t/+", "t/#"]));
        var (dying, _) = Connect(new BusClient("dying", []) { Will = new BusMessage("t/1", "gone"u8.ToArray()) { Retained = true } });

        await dying.DisposeAsync();

        Assert.Equal(["gone (retained)"], Connect(new BusClient("late", ["t/1"])).Heard);
        Assert.Equal(["gone"], early);
    }

    [Theory]
    [InlineData(false, new[] { "kept", "kept", "kept (retained)" })]
    [InlineData(true, new[] { "kept" })]
    public void An_outage_takes_nothing_and_forgets_only_if_told_to(bool forgets, string[] expected)
    {
        var (session, heard) = Connect(new BusClient("keeper", ["t/1"]) { Persistent = true });
        session.Publish(new BusMessage("t/1", "kept"u8.ToArray()) { Retained = true });
        clock.Settle();

        broker.GoDown(forgets);
        bool? taken = null;
        session.Publish(new BusMessage("t/1", "refused"u8.ToArray()), done => taken = done);
        broker.ComeUp();
        clock.RunUntil(Second);

        Assert.False(taken);
        Assert.Equal(expected, heard);
    }

    [Theory]
    [InlineData(true, "InvalidOperationException: It broke.")]
    [InlineData(false, "NullReferenceException")]
    public void An_exception_in_a_detector_or_a_decider_fails_the_scenario_and_is_shown(bool inDetector, string shown)
    {
        var result = ScenarioRun.Run(
            Story.Read("", "10s"),
            ports => ports with { Detectors = (_, _) => [new DetectorPlan("broken", () => new Broken(inDetector))] });

        Assert.False(result.Passed);
        Assert.Contains(shown, result.Failures);
    }

    [Fact]
    public void The_seed_alone_decides_a_run()
    {
        var scenario = Story.Read("steps: [{ at: 0s, messages: lost, rate: 0.1 }]");

        Assert.Equal(Story.Trace(scenario), Story.Trace(scenario));
        Assert.NotEqual(Story.Trace(scenario), Story.Trace(scenario with { Seed = 2 }));
    }

    private void Send(IBusSession sender, string topic, string text)
    {
        sender.Publish(new BusMessage(topic, Encoding.UTF8.GetBytes(text)));
        clock.Settle();
    }

    private (IBusSession Session, List<string> Heard) Connect(BusClient client)
    {
        var listener = new Listener([]);
        var session = bus.Connect(client, listener);
        clock.Settle();
        return (session, listener.Heard);
    }

    private sealed record Listener(List<string> Heard) : IBusListener
    {
        public void Connected()
        {
        }

        public void Disconnected(string reason)
        {
        }

        public void Received(BusMessage message, Action acknowledge)
        {
            Heard.Add(Encoding.UTF8.GetString(message.Payload) + (message.Retained ? " (retained)" : ""));
            if (Heard[^1] == "acknowledged")
                acknowledge();
        }
    }

    /// <summary>Throws, or else hands its resident a finding that makes them throw.</summary>
    private sealed class Broken(bool throws) : IDetector
    {
        public void Observe(Reading reading, ICollection<Finding> findings) =>
            findings.Add(throws ? throw new InvalidOperationException("It broke.") : null!);
    }
}
