using AmbientCare.Care.Detectors;
using AmbientCare.Contracts.Readings;
using AmbientCare.Recordings;

namespace AmbientCare.Analysis.Analysing;

internal static class Findings
{
    public const string Sensor = "recording";

    /// <summary>What a live detector makes of one signal of a recording that is played from 1970.</summary>
    public static IEnumerable<T> Of<T>(Recording recording, Signal signal, IDetector detector)
        where T : Finding
    {
        List<Finding> findings = [];
        foreach (var reading in recording.Play(DateTimeOffset.UnixEpoch, new Excerpt { Kinds = [signal] }))
        {
            detector.Observe(reading, findings);
            foreach (var finding in findings.OfType<T>())
                yield return finding;
            findings.Clear();
        }
    }
}
