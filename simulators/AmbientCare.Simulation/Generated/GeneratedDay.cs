using AmbientCare.Care.Homes;
using AmbientCare.Simulation.Bodies;
using AmbientCare.Simulation.Scenarios;
using AmbientCare.Simulation.Steps;

namespace AmbientCare.Simulation.Generated;

/// <summary>Ordinary life in any home: routines, staff who answer, and now and then an incident.</summary>
public static class GeneratedDay
{
    public const double UsualIncidentsPerDay = 2;

    /// <summary>Adds it to a scenario, from that scenario's seed. Its own steps come after these, and so have the last word.</summary>
    /// <param name="incidentsPerDay">For each resident, on average.</param>
    public static Scenario WithDailyLife(this Scenario scenario, double incidentsPerDay = UsualIncidentsPerDay)
    {
        var life = scenario.Home.Residents.SelectMany(resident => LifeOf(resident, scenario, incidentsPerDay)).Concat(Shifts(scenario));
        return scenario with { Steps = [.. life.Where(step => step.At <= scenario.Duration).OrderBy(step => step.At), .. scenario.Steps] };
    }

    /// <summary>Staff are quicker in some hours than in others. A scenario that sets their habits itself keeps them.</summary>
    private static IEnumerable<ScenarioStep> Shifts(Scenario scenario)
    {
        var dice = new Dice(scenario.Seed, "staff");
        var until = scenario.Steps.OfType<SetStaffHabits>().Select(step => step.At).Append(scenario.Duration).Min();
        for (var at = TimeSpan.Zero; at < until; at += TimeSpan.FromHours(2))
        {
            yield return new SetStaffHabits(
                at)
            { Acknowledge = dice.Seconds(15, 100), Resolve = dice.Minutes(4, 12), Approve = dice.Minutes(2, 5) };
        }
    }

    private static IEnumerable<ScenarioStep> LifeOf(Resident resident, Scenario scenario, double incidentsPerDay)
    {
        var routine = new Routine(scenario.Home, resident, new Dice(scenario.Seed, $"routine of {resident.Id}"))
            .Plan(scenario.Start, scenario.Duration);
        var dice = new Dice(scenario.Seed, $"incidents of {resident.Id}");
        List<ScenarioStep> incidents = [];
        var at = TimeSpan.Zero;
        while (incidentsPerDay > 0 && (at += dice.Wait(TimeSpan.FromDays(1 / incidentsPerDay))) < scenario.Duration)
            incidents.AddRange(Incident(at, resident, scenario.Home, routine, dice));
        return Follow(routine, resident).Concat(incidents);
    }

    private static IEnumerable<ScenarioStep> Follow(List<Activity> routine, Resident resident)
    {
        var room = resident.Room;
        foreach (var activity in routine.Skip(routine.FindLastIndex(earlier => earlier.At <= TimeSpan.Zero)))
        {
            var at = activity.At > TimeSpan.Zero ? activity.At : TimeSpan.Zero;
            if (activity.Room != room)
                yield return new MoveResident(at, resident.Id, room = activity.Room);
            yield return new ChangeBody(at, resident.Id, activity.Posture);
        }
    }

    private static ScenarioStep[] Incident(TimeSpan at, Resident resident, Home home, List<Activity> routine, Dice dice)
    {
        ChangeBody Becomes(BodyState state, TimeSpan after = default) => new(at + after, resident.Id, state);
        var worn = home.SensorsOf(resident).FirstOrDefault(sensor => sensor is { Streams: true, Protocol: null });
        return dice.Between(1, 100) switch
        {
            <= 25 => [Becomes(BodyState.Stressed), Becomes(BodyState.Calm, dice.Minutes(8, 25))],
            <= 35 => [Becomes(BodyState.Unwell), Becomes(BodyState.Well, dice.Minutes(60, 240))],
            <= 37 => [Becomes(BodyState.Critical), Becomes(BodyState.Well, dice.Minutes(20, 60))],
            <= 40 => [Becomes(BodyState.Fibrillating), Becomes(BodyState.Well, dice.Minutes(20, 120))],
            <= 45 => Fall(at, resident, routine, dice),
            <= 55 when worn is not null =>
                [new ChangeSensor(at, worn.Id, SensorCondition.Offline),
                    new ChangeSensor(at + dice.Minutes(2, 20), worn.Id, SensorCondition.Online)],
            _ => [Becomes(BodyState.Calling)],
        };
    }

    /// <summary>The routine waits until they have been helped up. Some manage to press their button.</summary>
    private static ScenarioStep[] Fall(TimeSpan at, Resident resident, List<Activity> routine, Dice dice)
    {
        var helpedUp = at + dice.Minutes(4, 12);
        var resumed = routine.FindLast(activity => activity.At <= helpedUp) with { At = helpedUp };
        routine.RemoveAll(activity => activity.At >= at && activity.At <= helpedUp);
        routine.Insert(routine.FindLastIndex(activity => activity.At < at) + 1, resumed);
        var fall = new ChangeBody(at, resident.Id, BodyState.Fallen);
        return dice.Happens(0.6) ? [fall, new ChangeBody(at + dice.Seconds(10, 90), resident.Id, BodyState.Calling)] : [fall];
    }
}
