using AmbientCare.Care.Baroreflex;
using AmbientCare.Care.Calming;
using AmbientCare.Care.Condition;
using AmbientCare.Care.Homes;
using AmbientCare.Care.Mobility;
using AmbientCare.Care.Multimodal;
using AmbientCare.Care.Qrst;
using AmbientCare.Care.Rhythm;
using AmbientCare.Contracts.Readings;

namespace AmbientCare.Care.Residents;

/// <summary>A resident's watches. Those that staff or a sensor address directly also have a name.</summary>
internal sealed class Watches
{
    public Watches(Home home, Resident resident, ResidentState saved)
    {
        Mobility = new MobilityWatch(resident, home.SensorsOf(resident).Any(sensor => sensor.Signals.Contains(Signal.Bed)), saved.Mobility);
        Stress = new StressCare(home.Stress with { Pacemaker = resident.Pacemaker }, saved);
        Quality = new SignalQualityWatch(resident.Id, saved.UnusableSensors);
        Condition = new ConditionWatch(resident, saved.Condition);
        Comfort = new ComfortWatch(home, saved.Comfort);
        All =
        [
            Condition,
            Mobility,
            Stress,
            new RhythmWatch(saved.Rhythm),
            new BaroreflexWatch(resident, saved.Baroreflex),
            new OrthostaticWatch(saved.GettingUp),
            new QrstWatch(resident, saved.Qrst),
            new DescriptionWatch(home, resident, saved),
            Quality,
            Comfort,
        ];
    }

    public IWatch[] All { get; }

    public ConditionWatch Condition { get; }

    public MobilityWatch Mobility { get; }

    public StressCare Stress { get; }

    public ComfortWatch Comfort { get; }

    public SignalQualityWatch Quality { get; }
}
