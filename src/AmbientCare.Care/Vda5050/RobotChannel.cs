using AmbientCare.Care.Bus;
using AmbientCare.Care.Log;

namespace AmbientCare.Care.Vda5050;

/// <summary>How many messages have gone out on each of a robot's two topics.</summary>
internal sealed record HeaderIds(long Order = 0, long InstantActions = 0);

/// <summary>What is said to one robot, numbered for each topic.</summary>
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

    private void Publish(string topic, long headerId, object body, Step step) =>
        step.Send(new BusMessage($"{profile.Topic}/{topic}", profile.Encode(headerId, step.Now, body)) { Reliable = false });
}
