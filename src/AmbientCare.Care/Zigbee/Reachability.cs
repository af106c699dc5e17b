using System.Text;
using AmbientCare.Care.Bus;
using AmbientCare.Care.Devices;
using AmbientCare.Care.Intake;

namespace AmbientCare.Care.Zigbee;

/// <summary>
/// Whether a Zigbee device can be reached: its bridge is up, and has not given it up. Either is assumed until it is denied.
/// </summary>
internal sealed record Reachability(bool BridgeIsDown = false, bool DeviceIsGone = false)
{
    /// <summary>Why not, or null if it can.</summary>
    public string? Obstacle() => BridgeIsDown ? "Zigbee2MQTT is offline" : DeviceIsGone ? "Zigbee2MQTT cannot reach it" : null;

    /// <summary>A bridge that starts publishes its cache of every device, so a state shows only that the bridge is there.</summary>
    public Reachability After(BusMessage message, ZigbeeAddress address) =>
        message.Topic == address.BridgeTopic ? this with { BridgeIsDown = SaysOffline(message.Payload) }
        : message.Topic != address.Topic ? this with { DeviceIsGone = SaysOffline(message.Payload) }
        : this with { BridgeIsDown = BridgeIsDown && message.Retained };

    /// <summary>Older versions send the bare word.</summary>
    private static bool SaysOffline(byte[] payload) =>
        (payload is [(byte)'{', ..] ? ForeignJson.ParseObject(payload).At("state").Text() : Encoding.UTF8.GetString(payload).Trim()) switch
        {
            "online" => false,
            "offline" => true,
            _ => throw ReadingParser.Malformed("Availability must be online or offline."),
        };
}
