using System.Text;
using AmbientCare.Care.Bus;
using AmbientCare.Contracts;

namespace AmbientCare.Actors.Asking;

/// <summary>Does what a message from <paramref name="Sender"/> on one of the home's <c>staff/</c> topics would.</summary>
public sealed record MakeRequest(string Topic, string Payload, string? Sender) : Question<RequestOutcome>
{
    internal override async Task<RequestOutcome> AnswerAsync(RunningHome home, CancellationToken patience) =>
        new(await home.RequestAsync(new BusMessage(Topic, Encoding.UTF8.GetBytes(Payload)) { Sender = Sender }).WaitAsync(patience));
}

/// <summary>The events that came of a request, now committed. A refusal is one of them.</summary>
public sealed record RequestOutcome(IReadOnlyList<CloudEvent> Events);
