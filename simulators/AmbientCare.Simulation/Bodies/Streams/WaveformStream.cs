using AmbientCare.Care.Homes;
using AmbientCare.Contracts.Readings;

namespace AmbientCare.Simulation.Bodies.Streams;

/// <summary>Evenly sampled channels with white measuring noise, in readings of at most a second that join without a gap.</summary>
internal abstract class WaveformStream(BodySensor sensor, Signal signal, int rateHz, double noiseSd, params string[] channels) : IStream
{
    private readonly Chance noise = sensor.Chance.For(signal.Name());
    private long sent;

    protected Body Body { get; } = sensor.Body;

    /// <summary>A sensor's site is taken to be the chest where it is unknown.</summary>
    protected BodySite Site { get; } = sensor.Wearing.Site ?? BodySite.Chest;

    public void Sample(double untilSeconds, ICollection<Reading> readings)
    {
        var due = (long)Math.Floor(untilSeconds * rateHz + 1e-6);
        while (sent < due)
            readings.Add(Read((int)Math.Min(rateHz, due - sent)));
    }

    /// <summary>Gives each channel's value without noise. It is called once for every sample, in order.</summary>
    protected abstract void Measure(double seconds, Span<double> values);

    /// <summary>The body's own vertical acceleration in g, which shakes electrodes and optical sensors.</summary>
    protected double Shaking(double seconds) => Body.Moves.At(seconds).AccelerationG(seconds, aboveHipsMetres: 0.3).Y;

    private WaveformReading Read(int length)
    {
        var time = Body.TimeAt((double)sent / rateHz);
        var filled = Array.ConvertAll(channels, name => new Channel(name, new double[length]));
        var sensed = sensor.InContact || signal == Signal.Acc;
        Span<double> values = stackalloc double[channels.Length];
        for (var i = 0; i < length; i++, sent++)
        {
            Measure((double)sent / rateHz, values);
            for (var c = 0; c < values.Length; c++)
                filled[c].Samples[i] = Digitise((sensed ? values[c] : 0) + sensor.Noise * noiseSd * noise.Bell(sent * values.Length + c));
        }
        return new WaveformReading(signal, time, rateHz, filled);
    }

    /// <summary>A conductance cannot be negative, and an accelerometer's range is ±8 g.</summary>
    private double Digitise(double value) => Math.Round(1000 * signal switch
    {
        Signal.Eda => Math.Abs(value),
        Signal.Acc => Math.Clamp(value, -8, 8),
        _ => value,
    }) / 1000;

    /// <summary>A Gaussian of height 1 centred on 0.</summary>
    protected static double Bump(double offset, double width) =>
        Math.Abs(offset) > 5 * width ? 0 : Math.Exp(-offset * offset / (2 * width * width));
}
