using AmbientCare.Contracts.Readings;

namespace AmbientCare.Simulation.Bodies.Streams;

/// <summary>
/// Skin conductance in µS: a level that follows arousal, plus responses that come at random, two a minute at rest and ten under
/// stress. Each is the difference of two exponentials (a Bateman function), rising in about 2 s and fading over several.
/// </summary>
internal sealed class EdaStream(BodySensor sensor) : WaveformStream(sensor, Signal.Eda, RateHz, noiseSd: 0.002, "")
{
    private const int RateHz = 4;

    private static readonly double RiseKept = Math.Exp(-1 / (0.75 * RateHz));
    private static readonly double FadeKept = Math.Exp(-1 / (4.0 * RateHz));

    private readonly Chance bursts = sensor.Body.Chance.For("sweat bursts");
    private readonly Chance drift = sensor.Body.Chance.For("skin drift");
    private double rising;
    private double fading;

    protected override void Measure(double seconds, Span<double> values)
    {
        var condition = Body.Condition;
        var arousal = Math.Max(condition.Stress.At(seconds), 0.3 * condition.Exertion.At(seconds));
        var awake = 1 - condition.Sleep.At(seconds);
        var sample = (long)(seconds * RateHz);
        var perMinute = 2 * awake + 8 * arousal;
        var burst = bursts.Uniform(sample) < perMinute / (60 * RateHz) ? 0.05 * (1 + arousal) * Math.Exp(0.5 * bursts.Bell(-sample)) : 0;
        rising = rising * RiseKept + burst;
        fading = fading * FadeKept + burst;
        var level = 0.8 + 0.2 * awake + 0.5 * arousal + 0.6 * condition.Shock.At(seconds) + 0.06 * drift.Wander(seconds / 300);
        values[0] = Body.Constitution.SkinMicrosiemens * (level + fading - rising + 0.01 * Shaking(seconds));
    }
}
