using AmbientCare.Care.Baroreflex;

namespace AmbientCare.Analysis.Analysing;

/// <param name="Cleaning">False takes every interval as normal, in the measures of variability and of the baroreflex.</param>
/// <param name="LagBeats">How many beats after a pressure comes the interval that it is paired with.</param>
public sealed record AnalysisOptions(bool Cleaning = true, int LagBeats = 0)
{
    public int LagBeats { get; } = LagBeats is >= 0 and <= PressureTrack.LongestLagBeats
        ? LagBeats
        : throw new InvalidDataException($"--lag is {LagBeats}, but must be from 0 to {PressureTrack.LongestLagBeats} beats.");
}
