using AmbientCare.Care.Homes;
using AmbientCare.Contracts.Readings;
using AmbientCare.Simulation.Bodies.Streams;

namespace AmbientCare.Simulation.Bodies;

/// <summary>A device that measures some signals of a <see cref="Bodies.Body"/>, with errors of its own.</summary>
public sealed class BodySensor
{
    private readonly IStream[] streams;
    private readonly bool isFingerCuff;

    /// <param name="signals">Those that no body gives, such as a door's, are left out.</param>
    public BodySensor(Body body, Wearing wearing, IReadOnlyList<Signal> signals, int seed)
    {
        Body = body;
        Wearing = wearing;
        Chance = new Chance(seed).For("sensor");
        isFingerCuff = wearing.Site == BodySite.Finger && signals.Contains(Signal.Systolic);
        streams = [.. signals.Select(signal => signal == Signal.BleHr ? Signal.Rr : signal).Distinct().Select(StreamOf).OfType<IStream>()];
    }

    /// <summary>Measuring noise as a multiple of the usual: 0 is a perfect sensor, 1 a good one, 10 hardly usable.</summary>
    public double Noise { get; set; } = 1;

    /// <summary>Per cent. At 0 the sensor sends nothing.</summary>
    public double Battery { get; set; } = 100;

    /// <summary>Off the skin there are no intervals or vital signs, and waveforms other than motion are only noise.</summary>
    public bool InContact { get; set; } = true;

    internal Body Body { get; }

    internal Wearing Wearing { get; }

    internal Chance Chance { get; }

    /// <summary>Adds what the sensor would have sent since the last call, or since the body's start.</summary>
    public void Sample(DateTimeOffset until, ICollection<Reading> readings)
    {
        Body.Reach(until);
        var sent = Battery > 0 ? readings : [];
        foreach (var stream in streams)
            stream.Sample(Body.SecondsAt(until), sent);
    }

    private IStream? StreamOf(Signal signal) => signal switch
    {
        Signal.Rr => new IntervalStream(this, isFingerCuff),
        Signal.Ecg => new EcgStream(this),
        Signal.Ppg => new PpgStream(this),
        Signal.Eda => new EdaStream(this),
        Signal.Eeg => new EegStream(this),
        Signal.Acc => new AccStream(this),
        Signal.HeartRate or Signal.Spo2 or Signal.Temperature or Signal.Respiration or Signal.Systolic or Signal.Diastolic
            or Signal.Consciousness or Signal.Oxygen => new SpotStream(this, signal),
        Signal.Bed or Signal.Seat or Signal.Location or Signal.Battery or Signal.Contact => new StatusStream(this, signal),
        Signal.Call => new CallStream(Body),
        _ => null,
    };
}
