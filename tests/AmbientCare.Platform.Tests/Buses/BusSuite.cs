using System.Text;
using AmbientCare.Care.Bus;
using MQTTnet.Formatter;

namespace AmbientCare.Platform.Tests.Buses;

/// <summary>What every bus must do, seen by an outside client. The subclasses say which tests need what.</summary>
public abstract class BusSuite
{
    protected abstract IBus Bus { get; }

    protected abstract int Port { get; }

    protected async Task<(IBusSession Session, Listener Listener)> ConnectAsync(BusClient client)
    {
        var listener = new Listener();
        var session = Bus.Connect(client, listener);
        await listener.Changes.WaitForAsync(change => change == "connected");
        return (session, listener);
    }

    protected async Task KeepsTheContractAsync(MqttProtocolVersion version)
    {
        using var probe = await Probe.ConnectAsync(Port, version);
        await probe.PublishAsync("in/old", "kept", retain: true);
        var (session, listener) =
            await ConnectAsync(new BusClient("c", ["in/+"]) { Will = new BusMessage("status", "offline"u8.ToArray()) });

        Assert.True((await listener.Messages.WaitForAsync(_ => true)).Message.Retained, "What the broker had kept is marked as such.");

        await probe.PublishAsync("elsewhere", "no");
        var publishing = probe.PublishAsync("in/new", "live", retain: true);
        var (live, acknowledge) = await listener.Messages.WaitForAsync(_ => true, count: 2);
        acknowledge();
        await publishing;
        Assert.Equal(("in/new", false), (live.Topic, live.Retained));

        var numbers = Enumerable.Range(0, 2000).Select(number => $"{number}").ToList();
        var taken = new Inbox<bool>();
        foreach (var number in numbers)
            session.Publish(new BusMessage("out", Encoding.UTF8.GetBytes(number)), taken.Add);
        await taken.WaitForAsync(yes => yes, numbers.Count);
        await session.DisposeAsync();

        await probe.Messages.WaitForAsync(heard => heard is { Topic: "status", Text: "offline" });
        Assert.Equal(numbers, probe.Messages.Items.Where(heard => heard.Topic == "out").Select(heard => heard.Text));
    }

    protected sealed class Listener : IBusListener
    {
        public Inbox<string> Changes { get; } = new();

        public Inbox<(BusMessage Message, Action Acknowledge)> Messages { get; } = new();

        public void Connected() => Changes.Add("connected");

        public void Disconnected(string reason) => Changes.Add(reason);

        public void Received(BusMessage message, Action acknowledge) => Messages.Add((message, acknowledge));
    }
}
