using Akka.Actor;
using AmbientCare.Actors.Deciding;
using AmbientCare.Actors.Homes;
using AmbientCare.Actors.Intake;
using AmbientCare.Care.Detectors;
using AmbientCare.Care.Homes;
using AmbientCare.Care.Intake;
using AmbientCare.Care.Log;
using AmbientCare.Care.Multimodal;
using AmbientCare.Care.Residents;
using AmbientCare.Contracts.Readings;

namespace AmbientCare.Actors.Residents;

/// <summary>A resident's decider, with a child for each detector of each stream that their sensors send.</summary>
internal sealed class ResidentActor(HomeWiring wiring, RestoredDecider restored, Seat seat) : DeciderActor(wiring, restored, seat)
{
    private readonly DetectorTeams teams = new(wiring, Context);
    private readonly HeldReadings held = new();
    private readonly string resident = restored.Plan.Resident!.Id;
    private readonly HeartTurn heartTurn = new(Stagger.Of(Context.System));
    private int viewDetectorsMade;
    private (Home? Home, IActorRef? Detector) views;

    public static new Props Props(HomeWiring wiring, RestoredDecider restored, Seat seat) =>
        Akka.Actor.Props.Create(() => new ResidentActor(wiring, restored, seat)).WithDispatcher(PlatformSystem.DeciderDispatcher);

    /// <summary>A detector that throws starts again empty, however often. Its siblings and its resident carry on.</summary>
    protected override SupervisorStrategy SupervisorStrategy() => new OneForOneStrategy(_ => Directive.Restart);

    protected override void OnReceive(object message)
    {
        switch (message)
        {
            case Handed { Handover: SensorReading { Reading: WaveformReading or IntervalReading } stream } handed:
                Offer(stream, handed.Backlog!);
                handed.Acknowledge?.Invoke();
                return;
            case InTray.HasRoom:
                held.TrayHasRoom();
                while (held.TakeNext() is var (next, backlog))
                    HandOut(next, backlog);
                return;
            case Start:
                EngageMotionDetectors();
                break;
            case Leave:
                teams.DismissAll();
                held.Drop();
                break;
            case Handed { Handover: Findings { Lane: Lane.Current, Found: not [ViewWindow] } findings }:
                ViewDetector()?.Tell(findings);
                break;
        }

        base.OnReceive(message);
    }

    /// <summary>They do not wait for a first reading: starting thousands of them then would hold up a fall.</summary>
    private void EngageMotionDetectors()
    {
        var home = Wiring.Home;
        if (home.FindResident(resident) is not { } person)
            return;
        foreach (var sensor in home.SensorsOf(person).Where(sensor => sensor.Signals.Contains(Signal.Acc)))
        {
            foreach (var member in teams.For(sensor, Signal.Acc, Lane.Current, Wiring.Seats[HomeDeciders.KeyOf(sensor)].Backlog))
                member.Actor.Tell(DetectorActor.Prepare.Instance);
        }
    }

    /// <summary>Motion never waits, for its turn or for a sibling: it has the falls in it.</summary>
    private void Offer(SensorReading stream, Backlog backlog)
    {
        var mayWait = stream.Reading.Signal != Signal.Acc;
        if (mayWait && stream.Lane == Lane.Current && heartTurn.Withholds(stream.Reading.End, Wiring.Ports.Clock.GetUtcNow()))
            backlog.Release(Backlog.UnitsOf(stream.Reading));
        else if (!mayWait || !held.TryHold(stream, backlog))
            HandOut(stream, backlog);
    }

    private void HandOut(SensorReading stream, Backlog backlog)
    {
        Distribute(stream, stream.Reading.Signal, backlog);
        if (stream.Reading is IntervalReading { Systolic: not null })
            Distribute(stream, Signal.Systolic, backlog);
        backlog.Release(Backlog.UnitsOf(stream.Reading));
    }

    private void Distribute(SensorReading stream, Signal signal, Backlog backlog)
    {
        var (members, units) = (teams.For(stream.Sensor, signal, stream.Lane, backlog), Backlog.UnitsOf(stream.Reading));
        backlog.Add(members.Length * units);
        foreach (var (actor, tray) in members)
        {
            if (tray.Add(units))
                held.TrayFilled();
            actor.Tell(stream.Reading);
        }
    }

    /// <summary>Null unless the home file, as it now stands, has their stress described.</summary>
    private IActorRef? ViewDetector()
    {
        var home = Wiring.Home;
        if (views.Home == home)
            return views.Detector;
        views.Detector?.Tell(PoisonPill.Instance);
        var wanted = home.FindResident(resident) is { } person && DescriptionPlan.For(home, person) is not null;
        views = (home, wanted ? Context.ActorOf(ViewDetectorActor.Props(), $"views:{++viewDetectorsMade}") : null);
        return views.Detector;
    }
}
