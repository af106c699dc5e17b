using System.Buffers;
using AmbientCare.Care.Bus;
using MQTTnet;
using MQTTnet.Protocol;

namespace AmbientCare.Mqtt;

internal static class MqttMessages
{
    public static MqttApplicationMessage ToMqtt(this BusMessage message) => new()
    {
        Topic = message.Topic,
        PayloadSegment = message.Payload,
        QualityOfServiceLevel = message.Reliable ? MqttQualityOfServiceLevel.AtLeastOnce : MqttQualityOfServiceLevel.AtMostOnce,
        Retain = message.Retained,
        ContentType = message.ContentType,
    };

    public static BusMessage ToBus(this MqttApplicationMessage message, bool wasKept, string? sender = null) => new(message.Topic, message.Payload.ToArray())
    {
        Reliable = message.QualityOfServiceLevel != MqttQualityOfServiceLevel.AtMostOnce,
        Retained = wasKept,
        Sender = sender,
        ContentType = message.ContentType,
    };
}
