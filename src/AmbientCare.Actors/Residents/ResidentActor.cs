using Akka.Actor;
using AmbientCare.Actors.Deciding;
using AmbientCare.Actors.Homes;
using AmbientCare.Actors.Intake;
using AmbientCare.Care.Intake;
using AmbientCare.Contracts;
using AmbientCare.Contracts.Readings;

namespace AmbientCare.Actors.Residents;

/// <summary>A resident's decider, with a child for each detector of each stream that their sensors send.</summary>
internal sealed class ResidentActor(HomeWiring wiring, RestoredDecider restored, Seat seat) : DeciderActor(wiring, restored, seat)
{
    private readonly Dictionary<(string Sensor, Signal Signal, Lane Lane), IActorRef[]> detectors = [];

    public static new Props Props(HomeWiring wiring, RestoredDecider restored, Seat seat) =>
        Akka.Actor.Props.Create(() => new ResidentActor(wiring, restored, seat));

    /// <summary>A detector that throws starts again empty, however often. Its siblings and its resident carry on.</summary>
    protected override SupervisorStrategy SupervisorStrategy() => new OneForOneStrategy(_ => Directive.Restart);

    protected override void OnReceive(object message)
    {
        if (message is not Handed { Handover: SensorReading stream } handed || !Pressure.IsForDetectors(stream.Reading))
        {
            base.OnReceive(message);
            return;
        }

        var children = DetectorsFor(stream);
        Wiring.Pressure.Add((children.Length - 1) * Pressure.Of(stream.Reading));
        foreach (var child in children)
            child.Tell(stream.Reading);
        handed.Acknowledge?.Invoke();
    }

    private IActorRef[] DetectorsFor(SensorReading stream)
    {
        var (sensor, signal, lane) = (stream.Sensor.Id, stream.Reading.Signal, stream.Lane);
        if (detectors.TryGetValue((sensor, signal, lane), out var children))
            return children;
        return detectors[(sensor, signal, lane)] =
        [
            .. Wiring.Ports.Detectors(stream.Sensor, signal).Select(plan => Context.ActorOf(
                DetectorActor.Props(plan, sensor, lane, Wiring.Pressure), $"{sensor}:{signal.Name()}:{plan.Name}:{Wire.NameOf(lane)}")),
        ];
    }
}
