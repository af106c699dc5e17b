using AmbientCare.Contracts.Readings;
using AmbientCare.Simulation.Bodies.Physiology;

namespace AmbientCare.Simulation.Bodies.Streams;

/// <summary>
/// One lead in mV. Each of the P, Q, R, S and T waves is a Gaussian, as in McSharry et al. (2003), but laid out in time
/// about the R peak, with the T wave placed by Bazett's rule. Fibrillation replaces the P wave with a ripple.
/// </summary>
internal sealed class EcgStream(BodySensor sensor) : WaveformStream(sensor, Signal.Ecg, rateHz: 250, noiseSd: 0.012, "")
{
    private readonly Heart heart = new(sensor.Body);
    private readonly Condition condition = sensor.Body.Condition;
    private readonly Chance wander = sensor.Chance.For("ecg wander");
    private readonly double rMillivolts = sensor.Body.Chance.Between("r wave", 0.8, 1.5);
    private readonly double sMillivolts = sensor.Body.Chance.Between("s wave", 0.1, 0.4);
    private readonly double tMillivolts = sensor.Body.Chance.Between("t wave", 0.15, 0.38);

    protected override void Measure(double seconds, Span<double> values)
    {
        heart.BeatsBefore(seconds);
        var breath = heart.Breath(seconds);
        var ripple = heart.Next.Fibrillating ? 0.04 * Math.Sin(Math.Tau * 6 * seconds + 3 * wander.Wander(-2 * seconds)) : 0;
        values[0] = (1 + 0.06 * breath) * (Complex(heart.Last, seconds) + Complex(heart.Next, seconds)) + ripple
            + 0.04 * breath + 0.08 * wander.Wander(seconds / 4) + 0.4 * Shaking(seconds);
    }

    private double Complex(Beat beat, double seconds)
    {
        var fromR = seconds - beat.Seconds;
        var qtScale = Math.Sqrt(beat.IntervalSeconds);
        var ischaemic = condition.Ischaemic.At(beat.Seconds);
        return (beat.Fibrillating ? 0 : 0.12 * Bump(fromR + 0.16, 0.022))
            - 0.1 * Bump(fromR + 0.028, 0.008)
            + rMillivolts * Bump(fromR, 0.01)
            - sMillivolts * Bump(fromR - 0.03, 0.01)
            - (ischaemic ? 0.15 * Bump(fromR - 0.12, 0.05) : 0)
            + (ischaemic ? -tMillivolts : tMillivolts) * Bump(fromR - 0.28 * qtScale, 0.045 * qtScale);
    }
}
