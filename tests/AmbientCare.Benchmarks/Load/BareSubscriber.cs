using System.Text.Json;
using AmbientCare.Contracts;
using AmbientCare.Contracts.Alerts;
using MQTTnet;
using MQTTnet.Protocol;

namespace AmbientCare.Benchmarks.Load;

/// <summary>The yardstick: it parses every reading and answers a call, but detects nothing and stores nothing.</summary>
internal static class BareSubscriber
{
    public const string Command = "bare-subscriber";

    public static async Task<int> RunAsync(int port)
    {
        using var client = new MqttClientFactory().CreateMqttClient();
        client.ApplicationMessageReceivedAsync += heard =>
        {
            JsonDocument.Parse(heard.ApplicationMessage.Payload).Dispose();
            if (heard.ApplicationMessage.Topic.EndsWith("/call", StringComparison.Ordinal))
                _ = AnswerAsync(client, heard.ApplicationMessage.Topic.Split('/'));
            return Task.CompletedTask;
        };
        await client.ConnectAsync(NursesStation.OptionsFor(port));
        await client.SubscribeAsync(new Topics("+").Reading("+", "+"), MqttQualityOfServiceLevel.AtLeastOnce);
        Console.WriteLine($"Ready: on mqtt://127.0.0.1:{port}");
        await Task.Delay(Timeout.Infinite);
        return 0;
    }

    private static Task<MqttClientPublishResult> AnswerAsync(IMqttClient client, string[] levels)
    {
        var (resident, now) = (LoadPlan.ResidentId(int.Parse(levels[3][1..])), TimeProvider.System.GetUtcNow());
        var alert = new Alert
        {
            Id = resident,
            Priority = Priority.High,
            Cause = EventTypes.ResidentCalled,
            Subject = resident,
            Message = "",
            Event = "",
            Rule = "",
            Raised = now,
            Notify = "",
        };
        var raised = new CloudEvent
        {
            Id = resident,
            Source = "/bare",
            Type = EventTypes.AlertRaised,
            Subject = resident,
            Time = now,
            Data = Wire.ToElement(alert),
        };
        return client.PublishBinaryAsync(
            new Topics(levels[1]).Event(raised.Type, resident), Wire.Encode(raised), MqttQualityOfServiceLevel.AtLeastOnce);
    }
}
