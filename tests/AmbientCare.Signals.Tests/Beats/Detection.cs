using AmbientCare.Signals.Beats;

namespace AmbientCare.Signals.Tests.Beats;

internal static class Detection
{
    public static List<Beat> All(this BeatDetector detector, double[] samples)
    {
        var beats = new List<Beat>();
        detector.Push(samples, beats);
        detector.Flush(beats);
        return beats;
    }
}

/// <summary>Found beats against true ones, matched one to one within 150 ms.</summary>
internal readonly record struct BeatScore(int Matched, int False, int Missed)
{
    public double F1 => 2.0 * Matched / (2 * Matched + False + Missed);

    public static BeatScore Of(IReadOnlyList<Beat> found, IReadOnlyList<double> truth)
    {
        var matched = 0;
        for (int i = 0, j = 0; i < found.Count && j < truth.Count;)
        {
            var late = found[i].Seconds - truth[j];
            matched += Math.Abs(late) <= 0.15 ? 1 : 0;
            (i, j) = (late <= 0.15 ? i + 1 : i, late >= -0.15 ? j + 1 : j);
        }
        return new BeatScore(matched, found.Count - matched, truth.Count - matched);
    }

    public static BeatScore operator +(BeatScore a, BeatScore b) => new(a.Matched + b.Matched, a.False + b.False, a.Missed + b.Missed);
}
