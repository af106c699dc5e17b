using System.Text;
using System.Text.Json;
using MQTTnet;
using MQTTnet.Formatter;
using MQTTnet.Protocol;

namespace AmbientCare.Testing;

/// <summary>A message as an outside subscriber sees it.</summary>
public sealed record Heard(string Topic, string Text, bool Retained, string? ContentType)
{
    public JsonElement Json => JsonElement.Parse(Text);

    public JsonElement Data => Json.GetProperty("data");

    public bool IsEvent(string type) => Topic.Split('/') is [_, _, "events", var heard, _] && heard == type;

    public override string ToString() => $"{Topic} {Text}";
}

/// <summary>An outside MQTT client that hears everything, sharing no code with the platform's.</summary>
public sealed class Probe : IDisposable
{
    private readonly IMqttClient client = new MqttClientFactory().CreateMqttClient();

    public Inbox<Heard> Messages { get; } = new();

    public static async Task<Probe> ConnectAsync(int port, MqttProtocolVersion version = MqttProtocolVersion.V500)
    {
        var probe = new Probe();
        probe.client.ApplicationMessageReceivedAsync += received =>
        {
            var message = received.ApplicationMessage;
            probe.Messages.Add(new Heard(message.Topic, Encoding.UTF8.GetString(message.Payload), message.Retain, message.ContentType));
            return Task.CompletedTask;
        };
        await probe.client.ConnectAsync(
            new MqttClientOptionsBuilder().WithTcpServer("127.0.0.1", port).WithProtocolVersion(version).Build());
        await probe.client.SubscribeAsync("#", MqttQualityOfServiceLevel.AtLeastOnce);
        return probe;
    }

    /// <summary>Returns once the broker has acknowledged it.</summary>
    public Task<MqttClientPublishResult> PublishAsync(string topic, string payload, bool retain = false) =>
        client.PublishStringAsync(topic, payload, MqttQualityOfServiceLevel.AtLeastOnce, retain);

    public Task<Heard> WaitForEventAsync(string type, int count = 1) => Messages.WaitForAsync(heard => heard.IsEvent(type), count);

    public void Dispose() => client.Dispose();
}
