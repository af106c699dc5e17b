using System.CommandLine;
using AmbientCare.Care.Homes;
using AmbientCare.Care.Yaml;
using AmbientCare.Cli.Analysing;
using AmbientCare.Contracts;
using AmbientCare.Contracts.Readings;
using AmbientCare.Mqtt;
using AmbientCare.Recordings;
using AmbientCare.Simulation.Replaying;

namespace AmbientCare.Cli.Running;

internal static class ReplayCommand
{
    public static Command Create()
    {
        var files = new Argument<string[]>("FILE") { Arity = ArgumentArity.OneOrMore, Description = "Recordings, played in turn." };
        var home = new Option<string>("--home")
        {
            Required = true,
            Description = "The home's id, or its file, in which case only the signals that the sensor lists are sent.",
        };
        var sensor = new Option<string>("--sensor") { Required = true, HelpName = "ID", Description = "The sensor to speak as." };
        var command = new Command("replay", "Publish a recording as a sensor would.") { files, home, sensor };
        var speed =
            new SpeedFlag(command, usual: 1, "Send it this many times faster, back-dated so that the last sample is sent at its own time.");
        var (broker, reading) = (new BrokerFlag(command, required: true), new RecordingFlags(command));
        command.SetAction(async (parsed, stop) =>
        {
            var (sensorId, address, times) = (parsed.GetValue(sensor)!, broker.Read(parsed)!, speed.Read(parsed));
            var (topics, signals) = Resolve(parsed.GetValue(home)!, sensorId);
            var recordings = parsed.GetValue(files)!.Select(path => Recording.Open(path, reading.Read(parsed))).ToList();
            var replay = new Replay(recordings, signals, topics, sensorId);
            await Console.Error.WriteLineAsync(
                $"Sending {replay.Seconds:0} s of {string.Join(", ", replay.Kinds.Select(SignalNames.Name))} to {address}.");
            var sent = await replay.RunAsync(
                new RemoteBroker(address, TimeProvider.System), $"replay-{Guid.NewGuid():N}", TimeProvider.System, times, stop);
            Console.WriteLine($"Sent {sent} readings as {sensorId}.");
        });
        return command;
    }

    private static (Topics, IReadOnlyList<Signal>?) Resolve(string home, string sensor)
    {
        if (Path.GetExtension(home) is not (".yaml" or ".yml"))
        {
            return new[] { home, sensor }.FirstOrDefault(id => !Ids.IsValid(id)) is { } bad
                ? throw new InvalidDataException($"{Spelling.Quote(bad)} cannot be an id. {Ids.Hint}")
                : (new Topics(home), null);
        }

        var loaded = HomeFile.Load(home);
        return loaded.FindSensor(sensor) is { } found
            ? (loaded.Topics, found.Signals)
            : throw new InvalidDataException(
                $"{home} has no sensor {Spelling.Quote(sensor)}. {Spelling.Suggest(sensor, loaded.Sensors.Select(one => one.Id))}");
    }
}
