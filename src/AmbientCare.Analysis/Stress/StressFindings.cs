using AmbientCare.Care.Detectors;
using AmbientCare.Care.Homes;
using AmbientCare.Contracts.Readings;
using AmbientCare.Recordings;

namespace AmbientCare.Analysis.Stress;

/// <summary>Plays a recording to the live detectors that bear on stress, as one sensor worn at an unknown place.</summary>
internal sealed class StressFindings(Recording recording)
{
    private const string Sensor = "recording";

    private readonly Dictionary<Signal, IDetector[]> detectors =
        recording.Kinds.Where(kind => For(kind).Length > 0).ToDictionary(kind => kind, For);

    public IEnumerable<Finding> Play(DateTimeOffset start, Excerpt excerpt)
    {
        List<Finding> findings = [];
        foreach (var reading in recording.Play(start, excerpt with { Kinds = detectors.Keys }))
        {
            foreach (var detector in detectors[reading.Signal])
                detector.Observe(reading, findings);
            foreach (var finding in findings)
                yield return finding;
            findings.Clear();
        }
    }

    /// <summary>After <see cref="Play"/>: the heart up to the last sample, however short the excerpt was.</summary>
    public IEnumerable<Finding> Finish() =>
        detectors.Values.SelectMany(all => all).OfType<HeartDetector>().Select(heart => heart.Finish()).OfType<Finding>();

    private static IDetector[] For(Signal signal) => signal switch
    {
        Signal.Rr or Signal.Ecg => [new HeartDetector(Sensor)],
        Signal.Ppg => [new PulseDetector(Sensor), new HeartDetector(Sensor)],
        Signal.Eda => [new SkinDetector(Sensor)],
        Signal.Eeg => [new EegDetector(Sensor)],
        Signal.Acc => [new MotionDetector(Sensor, new Wearing())],
        _ => [],
    };
}
