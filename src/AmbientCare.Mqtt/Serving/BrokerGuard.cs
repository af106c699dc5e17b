using System.Buffers;
using System.Net;
using System.Text;
using AmbientCare.Access.Audit;
using AmbientCare.Access.Roles;
using AmbientCare.Access.SigningIn;
using AmbientCare.Care.Audit;
using AmbientCare.Contracts.Readings;
using MQTTnet;
using MQTTnet.Packets;
using MQTTnet.Protocol;
using MQTTnet.Server;

namespace AmbientCare.Mqtt.Serving;

/// <summary>
/// Holds the embedded broker's clients to their accounts' topic rules, as those stand at each message. Inside the server, a client's id
/// starts with its account: so no account can take over another's connection or session, and a last will is checked like any message.
/// </summary>
internal sealed class BrokerGuard(Gatekeeper gate)
{
    /// <summary>It is in no account's name, nor in the id of any of the platform's own sessions.</summary>
    private const char AfterAccount = '\0';

    public bool Honours(Admission admission) => gate.Roster.Honours(admission);

    public async Task<(MqttConnectReasonCode, Admission?)> SignInAsync(MqttConnectPacket connect, IPAddress from)
    {
        var verdict = await gate.SignInAsync(
            new Attempt(connect.Username ?? "", Encoding.UTF8.GetString(connect.Password ?? []), from, Transport.Mqtt));
        if (verdict.Admission is not { Member: var member } admission)
        {
            return (verdict.RetryAfter is not null ? MqttConnectReasonCode.ServerUnavailable
                : connect.Username is null ? MqttConnectReasonCode.NotAuthorized
                : MqttConnectReasonCode.BadUserNameOrPassword, null);
        }

        if (connect.WillFlag && !member.Topics.MayPublish(connect.WillTopic ?? ""))
        {
            var will = DeedOf("leave a last will on", connect.WillTopic ?? "") with { From = from, MayBeACall = true };
            gate.Audit.Record(AuditTypes.Refused, member, will);
            return (MqttConnectReasonCode.NotAuthorized, null);
        }

        if (!member.IsEquipment)
            gate.Audit.Record(AuditTypes.SignedIn, member, new Deed("over MQTT", from));
        connect.ClientId = $"{member.Name}{AfterAccount}{connect.ClientId}";
        return (MqttConnectReasonCode.Success, admission);
    }

    /// <summary>Whether a message may go on, and whose it is. The platform's own are nobody's.</summary>
    public bool Admits(string clientId, MqttApplicationMessage message, out string? sender)
    {
        sender = null;
        if (!clientId.Contains(AfterAccount))
            return true;
        var (member, topic) = (MemberOf(clientId), message.Topic ?? "");
        if (member?.Topics.MayPublish(topic) != true)
        {
            // A bridge publishes much that the home has no use for, but never here.
            var isReading = topic.Split('/') is ["ambientcare", _, "sensors", ..];
            gate.Audit.Record(AuditTypes.Refused, member, DeedOf("publish to", topic) with { MayBeACall = isReading });
            return false;
        }

        if (!member.IsEquipment && topic.Split('/') is ["ambientcare", _, "staff", ..])
            gate.Audit.Record(AuditTypes.Done, member, DeedOf("publish to", topic));
        message.Retain = message.Retain && IsWorthKeeping(topic);
        sender = member.Name;
        return true;
    }

    public Task CheckSubscriptionAsync(InterceptingSubscriptionEventArgs subscribing)
    {
        var (member, filter) = (MemberOf(subscribing.ClientId), subscribing.TopicFilter.Topic);
        if (member?.Topics.MaySubscribe(filter) != true)
        {
            (subscribing.ProcessSubscription, subscribing.Response.ReasonCode) = (false, MqttSubscribeReasonCode.NotAuthorized);
            gate.Audit.Record(AuditTypes.Refused, member, DeedOf("subscribe to", filter));
        }
        else if (!member.IsEquipment)
        {
            gate.Audit.Record(AuditTypes.Seen, member, DeedOf("subscribe to", filter));
        }

        return Task.CompletedTask;
    }

    /// <summary>Keeps what a client may not read from crowding its queue.</summary>
    public Task CheckQueuingAsync(InterceptingClientApplicationMessageEnqueueEventArgs queuing)
    {
        queuing.AcceptEnqueue = MemberOf(queuing.ReceiverClientId)?.Topics.MayRead(queuing.ApplicationMessage.Topic) == true;
        return Task.CompletedTask;
    }

    /// <summary>A message as this client may see it, or null.</summary>
    public MqttPublishPacket? Show(Admission admission, MqttPublishPacket publish)
    {
        if (gate.Roster.Find(admission.Member.Name) is not { } member || !member.Topics.MayRead(publish.Topic))
            return null;
        if (!member.IsEquipment && publish.Topic.Split('/') is ["ambientcare", var home, "events" or "residents" or "alerts", ..]
            && !member.Caller.May(Permission.SeeWard, home) && Notes.Without(publish.Payload.ToArray()) is { } plain)
        {
            // Each session has a packet of its own.
            publish.PayloadSegment = plain;
        }

        return publish;
    }

    /// <summary>Where a client may choose a level of the topic, it could otherwise fill the memory with retained messages.</summary>
    private static bool IsWorthKeeping(string topic) => topic.Split('/') switch
    {
        ["ambientcare", _, "staff", ..] => false,
        ["ambientcare", _, "sensors", _, var signal] => SignalNames.TryParse(signal, out _),
        _ => true,
    };

    private static Deed DeedOf(string verb, string topic)
    {
        var levels = topic.Split('/', 7);
        var resident = levels switch
        {
            [_, _, "staff", "residents", var id, ..] => id,
            [_, _, "residents", var id, ..] => id,
            [_, _, "events", _, var id] => id,
            _ => null,
        };
        return new Deed($"{verb} {topic}", From: null, levels is ["ambientcare", var home, ..] ? home : null, resident);
    }

    private Member? MemberOf(string clientId) => gate.Roster.Find(clientId.AsSpan(0, Math.Max(clientId.IndexOf(AfterAccount), 0)));
}
