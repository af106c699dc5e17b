using AmbientCare.Care.Detectors;
using AmbientCare.Care.Homes;
using AmbientCare.Care.Residents;
using AmbientCare.Contracts.Readings;
using AmbientCare.Recordings;

namespace AmbientCare.Analysis.Stress;

/// <summary>Plays a recording to the detectors that it would get live, as one sensor worn at an unknown place.</summary>
/// <param name="without">The name of a detector whose findings are not wanted.</param>
internal sealed class StressFindings(Recording recording, string? without = null)
{
    private readonly ILookup<Signal, IDetector> detectors = recording.Kinds
        .SelectMany(kind => DetectorPlan.For(new Sensor("recording", recording.Kinds), kind), (kind, plan) => (kind, plan))
        .Where(each => each.plan.Name != without).ToLookup(each => each.kind, each => each.plan.Create());

    public IEnumerable<Finding> Play(DateTimeOffset start, Excerpt excerpt)
    {
        List<Finding> findings = [];
        foreach (var reading in recording.Play(start, excerpt with { Kinds = [.. detectors.Select(kind => kind.Key)] }))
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
        detectors.SelectMany(kind => kind).OfType<HeartDetector>().Select(heart => heart.Finish()).OfType<Finding>();
}
