using System.Text;
using AmbientCare.Actors.Homes;
using AmbientCare.Care.Bus;

namespace AmbientCare.Simulation.Tests.Invariants;

/// <summary>Makes the real platform misbehave, by changing what it hears or says on its way to and from the broker.</summary>
internal sealed record Sabotage
{
    public Func<BusMessage, IEnumerable<BusMessage>> Hears { get; init; } = message => [message];

    public Func<BusMessage, IEnumerable<BusMessage>> Says { get; init; } = message => [message];

    public static Sabotage DeafTo(string topicPart) => new() { Hears = message => message.Topic.Contains(topicPart) ? [] : [message] };

    public static Sabotage SilentAbout(string text) =>
        new() { Says = message => $"{message.Topic} {TextOf(message)}".Contains(text) ? [] : [message] };

    public static Sabotage Saying(string wrong, string inPlaceOf) => new() { Says = message => [Changed(message, inPlaceOf, wrong)] };

    public static string TextOf(BusMessage message) => Encoding.UTF8.GetString(message.Payload);

    public static BusMessage Changed(BusMessage message, string old, string text) =>
        message with { Payload = Encoding.UTF8.GetBytes(TextOf(message).Replace(old, text)) };

    public HomePorts Adapt(HomePorts ports) => ports with { Bus = new Bus(this, ports.Bus) };

    private sealed class Bus(Sabotage sabotage, IBus real) : IBus
    {
        public IBusSession Connect(BusClient client, IBusListener listener) =>
            new Session(sabotage, real.Connect(client, new Listener(sabotage, listener)));
    }

    private sealed class Session(Sabotage sabotage, IBusSession real) : IBusSession
    {
        public void Publish(BusMessage message, Action<bool>? done = null)
        {
            foreach (var said in sabotage.Says(message))
                real.Publish(said);
            done?.Invoke(true);
        }

        public void Subscribe(IReadOnlyList<string> filters) => real.Subscribe(filters);

        public ValueTask DisposeAsync() => real.DisposeAsync();
    }

    private sealed class Listener(Sabotage sabotage, IBusListener real) : IBusListener
    {
        public void Connected() => real.Connected();

        public void Disconnected(string reason) => real.Disconnected(reason);

        public void Received(BusMessage message, Action acknowledge)
        {
            foreach (var heard in sabotage.Hears(message))
                real.Received(heard, () => { });
            acknowledge();
        }
    }
}
