using System.Text;
using MQTTnet;
using MQTTnet.Formatter;
using MQTTnet.Protocol;

namespace AmbientCare.Resilience.Tests.Rig;

/// <summary>An MQTT client as good equipment is: it has a lasting session, reconnects, and repeats a message until it is taken.</summary>
internal sealed class SteadyClient : IAsyncDisposable
{
    private readonly CancellationTokenSource closing = new();
    private readonly Task loop;
    private volatile IMqttClient? subscribed;

    public SteadyClient(string host, int port, string id, string filter, Action<Heard> hear, (string User, string Password)? account = null)
    {
        var options = new MqttClientOptionsBuilder().WithTcpServer(host, port).WithProtocolVersion(MqttProtocolVersion.V500)
            .WithClientId(id).WithCleanStart(false).WithSessionExpiryInterval(3600).WithKeepAlivePeriod(TimeSpan.FromMinutes(5));
        if (account is var (user, password))
            options.WithCredentials(user, password);
        loop = Task.Run(() => StayConnectedAsync(options.Build(), filter, hear));
    }

    /// <summary>One try. True only for a positive acknowledgement.</summary>
    public async Task<bool> OfferAsync(string topic, string payload)
    {
        try
        {
            return subscribed is { } client
                && (await client.PublishStringAsync(topic, payload, MqttQualityOfServiceLevel.AtLeastOnce)).IsSuccess;
        }
        catch (Exception)
        {
            return false;
        }
    }

    public Task SendAsync(string topic, string payload) => Machine.UntilAsync(
        async () => closing.IsCancellationRequested || await OfferAsync(topic, payload), () => $"{topic} was never acknowledged.");

    public async ValueTask DisposeAsync()
    {
        await closing.CancelAsync();
        await loop.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
    }

    private async Task StayConnectedAsync(MqttClientOptions options, string filter, Action<Heard> hear)
    {
        using var beat = new PeriodicTimer(TimeSpan.FromMilliseconds(200));
        do
        {
            await ServeAsync(options, filter, hear).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            subscribed = null;
        }
        while (await beat.WaitForNextTickAsync(closing.Token));
    }

    private async Task ServeAsync(MqttClientOptions options, string filter, Action<Heard> hear)
    {
        using var client = new MqttClientFactory().CreateMqttClient();
        var lost = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        client.DisconnectedAsync += _ => Task.FromResult(lost.TrySetResult());
        client.ApplicationMessageReceivedAsync += received =>
        {
            var message = received.ApplicationMessage;
            hear(new Heard(message.Topic, Encoding.UTF8.GetString(message.Payload), message.Retain, message.ContentType));
            return Task.CompletedTask;
        };
        await client.ConnectAsync(options, closing.Token);
        await client.SubscribeAsync(filter, MqttQualityOfServiceLevel.AtLeastOnce, closing.Token);
        subscribed = client;
        await lost.Task.WaitAsync(closing.Token);
    }
}
