using AmbientCare.Care.Bus;
using AmbientCare.Care.Homes;
using AmbientCare.Care.Log;
using AmbientCare.Care.Residents;
using AmbientCare.Care.Webhooks;
using AmbientCare.Contracts.Readings;

namespace AmbientCare.Actors.Homes;

/// <summary>All that a home's actors know of the world. A simulation gives the same actors a virtual clock, bus and store.</summary>
public sealed record HomePorts(IBus Bus, IHomeStore Store, IWebhookSender Webhooks, TimeProvider Clock)
{
    public Func<Sensor, Signal, IEnumerable<DetectorPlan>> Detectors { get; init; } = DetectorPlan.For;
}
