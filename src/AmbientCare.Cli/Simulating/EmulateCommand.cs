using System.CommandLine;
using AmbientCare.Care.Bus;
using AmbientCare.Mqtt;
using AmbientCare.Simulation.Household;
using AmbientCare.Simulation.Scenarios;
using AmbientCare.Simulation.Steps;

namespace AmbientCare.Cli.Simulating;

internal static class EmulateCommand
{
    private static readonly TimeSpan Day = TimeSpan.FromDays(1);
    private static readonly TimeSpan TimeToConnect = TimeSpan.FromSeconds(15);

    // What the last step sends must get out before the connections close.
    private static readonly TimeSpan LastWords = TimeSpan.FromSeconds(1);

    public static Command Create()
    {
        var home = new Argument<string>("HOME") { Description = "The home file." };
        var file = new Option<string>("--scenario") { HelpName = "FILE", Description = "Follow its steps in real time, then stop." };
        var only = new Option<string[]>("--only") { HelpName = "ID,...", Description = "Residents, sensors, devices or 'staff'." };
        var command = new Command("emulate", "Put simulated residents and devices on a real broker.") { home, file, only };
        var broker = new BrokerFlag(command, required: true);
        command.RunUntilStopped(async (parsed, stop) =>
        {
            var source = HomeSource.Load(parsed.GetRequiredValue(home));
            var scenario = parsed.GetValue(file) is { } path ? ScenarioFile.Load(path, source) : null;
            var ids = parsed.GetValue(only) is [_, ..] lists ? lists.SplitAtCommas().ToArray() : null;
            SimulatedHome.CheckIds(ids, source.Home);
            await RunAsync(scenario ?? new Scenario(source, TimeSpan.MaxValue), ids, broker.Read(parsed)!, stop);
        });
        return command;
    }

    private static async Task RunAsync(Scenario scenario, string[]? only, BrokerAddress address, CancellationToken stop)
    {
        foreach (var step in scenario.Steps.Where(step => step is not HouseholdStep))
            await Console.Error.WriteLineAsync($"Skipping {step}: only 'simulate' can do that.");

        var bus = new RemoteBroker(address, TimeProvider.System);
        // The user hears once that the broker has come or gone, rather than for each device.
        var watch = new BrokerWatch(lost => Console.Error.WriteLine(lost is null ? $"Connected to {address}." : $"{lost}. Trying again."));
        await using var watching = bus.Connect(new BusClient($"emulate-{Guid.NewGuid():N}", [scenario.Home.Topics.Status]), watch);
        await watch.FirstConnectionAsync(TimeToConnect, TimeProvider.System, stop);

        await using var household = new SimulatedHome(scenario, bus, TimeProvider.System, only)
        {
            CouldNotApply = (step, why) => Console.Error.WriteLine($"Could not apply {step}. {why}"),
        };
        await Console.Error.WriteLineAsync($"Emulating {string.Join(", ", only ?? ["all"])} of {scenario.Home.Id}. Ctrl+C stops.");
        household.FollowSteps(Console.WriteLine);
        await await Task.WhenAny(household.Stopped, WaitAsync(scenario.Duration, stop));
    }

    /// <summary>A day at a time, since a timer cannot be set for much over a month.</summary>
    private static async Task WaitAsync(TimeSpan duration, CancellationToken stop)
    {
        for (; duration > Day; duration -= Day)
            await Task.Delay(Day, stop);
        await Task.Delay(duration + LastWords, stop);
    }
}
