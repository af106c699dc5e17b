using AmbientCare.Care.Bus;
using AmbientCare.Contracts;
using AmbientCare.Contracts.Readings;
using AmbientCare.Recordings;

namespace AmbientCare.Simulation.Replaying;

/// <summary>Publishes recordings as one sensor would have, each reading when it ends.</summary>
public sealed class Replay
{
    private readonly IReadOnlyList<Recording> recordings;
    private readonly Topics topics;
    private readonly string sensor;

    /// <param name="signals">The only kinds to send, or null for all.</param>
    /// <exception cref="InvalidDataException">A recording has none of them.</exception>
    public Replay(IReadOnlyList<Recording> recordings, IReadOnlyList<Signal>? signals, Topics topics, string sensor)
    {
        (this.recordings, this.topics, this.sensor) = (recordings, topics, sensor);
        foreach (var recording in recordings)
        {
            // For a file whose channels are of no known kind, this throws and names the flag that settles it.
            _ = recording.Play(DateTimeOffset.UnixEpoch);
            if (signals is not null && !recording.Kinds.Intersect(signals).Any())
                throw new InvalidDataException($"{recording.Path} holds {Names(recording.Kinds)}, but {sensor} sends {Names(signals)}.");
        }

        Kinds = [.. recordings.SelectMany(recording => recording.Kinds).Distinct().Where(kind => signals?.Contains(kind) != false)];
    }

    public IReadOnlyList<Signal> Kinds { get; }

    public double Seconds => recordings.Sum(SecondsOf);

    /// <summary>Gives the number of readings, once the broker has taken them all.</summary>
    /// <exception cref="IOException">The broker cannot be reached.</exception>
    public async Task<int> RunAsync(IBus bus, string clientId, TimeProvider clock, double speed, CancellationToken stop)
    {
        var watch = new BrokerWatch();
        await using var session = bus.Connect(new BusClient(clientId, []), watch);
        await watch.FirstConnectionAsync(TimeSpan.Zero, clock, stop);

        var sender = new PatientSender(session, watch, clock);
        var began = clock.GetUtcNow();
        var first = began.AddSeconds((Seconds / speed) - Seconds);
        var (start, sent) = (first, 0);
        foreach (var recording in recordings)
        {
            foreach (var reading in recording.Play(start, new Excerpt { Kinds = Kinds }))
            {
                var wait = began + ((reading.End - first) / speed) - clock.GetUtcNow();
                if (wait > TimeSpan.Zero)
                    await Task.Delay(wait, clock, stop);
                await sender.SendAsync(new BusMessage(topics.Reading(sensor, reading.Signal), ReadingWriter.Encode(reading)), stop);
                sent++;
            }

            start = start.AddSeconds(SecondsOf(recording));
        }

        return sent;
    }

    private static string Names(IEnumerable<Signal> signals) => string.Join(", ", signals.Select(SignalNames.Name));

    private double SecondsOf(Recording recording) =>
        recording.Played.Where(signal => Kinds.Contains(signal.Kind!.Value)).Max(signal => signal.Seconds);
}
