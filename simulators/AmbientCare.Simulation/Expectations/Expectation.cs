using AmbientCare.Care.Yaml;
using AmbientCare.Simulation.Scenarios;

namespace AmbientCare.Simulation.Expectations;

/// <summary>
/// What should happen from <see cref="After"/> until <see cref="Within"/> later, both included. Its text is its line in a file.
/// </summary>
public abstract record Expectation : IYamlText
{
    public TimeSpan? After { get; init; }

    /// <summary>Without it, to the end.</summary>
    public TimeSpan? Within { get; init; }

    /// <summary>Where it stands, if it came from a file.</summary>
    public Place? Place { get; init; }

    private protected abstract (string Key, object? Value)[] Keys { get; }

    public sealed override string ToString() => YamlText.Mapping([.. Keys, ("after", After), ("within", Within)]);

    internal bool Covers(TimeSpan elapsed) => elapsed >= (After ?? TimeSpan.Zero) && !(elapsed - (After ?? TimeSpan.Zero) > Within);
}

/// <summary>Something happens a number of times: unless that is given, at least once.</summary>
public sealed record Occurs(Sought Sought, int AtLeast = 1, int? AtMost = null) : Expectation
{
    private protected override (string, object?)[] Keys => (AtLeast, AtMost) switch
    {
        (0, 0) when Sought is SoughtEvent or SoughtCommand => [("never", Sought.Keys[0].Value), .. Sought.Keys[1..]],
        (1, null) => Sought.Keys,
        _ when AtLeast == AtMost => [.. Sought.Keys, ("count", AtLeast)],
        _ => [.. Sought.Keys, ("at-least", AtLeast == 0 ? null : AtLeast), ("at-most", AtMost)],
    };
}

/// <summary>Things happen one after another, whatever comes between. Each one's window counts from the one before.</summary>
public sealed record InOrder(IReadOnlyList<Occurs> Items) : Expectation
{
    private protected override (string, object?)[] Keys => [("order", Items)];
}
