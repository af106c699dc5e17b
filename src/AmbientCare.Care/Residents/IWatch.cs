using AmbientCare.Care.Detectors;
using AmbientCare.Care.Intake;
using AmbientCare.Care.Log;

namespace AmbientCare.Care.Residents;

/// <summary>
/// Minds one side of a resident's health. It hears of no reading or finding while they are away or their monitoring is paused.
/// </summary>
internal interface IWatch
{
    /// <summary>When it next needs <see cref="Wake"/>, which may also come sooner.</summary>
    DateTimeOffset? Deadline => null;

    /// <summary>What a detector found in the present stream of readings.</summary>
    void Take(Finding finding, Turn turn)
    {
    }

    /// <summary>What a detector found in readings that later ones had overtaken, or that were dated in the future.</summary>
    void TakeOutOfOrder(Finding finding, Lane lane, Turn turn)
    {
    }

    /// <summary>A reading that needs no detector, such as a temperature.</summary>
    void Observe(SensorReading single, Turn turn)
    {
    }

    void Wake(Turn turn)
    {
    }

    /// <summary>They are leaving or coming back, or monitoring is pausing or resuming.</summary>
    void Interrupt(Turn turn)
    {
    }

    /// <summary>Puts what must survive a restart in its place in the resident's state.</summary>
    ResidentState SaveTo(ResidentState state);
}

/// <summary>
/// One step as a resident's watches see it. They learn of each other from the <paramref name="State"/> in which it began, and what
/// they add to <paramref name="Notices"/> is published as events about the resident.
/// </summary>
internal readonly record struct Turn(Step Step, ResidentState State, string Room, ICollection<Notice> Notices)
{
    public DateTimeOffset Now => Step.Now;
}
