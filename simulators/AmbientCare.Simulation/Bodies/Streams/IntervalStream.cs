using AmbientCare.Contracts.Readings;
using AmbientCare.Simulation.Bodies.Physiology;

namespace AmbientCare.Simulation.Bodies.Streams;

/// <summary>
/// A chest strap's intervals. One that is noisier than usual misplaces beats, and misses some, which joins two intervals.
/// </summary>
/// <param name="withPressure">It is a finger cuff, which also gives each beat's systolic pressure.</param>
internal sealed class IntervalStream(BodySensor sensor, bool withPressure) : IStream
{
    private const int MostPerReading = 32;

    private readonly Heart heart = new(sensor.Body);
    private readonly Chance errors = sensor.Chance.For("rr");
    private readonly Chance pressureErrors = sensor.Chance.For("beat pressure");
    private readonly List<double> milliseconds = [], pressures = [];
    private double? lastSeconds;

    public void Sample(double untilSeconds, ICollection<Reading> readings)
    {
        var excessNoise = Math.Clamp(sensor.Noise - 1, 0, 20);
        while (heart.BeatsBefore(untilSeconds))
        {
            if (!sensor.InContact)
                lastSeconds = null;
            else if (errors.Uniform(-heart.Count) >= 0.02 * excessNoise)
                Add(Math.Min(untilSeconds, heart.Last.Seconds + Math.Round(0.002 * excessNoise * errors.Bell(heart.Count), 3)));
            if (milliseconds.Count == MostPerReading)
                Send(readings);
        }
        Send(readings);
    }

    private void Add(double seconds)
    {
        if (lastSeconds is { } last)
            milliseconds.Add(Math.Round(1000 * (seconds - last)));
        if (lastSeconds is not null && withPressure)
            pressures.Add(Math.Round(Systolic(sensor.Body.Condition, heart.Last) + sensor.Noise * pressureErrors.Bell(heart.Count), 1));
        lastSeconds = seconds;
    }

    private static double Systolic(Condition condition, Beat beat) =>
        condition.SystolicMmHg(beat.Seconds) - condition.DipMmHg(beat.Seconds) + beat.SwingMmHg;

    private void Send(ICollection<Reading> readings)
    {
        double[]? systolic = withPressure ? [.. pressures] : null;
        if (milliseconds.Count > 0 && lastSeconds is { } end)
            readings.Add(new IntervalReading(sensor.Body.TimeAt(end), [.. milliseconds]) { Systolic = systolic });
        milliseconds.Clear();
        pressures.Clear();
    }
}
