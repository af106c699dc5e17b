using AmbientCare.Actors.Intake;
using AmbientCare.Care.Bus;
using AmbientCare.Care.Log;
using AmbientCare.Contracts;

namespace AmbientCare.Actors.Deciding;

/// <summary>A message from the broker, to be acknowledged once what comes of it is stored.</summary>
internal sealed record Inbound(BusMessage Message, Action? Acknowledge);

/// <summary>A reading counts towards its sensor's <paramref name="Backlog"/> until it is taken.</summary>
internal sealed record Handed(IHandover Handover, Action? Acknowledge = null, Backlog? Backlog = null);

/// <summary>An input whose sender is told the events that came of it, once they are stored.</summary>
internal sealed record Awaited(object Input, Action<IReadOnlyList<CloudEvent>> Outcome)
{
    public Action AnswerWith(IReadOnlyList<CloudEvent> events) => () => Outcome(events);
}
