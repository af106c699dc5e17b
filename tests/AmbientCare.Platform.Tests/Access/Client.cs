using System.Text;
using MQTTnet;
using MQTTnet.Formatter;
using MQTTnet.Protocol;

namespace AmbientCare.Platform.Tests.Access;

/// <summary>An MQTT client that signs in, on a loopback port.</summary>
internal sealed class Client : IDisposable
{
    private readonly TaskCompletionSource lost = new(TaskCreationOptions.RunContinuationsAsynchronously);

    public IMqttClient Mqtt { get; } = new MqttClientFactory().CreateMqttClient();

    public Inbox<Heard> Messages { get; } = new();

    public MqttClientConnectResult Welcome { get; private set; } = null!;

    public bool IsIn => Welcome.ResultCode == MqttClientConnectResultCode.Success;

    public Task Lost => lost.Task.WaitAsync(TimeSpan.FromMinutes(2));

    public static async Task<Client> ConnectAsync(
        int port, string? user, string? secret, Action<MqttClientOptionsBuilder>? configure = null)
    {
        var client = new Client();
        client.Mqtt.ApplicationMessageReceivedAsync += received =>
        {
            var message = received.ApplicationMessage;
            client.Messages.Add(new Heard(message.Topic, Encoding.UTF8.GetString(message.Payload), message.Retain, message.ContentType));
            return Task.CompletedTask;
        };
        client.Mqtt.DisconnectedAsync += _ => Task.FromResult(client.lost.TrySetResult());
        var options = new MqttClientOptionsBuilder().WithTcpServer("127.0.0.1", port).WithProtocolVersion(MqttProtocolVersion.V500);
        if (user is not null)
            options.WithCredentials(user, secret);
        configure?.Invoke(options);
        client.Welcome = await client.Mqtt.ConnectAsync(options.Build());
        return client;
    }

    public async Task<bool> SubscribeAsync(string filter) =>
        (await Mqtt.SubscribeAsync(filter, MqttQualityOfServiceLevel.AtLeastOnce)).Items.Single().ResultCode
        == MqttClientSubscribeResultCode.GrantedQoS1;

    public Task<MqttClientPublishResult> PublishAsync(string topic, string payload, bool retain = false) =>
        Mqtt.PublishStringAsync(topic, payload, MqttQualityOfServiceLevel.AtLeastOnce, retain);

    public void Dispose() => Mqtt.Dispose();
}
