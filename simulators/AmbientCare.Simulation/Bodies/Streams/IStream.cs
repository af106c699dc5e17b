using AmbientCare.Contracts.Readings;

namespace AmbientCare.Simulation.Bodies.Streams;

/// <summary>One signal of one sensor.</summary>
internal interface IStream
{
    /// <summary>Adds the readings since the last call, up to so many seconds from the body's start.</summary>
    void Sample(double untilSeconds, ICollection<Reading> readings);
}
