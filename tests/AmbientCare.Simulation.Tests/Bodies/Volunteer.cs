using AmbientCare.Care.Detectors;
using AmbientCare.Care.Homes;
using AmbientCare.Contracts.Readings;
using AmbientCare.Simulation.Bodies;

namespace AmbientCare.Simulation.Tests.Bodies;

/// <summary>A body with one sensor, sampled once a second.</summary>
internal sealed class Volunteer
{
    public static readonly DateTimeOffset Start = new(2026, 3, 2, 14, 0, 0, TimeSpan.Zero);

    public Volunteer(int seed, params Signal[] signals)
        : this(seed, new Wearing(BodySite.Chest, Axis.Y), signals)
    {
    }

    public Volunteer(int seed, Wearing wearing, params Signal[] signals)
    {
        Body = new Body(seed, Start);
        Sensor = new BodySensor(Body, wearing, signals, seed);
    }

    public Body Body { get; }

    public BodySensor Sensor { get; }

    public DateTimeOffset Now { get; private set; } = Start;

    public Volunteer Becomes(BodyState state)
    {
        Body.Become(state, Now);
        return this;
    }

    /// <summary>What the sensor sends over the next so many seconds.</summary>
    public List<Reading> For(int seconds)
    {
        List<Reading> readings = [];
        for (var i = 0; i < seconds; i++)
            Sensor.Sample(Now += TimeSpan.FromSeconds(1), readings);
        return readings;
    }

    /// <summary>What the detector makes of the next so many seconds.</summary>
    public List<Finding> For(int seconds, IDetector detector)
    {
        List<Finding> findings = [];
        For(seconds).ForEach(reading => detector.Observe(reading, findings));
        return findings;
    }

    public double[] IntervalsFor(int seconds) => [.. For(seconds).OfType<IntervalReading>().SelectMany(reading => reading.Milliseconds)];

    public double[] SamplesFor(int seconds, int channel = 0) =>
        [.. For(seconds).OfType<WaveformReading>().SelectMany(reading => reading.Channels[channel].Samples)];
}
