using System.Runtime.CompilerServices;
using MQTTnet.Adapter;
using MQTTnet.Packets;

namespace AmbientCare.Mqtt.Serving;

/// <summary>
/// MQTT 3.1.1 has no negative acknowledgement: its sender would take one for a yes and forget the message. So one that is not yet stored
/// goes unacknowledged until it is, while the sender's next messages are taken. Acknowledgements keep their order, as the protocol asks.
/// </summary>
internal sealed class LateAcknowledgements(IMqttChannelAdapter channel, Action cut)
{
    /// <summary>The reason is all that the server carries from a message to its acknowledgement, so each is a string of its own.</summary>
    private static readonly ConditionalWeakTable<string, Task<bool[]>> StoredByReason = [];

    private Task last = Task.CompletedTask;

    public static string ReasonWhileWaitingFor(Task<bool[]> stored)
    {
        var reason = new string("It was acted on, but is not stored yet.".AsSpan());
        StoredByReason.Add(reason, stored);
        return reason;
    }

    public Task SendAsync(MqttPacket acknowledgement, string? reason, CancellationToken closed)
    {
        var stored = reason is not null && StoredByReason.TryGetValue(reason, out var waiting) ? waiting : null;
        if (stored is null && last.IsCompletedSuccessfully)
            return channel.SendPacketAsync(acknowledgement, closed);
        last = SendAfterAsync(last, stored, acknowledgement, closed);
        return Task.CompletedTask;
    }

    private async Task SendAfterAsync(Task earlier, Task<bool[]>? stored, MqttPacket acknowledgement, CancellationToken closed)
    {
        await earlier;
        if (stored is not null && (await stored).Contains(false))
            cut();
        else
            await channel.SendPacketAsync(acknowledgement, closed);
    }
}
