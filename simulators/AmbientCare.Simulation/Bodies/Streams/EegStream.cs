using AmbientCare.Contracts.Readings;

namespace AmbientCare.Simulation.Bodies.Streams;

/// <summary>
/// Two frontal and two occipital channels in µV: four rhythms that wax and wane. Stress blocks alpha and raises beta and frontal
/// theta; sleep trades alpha for delta.
/// </summary>
internal sealed class EegStream(BodySensor sensor) : WaveformStream(sensor, Signal.Eeg, rateHz: 128, noiseSd: 1.5, "F3", "F4", "O1", "O2")
{
    private readonly Chance cortex = sensor.Body.Chance.For("cortex");

    protected override void Measure(double seconds, Span<double> values)
    {
        var stress = Body.Condition.Stress.At(seconds);
        var sleep = Body.Condition.Sleep.At(seconds);
        var alphaLeft = (1 - 0.45 * stress) * (1 - 0.7 * sleep);
        var artefact = 60 * Shaking(seconds);
        for (var channel = 0; channel < values.Length; channel++)
        {
            var frontal = channel < 2;
            var source = cortex.For(channel);
            values[channel] = artefact
                + (8 + 35 * sleep) * Rhythm(source.For(0), seconds, hertz: 1.8, widthHz: 1.2)
                + (frontal ? 6 + 2 * stress : 5) * Rhythm(source.For(1), seconds, hertz: 6, widthHz: 2)
                + (frontal ? 9 : 20) * alphaLeft * Rhythm(source.For(2), seconds, Body.Constitution.AlphaHz, widthHz: 1.5)
                + (4 + 1.5 * stress - 2 * sleep) * Rhythm(source.For(3), seconds, hertz: 20, widthHz: 10);
        }
    }

    /// <summary>Narrow-band noise: a carrier whose two quadrature parts wander independently.</summary>
    private static double Rhythm(Chance chance, double seconds, double hertz, double widthHz)
    {
        var (sin, cos) = Math.SinCos(Math.Tau * hertz * seconds);
        return sin * chance.Wander(seconds * widthHz) + cos * chance.Wander(-seconds * widthHz - 1.5);
    }
}
