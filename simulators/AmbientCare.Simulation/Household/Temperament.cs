using AmbientCare.Care.Calming;
using AmbientCare.Simulation.Bodies;
using AmbientCare.Simulation.Steps;

namespace AmbientCare.Simulation.Household;

/// <summary>How one person's stress comes and goes by itself, and what soothes them. Nothing does until a step says so.</summary>
internal sealed class Temperament(Person person, Agenda agenda, Chance chance)
{
    private int draws;

    public IReadOnlyList<Comfort> SoothedBy { get; set; } = [];

    /// <summary>Each lasts from a half to one and a half times the given length.</summary>
    public void Suffer(HaveEpisodes episodes)
    {
        if (episodes.Count == 0)
            return;
        person.Become(BodyState.Stressed, agenda.Now);
        agenda.After(episodes.Lasting * (0.5 + chance.Uniform(draws++)), Settle);
        agenda.After(episodes.Every, () => Suffer(episodes with { Count = episodes.Count - 1 }));
    }

    /// <summary>What soothes them does so after one to four minutes.</summary>
    public void Receive(Comfort comfort)
    {
        if (SoothedBy.Contains(comfort) && person.IsStressed)
            agenda.After(TimeSpan.FromMinutes(1 + (3 * chance.Uniform(draws++))), Settle);
    }

    private void Settle()
    {
        if (person.IsStressed)
            person.Become(BodyState.Calm, agenda.Now);
    }
}
