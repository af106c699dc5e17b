using AmbientCare.Contracts.Readings;

namespace AmbientCare.Simulation.Bodies.Streams;

/// <summary>A vital sign every two minutes, with a bounded measuring error. One sensor takes all its signs together.</summary>
internal sealed class SpotStream(BodySensor sensor, Signal signal) : IStream
{
    private const double EverySeconds = 120;

    private readonly Chance errors = sensor.Chance.For(signal.Name());
    private double dueSeconds = Math.Round(sensor.Chance.Between("first round", 5, 30));

    public void Sample(double untilSeconds, ICollection<Reading> readings)
    {
        for (; dueSeconds <= untilSeconds; dueSeconds += EverySeconds)
        {
            if (sensor.InContact)
                readings.Add(Measure(dueSeconds));
        }
    }

    private Reading Measure(double seconds)
    {
        var (condition, time) = (sensor.Body.Condition, sensor.Body.TimeAt(seconds));
        return signal switch
        {
            Signal.HeartRate => Number(condition.Bpm(seconds), largestError: 2),
            Signal.Spo2 => Number(condition.Spo2Percent(seconds), largestError: 0.9, most: 100),
            Signal.Temperature => Number(condition.Celsius(seconds), largestError: 0.12, decimals: 1),
            Signal.Respiration => Number(condition.BreathsPerMinute(seconds), largestError: 1.2),
            Signal.Systolic => Number(condition.SystolicMmHg(seconds), largestError: 5),
            Signal.Diastolic => Number(condition.DiastolicMmHg(seconds), largestError: 4),
            Signal.Oxygen => new FlagReading(signal, time, condition.OnOxygen.At(seconds)),
            _ => new TextReading(signal, time, condition.Consciousness(seconds)),
        };

        NumberReading Number(double truth, double largestError, int decimals = 0, double most = double.MaxValue) =>
            new(signal, time, Math.Min(most, Math.Round(truth + sensor.Noise * largestError * errors.Bell((long)seconds) / 3, decimals)));
    }
}
