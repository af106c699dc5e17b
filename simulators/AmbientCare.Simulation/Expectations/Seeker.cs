using AmbientCare.Contracts;

namespace AmbientCare.Simulation.Expectations;

internal enum Likeness
{
    None,

    /// <summary>The right type, action or topic, but wrong in a detail, or a repeat.</summary>
    Near,
    Match,
}

/// <summary>Looks for one thing. An event or command that is published again under its id was found the first time.</summary>
internal sealed class Seeker(Sought sought, Topics topics)
{
    private readonly (Predicate<Happening> IsOfKind, Predicate<Happening> Fits) tests = sought.Tests(topics);
    private readonly HashSet<string> found = [];

    public Likeness Look(Happening happening)
    {
        if (!tests.IsOfKind(happening))
            return Likeness.None;
        return tests.Fits(happening) && (IdOf(happening) is not { } id || found.Add(id)) ? Likeness.Match : Likeness.Near;
    }

    private string? IdOf(Happening happening) =>
        sought switch { SoughtEvent => happening.Publication!.Event!.Id, SoughtCommand => happening.Command!.Id, _ => null };
}
