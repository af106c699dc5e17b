using AmbientCare.Signals.Beats;
using MathNet.Numerics.Statistics;

namespace AmbientCare.Signals.Qrst;

/// <summary>
/// The QRST zone of a typical beat, at 128 points (ChuDuc, NguyenDuc and LaiHuuPhuong, 2013). It departs from the paper in finding no
/// wave's ends: the zone runs from 80 ms before the R wave to 460 ms after, and the part past 60 ms is stretched by Bazett's rule, so
/// that a faster heart keeps its shape.
/// </summary>
/// <param name="Millivolts">Above the level just before the QRS complex.</param>
/// <param name="Beats">How many it was made from.</param>
public sealed record PrototypeBeat(double[] Millivolts, int Beats)
{
    public const int Points = 128;
    public const double LowestRateHz = 100;

    private const double FromSeconds = -0.08, StretchedFromSeconds = 0.06, ToSeconds = 0.46;
    private const double LevelFromSeconds = -0.1, LevelToSeconds = -0.06, LongestIntervalSeconds = 2.5;
    private const int FewestBeats = 3;
    private const double LeastLikeness = 0.85;

    /// <summary>A point's time from the R wave, at 60 beats a minute.</summary>
    public static double SecondsAt(int point) => double.Lerp(FromSeconds, ToSeconds, point / (Points - 1.0));

    /// <summary>
    /// The mean of the beats that are like the median one, which leaves out ectopic and disturbed beats. Null unless most are.
    /// </summary>
    /// <param name="samples">Some ten unbroken seconds of one lead, in mV.</param>
    public static PrototypeBeat? Of(double[] samples, double rateHz)
    {
        List<Beat> beats = [];
        var detector = new EcgBeatDetector(rateHz);
        detector.Push(samples, beats);
        detector.Flush(beats);
        var spans = beats.Zip(beats.Skip(1), (beat, next) => (From: beat.Seconds, To: next.Seconds))
            .Where(span => span.From + LevelFromSeconds >= 0 && span.To - span.From < LongestIntervalSeconds).ToList();
        if (spans.Count < FewestBeats)
            return null;

        var stretch = Math.Sqrt(spans.Select(span => span.To - span.From).Median());
        var zones = spans.ConvertAll(span => Zone(seconds => At(samples, seconds * rateHz), span.From, span.To, stretch));
        var median = PointByPoint(zones, Statistics.Median);
        var alike = zones.FindAll(zone => Correlation.Pearson(zone, median) >= LeastLikeness);
        return alike.Count >= Math.Max(FewestBeats, zones.Count / 2) ? new(PointByPoint(alike, Enumerable.Average), alike.Count) : null;
    }

    public static PrototypeBeat Median(IReadOnlyList<PrototypeBeat> prototypes) =>
        new(PointByPoint([.. prototypes.Select(each => each.Millivolts)], Statistics.Median), prototypes.Sum(each => each.Beats));

    /// <summary>The baseline is taken to drift in a straight line from this beat's level to the next one's.</summary>
    private static double[] Zone(Func<double, double> at, double beat, double next, double stretch)
    {
        double LevelBefore(double seconds) =>
            Enumerable.Range(0, 21).Select(i => at(seconds + double.Lerp(LevelFromSeconds, LevelToSeconds, i / 20.0))).Median();

        var (level, nextLevel) = (LevelBefore(beat), LevelBefore(next));
        return
        [
            .. from point in Enumerable.Range(0, Points)
               let nominal = SecondsAt(point)
               let seconds = Math.Min(nominal, StretchedFromSeconds) + (stretch * Math.Max(0, nominal - StretchedFromSeconds))
               select at(beat + seconds) - double.Lerp(level, nextLevel, (seconds - FromSeconds) / (next - beat)),
        ];
    }

    private static double At(double[] samples, double place)
    {
        var before = Math.Clamp((int)place, 0, samples.Length - 2);
        return double.Lerp(samples[before], samples[before + 1], Math.Clamp(place - before, 0, 1));
    }

    private static double[] PointByPoint(List<double[]> zones, Func<IEnumerable<double>, double> summary) =>
        [.. Enumerable.Range(0, Points).Select(point => summary(zones.Select(zone => zone[point])))];
}
