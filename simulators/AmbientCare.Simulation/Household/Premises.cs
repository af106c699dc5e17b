using AmbientCare.Care.Bus;
using AmbientCare.Care.Calming;
using AmbientCare.Care.Homes;
using AmbientCare.Simulation.Bodies;
using AmbientCare.Simulation.Household.Devices;

namespace AmbientCare.Simulation.Household;

/// <summary>What everything in a simulated home shares.</summary>
internal sealed record Premises(Home Home, IBus Bus, Agenda Agenda, int Seed)
{
    public Action<Deed>? Witness { get; set; }

    /// <summary>Hears that a device has done something calming in a room.</summary>
    public Action<string, Comfort>? Comforted { get; set; }

    /// <summary>Drawn by id, so that adding a resident changes nobody else.</summary>
    public int SeedOf(string id) => (int)(new Chance(Seed).For(id).Uniform(0) * int.MaxValue);

    public BusClient Client(string name, params IReadOnlyList<string> filters) => new($"simulated-{Home.Id}-{name}", filters);
}
