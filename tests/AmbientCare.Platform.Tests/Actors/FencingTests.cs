using System.Text;
using Akka.Configuration;
using Akka.TestKit.Xunit2;
using AmbientCare.Actors;
using AmbientCare.Actors.Homes;
using AmbientCare.Care.Bus;
using AmbientCare.Care.Homes;
using AmbientCare.Care.Log;
using AmbientCare.Contracts;

namespace AmbientCare.Platform.Tests.Actors;

/// <summary>A home under its keeper, when another holder takes its store.</summary>
public sealed class FencingTests() : TestKit(ConfigurationFactory.ParseString("akka.loglevel = OFF").WithFallback(PlatformSystem.Config))
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(1);

    private static readonly Home Home = HomeFile.Parse(
        """
        home: h
        rooms: [{ id: room-1 }]
        residents: [{ id: ada, room: room-1 }]
        sensors: [{ id: button, resident: ada, signals: [call] }]
        """,
        "h.yaml");

    private readonly MemoryStore store = new();
    private readonly RecordingBus bus = new();
    private readonly Inbox<bool> verdicts = new();
    private volatile bool isStillOurs = true;

    [Theory]
    [InlineData("true")]
    [InlineData("false")]
    public async Task A_fenced_home_neither_publishes_nor_acknowledges_whether_or_not_it_has_anything_to_store(string value)
    {
        var run = await StartAsync();
        TakeOver();
        var acknowledged = false;

        bus.Main.Listener.Received(new BusMessage($"{Home.Topics.Root}/sensors/button/call", Encoding.UTF8.GetBytes(value)),
            () => acknowledged = true);

        await Assert.ThrowsAsync<FencedException>(() => run.Stopped.WaitAsync(Patience));
        Assert.False(acknowledged);
        Assert.DoesNotContain(bus.Published.Items, message => message.ContentType == CloudEvent.ContentType);
    }

    [Fact]
    public async Task A_fenced_home_does_not_connect_again_to_take_back_its_client_id()
    {
        await StartAsync();
        Assert.True(await bus.Main.Client.MayConnect!());

        TakeOver();

        Assert.False(await bus.Main.Client.MayConnect!());
    }

    [Fact]
    public async Task An_idle_home_notices_and_starts_again_only_once_it_is_rightly_this_nodes()
    {
        var run = await StartAsync();
        var successor = TakeOver();

        await Assert.ThrowsAsync<FencedException>(() => run.Stopped.WaitAsync(Patience));
        await verdicts.WaitForAsync(verdict => !verdict, count: 2);
        successor.Verify();

        isStillOurs = true;
        await bus.Published.WaitForAsync(message => message.Topic == Home.Topics.Status, count: 2);
        Assert.Throws<FencedException>(successor.Verify);
    }

    private async Task<HomeStatus> StartAsync()
    {
        var hosted = new HostedHome(Home, new HomePorts(bus, store, bus, TimeProvider.System));
        Sys.ActorOf(HomeKeeper.Props(hosted, () =>
        {
            var verdict = isStillOurs;
            verdicts.Add(verdict);
            return Task.FromResult(verdict);
        }));
        await bus.Published.WaitForAsync(message => message.Topic == Home.Topics.Status);
        return hosted.Run!;
    }

    private MemoryStore TakeOver()
    {
        isStillOurs = false;
        var successor = store.AnotherHolder();
        successor.Load();
        return successor;
    }
}
