using AmbientCare.Care.Detectors;
using AmbientCare.Contracts.Readings;
using AmbientCare.Recordings;

namespace AmbientCare.Care.Tests.Heart;

internal static class HeartReadings
{
    public static readonly DateTimeOffset Start = new(2026, 1, 5, 9, 0, 0, TimeSpan.Zero);

    public static IEnumerable<Reading> Intervals(IEnumerable<double> milliseconds, int perReading = 1)
    {
        var time = Start;
        return [.. milliseconds.Chunk(perReading).Select(values => new IntervalReading(time = time.AddMilliseconds(values.Sum()), values))];
    }

    public static IEnumerable<Reading> Waveform(Signal signal, double[] samples, int rateHz) =>
        samples.Chunk(rateHz).Select((second, i) => new WaveformReading(signal, Start.AddSeconds(i), rateHz, [new Channel("", second)]));

    public static IEnumerable<Reading> Of(Signal signal, double[] beats, double seconds) => signal switch
    {
        Signal.Ecg => Waveform(signal, SyntheticHeart.Ecg(beats, seconds, 250), 250),
        Signal.Ppg => Waveform(signal, SyntheticHeart.Ppg(beats, seconds, 64), 64),
        _ => Intervals(SyntheticHeart.Milliseconds(beats)),
    };

    public static IEnumerable<Reading> Recorded(string path, Signal signal) =>
        Recording.Open(path).Play(Start, new Excerpt { Kinds = [signal] });

    public static List<T> Through<T>(this IEnumerable<Reading> readings, IDetector detector)
    {
        var findings = new List<Finding>();
        foreach (var reading in readings)
            detector.Observe(reading, findings);
        return [.. findings.Cast<T>()];
    }

    public static List<HeartWindow> Windows(this IEnumerable<Reading> readings) =>
        readings.Through<HeartWindow>(new HeartDetector("heart"));

    public static double Elapsed(this Finding finding) => (finding.Time - Start).TotalSeconds;
}
