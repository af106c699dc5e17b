using Akka.Actor;
using AmbientCare.Actors.Deciding;
using AmbientCare.Actors.Homes;
using AmbientCare.Actors.Intake;
using AmbientCare.Care.Bus;
using AmbientCare.Care.Homes;
using AmbientCare.Care.Log;
using AmbientCare.Contracts;

namespace AmbientCare.Actors.Asking;

/// <summary>What a question may use of a home, from any thread.</summary>
internal sealed class RunningHome(HomeWiring wiring)
{
    public Home Home => wiring.Home;

    public DateTimeOffset Now => wiring.Ports.Clock.GetUtcNow();

    public IHomeStore Store => wiring.Ports.Store;

    /// <summary>The sequence number of the last committed event.</summary>
    public long Written => wiring.Progress.Written;

    /// <summary>A decider's state after its latest step. It is ahead of the store by a commit, or by more while the store fails.</summary>
    public object? SnapshotOf(string key) => wiring.Seats.GetValueOrDefault(key)?.Snapshot;

    public DateTimeOffset? LastHeard(string key) => wiring.Seats.GetValueOrDefault(key)?.LastHeard;

    public Task WrittenAfterAsync(long sequence) => wiring.Progress.Beyond(sequence);

    /// <summary>Gives a message to those who hear its topic, and ends with the events that came of it once they are committed.</summary>
    public async Task<IReadOnlyList<CloudEvent>> RequestAsync(BusMessage message)
    {
        var hearers = wiring.Routing.HearersOf(message.Topic);
        hearers.ForEach(hearer => hearer.Backlog.Add(Backlog.UnitsOf(message)));
        var outcomes = await Task.WhenAll(hearers.Select(hearer => AwaitOutcome(hearer.Actor, new Inbound(message, null))));
        return [.. outcomes.SelectMany(events => events)];
    }

    public Task<IReadOnlyList<CloudEvent>> HandAsync(string key, IHandover handover) => AwaitOutcome(wiring[key], new Handed(handover));

    private static Task<IReadOnlyList<CloudEvent>> AwaitOutcome(IActorRef decider, object input)
    {
        var outcome = new TaskCompletionSource<IReadOnlyList<CloudEvent>>(TaskCreationOptions.RunContinuationsAsynchronously);
        decider.Tell(new Awaited(input, events => outcome.TrySetResult(events)), ActorRefs.NoSender);
        return outcome.Task;
    }
}
