using System.Net;
using AmbientCare.Care.Bus;
using AmbientCare.Contracts;
using AmbientCare.Mqtt;
using MQTTnet;
using MQTTnet.Formatter;
using MQTTnet.Protocol;

namespace AmbientCare.Platform.Tests.Buses;

public sealed class LatecomerTests
{
    [Theory]
    [InlineData(MqttProtocolVersion.V311, true, "owed live")]
    [InlineData(MqttProtocolVersion.V500, true, "owed live")]
    [InlineData(MqttProtocolVersion.V311, false, "live")]
    [InlineData(MqttProtocolVersion.V500, false, "live")]
    public async Task Events_from_before_anyone_was_admitted_reach_a_lasting_session(
        MqttProtocolVersion version, bool lasts, string expected)
    {
        await using var broker = await EmbeddedBroker.StartAsync(new IPEndPoint(IPAddress.Loopback, 0), TimeProvider.System);
        await using var home = broker.Connect(new BusClient("home", []), new Deaf());
        await PublishAsync(home, "alert.raised/owed");
        await PublishAsync(home, "door.opened/unwanted");
        broker.Admit(gate: null);

        var heard = new Inbox<string>();
        using var integrator = new MqttClientFactory().CreateMqttClient();
        integrator.ApplicationMessageReceivedAsync +=
            received => Task.Run(() => heard.Add(received.ApplicationMessage.Topic.Split('/')[^1]));
        await integrator.ConnectAsync(new MqttClientOptionsBuilder().WithTcpServer("127.0.0.1", broker.Address.Port)
            .WithProtocolVersion(version).WithClientId("integrator").WithCleanSession(!lasts).Build());
        await integrator.SubscribeAsync("ambientcare/h/events/alert.raised/+", MqttQualityOfServiceLevel.AtLeastOnce);
        await PublishAsync(home, "alert.raised/live");

        await heard.WaitForAsync(subject => subject == "live");
        Assert.Equal(expected, string.Join(' ', heard.Items));
    }

    private static Task<bool> PublishAsync(IBusSession home, string typeAndSubject)
    {
        var taken = new TaskCompletionSource<bool>();
        home.Publish(
            new BusMessage($"ambientcare/h/events/{typeAndSubject}", []) { ContentType = CloudEvent.ContentType }, taken.SetResult);
        return taken.Task;
    }

    private sealed class Deaf : IBusListener
    {
        public void Connected()
        {
        }

        public void Disconnected(string reason)
        {
        }

        public void Received(BusMessage message, Action acknowledge) => acknowledge();
    }
}
