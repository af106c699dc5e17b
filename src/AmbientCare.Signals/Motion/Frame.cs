using System.Numerics;

namespace AmbientCare.Signals.Motion;

/// <summary>A tenth of a second of acceleration, which looks much the same at any sampling rate.</summary>
/// <param name="MagnitudeG">The mean length of the samples: 1 at rest and 0 in free fall.</param>
/// <param name="PeakG">The greatest length.</param>
/// <param name="JoltG">
/// How far any sample strayed from the mean of the frame before. Unlike the peak it counts a blow from any direction in full.
/// </param>
public readonly record struct Frame(double EndSeconds, Vector3 MeanG, float MagnitudeG, float PeakG, float JoltG)
{
    public const int PerSecond = 10;
    public const double Seconds = 1.0 / PerSecond;
}
