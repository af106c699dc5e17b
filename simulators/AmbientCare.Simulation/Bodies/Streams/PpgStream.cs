using AmbientCare.Care.Homes;
using AmbientCare.Contracts.Readings;
using AmbientCare.Simulation.Bodies.Movement;
using AmbientCare.Simulation.Bodies.Physiology;

namespace AmbientCare.Simulation.Bodies.Streams;

/// <summary>
/// The pulse wave, in arbitrary units: after the transit time each beat sends a forward wave, its reflection and a slow run-off.
/// A longer filling time makes it larger; stress and shock narrow the vessels, which makes it smaller and the reflection earlier.
/// </summary>
internal sealed class PpgStream(BodySensor sensor) : WaveformStream(sensor, Signal.Ppg, rateHz: 64, noiseSd: 0.3, "")
{
    private const double Height = 60;

    private readonly Heart heart = new(sensor.Body);
    private readonly Gestures gestures = new(sensor.Body);
    private readonly Chance wander = sensor.Chance.For("ppg wander");
    private readonly double transitSeconds = sensor.Body.Chance.Between("transit", 0.18, 0.25);
    private readonly double reflection = sensor.Body.Chance.Between("reflection", 0.25, 0.45);
    private readonly Pulse[] pulses = new Pulse[4];

    protected override void Measure(double seconds, Span<double> values)
    {
        if (heart.BeatsBefore(seconds))
            pulses[heart.Count % pulses.Length] = PulseOf(heart.Last);
        var volume = 0.08 * heart.Breath(seconds) + 0.15 * wander.Wander(seconds / 6) + 1.2 * Shaking(seconds);
        if (Site is BodySite.Wrist or BodySite.Finger)
            volume += 0.02 * gestures.ArmDegrees(seconds);
        foreach (var pulse in pulses)
        {
            if (seconds > pulse.ArrivalSeconds && pulse.Size > 0)
                volume += pulse.Size * Shape((seconds - pulse.ArrivalSeconds) / pulse.Stretch, pulse.ReflectionSeconds);
        }
        values[0] = Height * volume;
    }

    private Pulse PulseOf(Beat beat)
    {
        var stress = Body.Condition.Stress.At(beat.Seconds);
        var filling = Math.Min(1.2, Math.Sqrt(beat.IntervalSeconds * Body.Constitution.RestingBpm / 60));
        var tone = (1 - 0.3 * stress) * (1 - 0.4 * Body.Condition.Shock.At(beat.Seconds));
        var size = filling * tone * (1 + 0.07 * Math.Sin(beat.BreathPhase) + 0.02 * wander.Bell(-heart.Count));
        return new Pulse(beat.Seconds + transitSeconds - 0.015 * stress, size, Math.Sqrt(filling), 0.38 - 0.04 * stress);
    }

    private double Shape(double seconds, double reflectionSeconds)
    {
        var runOff = seconds / 0.2;
        return 0.7 * Bump(seconds - 0.15, 0.05) + 0.5 * reflection * Bump(seconds - reflectionSeconds, 0.07)
            + 0.35 * runOff * runOff * Math.Exp(2 - 2 * runOff);
    }

    private readonly record struct Pulse(double ArrivalSeconds, double Size, double Stretch, double ReflectionSeconds);
}
