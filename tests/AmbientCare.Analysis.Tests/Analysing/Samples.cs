namespace AmbientCare.Analysis.Tests.Analysing;

/// <summary>Small recordings, as text, whose measures are known.</summary>
internal static class Samples
{
    /// <summary>Around 800 ms, swinging by 40 ms with breathing at 0.25 Hz.</summary>
    public static double[] Breathing(int count) =>
        [.. Enumerable.Range(0, count).Select(i => Math.Round(800 + (40 * Math.Sin(0.4 * Math.PI * i))))];

    public static string Lines<T>(IEnumerable<T> rows) => string.Join('\n', rows);

    /// <summary>An ECG and a pulse at 250 Hz and 75 bpm. The R waves are at 0.4 s, 1.2 s and so on.</summary>
    public static string EcgAndPulse(double seconds, double emptySeconds = 0)
    {
        static double Bump(double time, double at, double width) => Math.Exp(-Math.Pow(((time % 0.8) - at) / width, 2));
        static double Ecg(double time) => Bump(time, 0.4, 0.012) + (0.2 * Bump(time, 0.65, 0.05));
        static double Pulse(double time) => Bump(time, 0.3, 0.1) + (0.3 * Bump(time, 0.55, 0.1));
        var rows = Enumerable.Range(0, (int)(seconds * 250)).Select(i => i / 250.0).Select(time => time < emptySeconds
            ? $"{time},,"
            : $"{time},{Ecg(time):0.####},{Pulse(time):0.####}");
        return Lines(rows.Prepend("time,ecg,ppg"));
    }
}
