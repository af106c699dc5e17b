using Akka.Actor;
using AmbientCare.Actors.Homes;
using AmbientCare.Actors.Intake;
using AmbientCare.Care.Homes;
using AmbientCare.Care.Intake;
using AmbientCare.Care.Residents;
using AmbientCare.Contracts;
using AmbientCare.Contracts.Readings;

namespace AmbientCare.Actors.Residents;

/// <summary>One resident's detector actors: a team for each signal and lane of each sensor, engaged when it is first asked for.</summary>
internal sealed class DetectorTeams(HomeWiring wiring, IActorContext resident)
{
    private readonly List<Team> teams = [];
    private int teamsMade;

    public Member[] For(Sensor sensor, Signal signal, Lane lane, Backlog backlog)
    {
        var team = Find(sensor, signal, lane);
        return (team is not null && ReferenceEquals(team.Sensor, sensor) ? team : Renew(team, sensor, signal, lane, backlog)).Members;
    }

    public void DismissAll() => Dismiss(_ => true);

    private Team? Find(Sensor sensor, Signal signal, Lane lane)
    {
        foreach (var team in teams)
        {
            if (team.Signal == signal && team.Lane == lane && team.Sensor.Id == sensor.Id)
                return team;
        }

        return null;
    }

    /// <summary>Detectors that a new home file has not changed keep their windows, so no fall is lost to a reload.</summary>
    private Team Renew(Team? team, Sensor sensor, Signal signal, Lane lane, Backlog backlog)
    {
        var plans = wiring.Ports.Detectors(sensor, signal).ToArray();
        var names = string.Join(' ', plans.Select(plan => plan.Name));
        if (team is not null && team.Sensor.Wearing == sensor.Wearing && team.Names == names)
        {
            team.Sensor = sensor;
            return team;
        }

        Dismiss(old => old == team);
        var prefix = $"{++teamsMade}:{sensor.Id}:{signal.Name()}:{Wire.NameOf(lane)}";
        var turn = signal == Signal.Acc ? Stagger.Of(resident.System).TakeMotionTurn(wiring.Ports.Clock.GetUtcNow()) : TimeSpan.Zero;
        Member Engage(DetectorPlan plan)
        {
            var tray = new InTray();
            var props = DetectorActor.Props(plan, sensor.Id, lane, backlog, tray, turn);
            return new Member(resident.ActorOf(props, $"{prefix}:{plan.Name}"), tray);
        }

        teams.Add(new Team(signal, lane, names, [.. plans.Select(Engage)]) { Sensor = sensor });
        return teams[^1];
    }

    private void Dismiss(Predicate<Team> which)
    {
        foreach (var member in teams.FindAll(which).SelectMany(team => team.Members))
            member.Actor.Tell(PoisonPill.Instance);
        teams.RemoveAll(which);
    }

    public readonly record struct Member(IActorRef Actor, InTray Tray);

    private sealed record Team(Signal Signal, Lane Lane, string Names, Member[] Members)
    {
        public required Sensor Sensor { get; set; }
    }
}
