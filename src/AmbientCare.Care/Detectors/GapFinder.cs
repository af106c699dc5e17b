using AmbientCare.Contracts.Readings;

namespace AmbientCare.Care.Detectors;

/// <summary>
/// Tells lost readings from jitter. A sensor that stamps its own readings is exact, and a single lost beat shows. One stamped on
/// arrival may be out by seconds with nothing lost, so the allowance follows the jitter that the stream has shown.
/// </summary>
internal sealed class GapFinder
{
    private const double LeastAllowanceSeconds = 0.15, AllowanceInJitters = 4, MostJitterSeconds = 1, Memory = 0.9;

    private DateTimeOffset? lastEnd;
    private double jitterSeconds = 0.1;

    /// <summary>A gateway that measures the rate of each reading gives a slightly different one every time.</summary>
    public static bool IsSameRate(double oneHz, double otherHz) => Math.Abs(oneHz - otherHz) <= 0.01 * otherHz;

    public double SecondsLostBefore(Reading reading)
    {
        var late = (reading.Start - lastEnd)?.TotalSeconds ?? 0;
        lastEnd = reading.End;
        var isGap = late > LeastAllowanceSeconds + AllowanceInJitters * jitterSeconds;
        // Only jitter makes a reading start before the last one ended, and it does so half of the time.
        jitterSeconds = Memory * jitterSeconds + (1 - Memory) * 2 * Math.Clamp(-late, 0, MostJitterSeconds);
        return isGap ? late : 0;
    }
}
