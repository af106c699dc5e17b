using AmbientCare.Contracts.Readings;

namespace AmbientCare.Recordings;

/// <summary>A part of a recording, in seconds from its start. An interval belongs to it only if it lies wholly inside.</summary>
public sealed record Excerpt(double FromSeconds = 0, double ToSeconds = double.PositiveInfinity)
{
    /// <summary>The kinds of signal to play; null plays all.</summary>
    public IReadOnlyCollection<Signal>? Kinds { get; init; }
}
