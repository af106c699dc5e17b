using System.CommandLine;
using System.Net;
using AmbientCare.Care.Bus;
using AmbientCare.Cli.Running;
using AmbientCare.Mqtt;
using AmbientCare.Simulation.Demo;
using AmbientCare.Simulation.Household;
using AmbientCare.Storage;

namespace AmbientCare.Cli.Demo;

internal static class DemoCommand
{
    public static Command Create()
    {
        var command = new Command("demo", "Run a simulated home, the broker, the store and the staff page in one process.");
        var speed = new SpeedFlag(command, usual: 10, "How many times faster than real time the whole platform runs.", fastest: 1000);
        var host = new HostFlags(command, "a temporary folder");
        command.RunUntilStopped(async (parsed, stop) =>
        {
            var scratch = Directory.CreateTempSubdirectory("ambientcare-demo-");
            try
            {
                await RunAsync(host.Read(parsed, scratch.FullName), speed.Read(parsed), stop);
            }
            finally
            {
                scratch.Delete(recursive: true);
            }
        });
        return command;
    }

    private static async Task RunAsync(HostSettings settings, double speed, CancellationToken stop)
    {
        if (IPAddress.IsLoopback(settings.Http.Address))
            settings = settings with { Access = settings.Access with { Open = true } };
        var start = StartTime(settings.DataFolder);
        var (story, clock) = (DemoStory.At(start), new FastClock(TimeProvider.System, start, speed));
        var visitor = new Visitor();
        await using var platform = await LivePlatform.StartAsync([story.Home], settings, clock, visitor.Controls, stop);

        // The simulated household has no accounts or certificates, so it uses the network only where none is asked for.
        var bus = settings.Access is { Open: true, MqttTls: null } ? new RemoteBroker(platform.Broker, TimeProvider.System) : platform.Bus;
        var feed = new Feed(story.Home, clock);
        await using var listening = bus.Connect(new BusClient("demo-feed", [story.Home.Topics.Event("+", "+")]), feed);
        await feed.Listening.WaitAsync(stop);
        feed.Introduce(platform.HttpAddress, platform.Broker, speed);

        clock.Start();
        await using var household = new SimulatedHome(story, bus, clock);
        household.FollowSteps(feed.Narrate);
        visitor.Admit(household, feed);
        using var ending = clock.CreateTimer(_ => feed.Conclude(platform.Broker), null, story.Duration, Timeout.InfiniteTimeSpan);
        await household.Stopped.WaitAsync(stop);
    }

    /// <summary>An earlier demo in the same folder ran ahead of the real clock, and time must not go back for it.</summary>
    private static DateTimeOffset StartTime(string dataFolder)
    {
        var now = DateTimeOffset.UtcNow;
        using var store = LiteDbStore.Open(dataFolder, DemoStory.At(now).Home.Id);
        return store.Read(new() { NewestFirst = true, Limit = 1 }) is [var last] && last.Event.Time > now
            ? last.Event.Time.AddMinutes(1)
            : now;
    }
}
