using System.Globalization;
using System.Text.Json;
using AmbientCare.Care.Bus;
using AmbientCare.Care.Log;
using AmbientCare.Contracts;

namespace AmbientCare.Care.Vda5050;

/// <summary>How many messages have gone out on each of a robot's two topics.</summary>
internal sealed record HeaderIds(long Order = 0, long InstantActions = 0);

/// <summary>Puts headers on what is said to one robot.</summary>
internal sealed class RobotChannel(RobotProfile profile, HeaderIds sent)
{
    public HeaderIds Sent { get; private set; } = sent;

    public void Send(Order order, Step step)
    {
        Sent = Sent with { Order = Sent.Order + 1 };
        Publish("order", Sent.Order, order, step);
    }

    public void Instantly(string actionType, string actionId, Step step)
    {
        Sent = Sent with { InstantActions = Sent.InstantActions + 1 };
        OrderAction[] actions = [new(actionId, actionType, actionType == "stateRequest" ? "NONE" : "HARD", [])];
        // Robots built to 2.0 disagree on the key, and each ignores the other's.
        var both = profile.Version.StartsWith("2.0", StringComparison.Ordinal);
        Publish("instantActions", Sent.InstantActions, new { actions, instantActions = both ? actions : null }, step);
    }

    private void Publish(string topic, long headerId, object body, Step step)
    {
        var timestamp = step.Now.UtcDateTime.ToString("yyyy-MM-dd'T'HH:mm:ss.ff'Z'", CultureInfo.InvariantCulture);
        var header = new { headerId, timestamp, profile.Version, profile.Manufacturer, serialNumber = profile.Serial };
        var members = Wire.ToElement(header).EnumerateObject().Concat(Wire.ToElement(body).EnumerateObject());
        var message = new OrderedDictionary<string, JsonElement>(members.Select(member => KeyValuePair.Create(member.Name, member.Value)));
        step.Send(new BusMessage($"{profile.Topic}/{topic}", Wire.Encode(message)) { Reliable = false });
    }
}
