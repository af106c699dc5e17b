namespace AmbientCare.Testing;

/// <summary>Seeded waveforms whose beats are known exactly.</summary>
public static class SyntheticHeart
{
    /// <summary>Beat times in seconds, with intervals scattered independently by the share <paramref name="scatter"/>.</summary>
    public static double[] Beats(double perMinute, double seconds, double scatter = 0.02, int seed = 1)
    {
        var (random, beats) = (new Random(seed), new List<double>());
        for (var time = 0.3; time < seconds - 0.2; time += Math.Max(0.26, 60 / perMinute * Math.Exp(scatter * Gaussian(random))))
            beats.Add(time);
        return [.. beats];
    }

    public static double[] Milliseconds(double[] beats) => [.. beats.Zip(beats.Skip(1), (first, second) => 1000 * (second - first))];

    /// <summary>P, Q, R, S and T waves in mV on a wandering baseline, with the R wave on each beat.</summary>
    public static double[] Ecg(double[] beats, double seconds, double rateHz, double tWave = 0.3) =>
        Draw(beats, seconds, rateHz, (t, pace) =>
            0.15 * Bell(t + 0.17 * pace, 0.022) - 0.12 * Bell(t + 0.027, 0.011) + Bell(t, 0.011) - 0.25 * Bell(t - 0.027, 0.011)
            + tWave * Bell(t - 0.3 * pace, 0.05 * pace));

    /// <summary>A systolic wave that rises most steeply on each beat, and a dicrotic wave after it.</summary>
    public static double[] Ppg(double[] beats, double seconds, double rateHz, double dicrotic = 0.3) =>
        Draw(beats, seconds, rateHz, (t, pace) =>
            Bell(t / pace - 0.07, t < 0.07 * pace ? 0.07 : 0.11) + dicrotic * Bell(t / pace - 0.4, t < 0.4 * pace ? 0.08 : 0.14));

    public static double[] Noise(int count, int seed = 1)
    {
        var random = new Random(seed);
        return [.. Enumerable.Range(0, count).Select(_ => Gaussian(random))];
    }

    private static double[] Draw(double[] beats, double seconds, double rateHz, Func<double, double, double> beatShape)
    {
        // The waves of a beat draw together as the rate rises.
        var pace = Math.Min(1.1, Math.Pow(seconds / beats.Length, 0.55));
        double[] wave = [.. Noise((int)(seconds * rateHz)).Select((noise, i) => 0.01 * noise + 0.3 * Math.Sin(1.5 * i / rateHz))];
        foreach (var beat in beats)
        {
            for (var i = Math.Max(0, (int)((beat - 0.4) * rateHz)); i < Math.Min(wave.Length, (beat + 1) * rateHz); i++)
                wave[i] += beatShape(i / rateHz - beat, pace);
        }
        return wave;
    }

    private static double Bell(double t, double deviation) => Math.Exp(-t * t / (2 * deviation * deviation));

    private static double Gaussian(Random random) =>
        Math.Sqrt(-2 * Math.Log(1 - random.NextDouble())) * Math.Cos(2 * Math.PI * random.NextDouble());
}
