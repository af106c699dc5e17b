using AmbientCare.Analysis.Analysing;
using AmbientCare.Care.Detectors;
using AmbientCare.Care.Multimodal;
using AmbientCare.Contracts.Readings;
using AmbientCare.Recordings;

namespace AmbientCare.Analysis.Multimodal;

/// <summary>Each ten seconds of a recording's EEG, by the shipped fuzzy network that needs no baseline.</summary>
public sealed class MentalStateOverTime
{
    internal MentalStateOverTime(Recording recording)
    {
        if (!recording.Kinds.Contains(Signal.Eeg))
            return;
        var model = ModelShelf.Shipped(MultimodalMethod.FuzzyNetwork).Models.Single(each => !each.AgainstBaseline);
        var views = new ViewDetector();
        Levels = model.Levels;
        Windows =
        [
            .. Findings.Of<EegWindow>(recording, Signal.Eeg, new EegDetector(Findings.Sensor)).Select(eeg =>
            {
                views.Add(eeg);
                var description = Describer.Describe(model, views.Close(eeg.Time), baseline: null);
                return ((eeg.Time - DateTimeOffset.UnixEpoch).TotalSeconds, description);
            }),
        ];
    }

    public IReadOnlyList<string> Levels { get; } = [];

    /// <summary>Each with the time at which it ends.</summary>
    public IReadOnlyList<(double Seconds, StressDescription Description)> Windows { get; } = [];

    internal Part Describe(Part part)
    {
        static string Commonest(IEnumerable<string> texts) => texts.CountBy(text => text).MaxBy(each => each.Value).Key;

        var called = Windows.Select(window => window.Description).Where(each => each.Level is not null).ToList();
        if (called.Count == 0)
            return part.Skip(Windows.Count == 0 ? "needs 10 s of EEG" : Commonest(Windows.Select(window => window.Description.Reason)));
        var level = Commonest(called.Select(each => each.Level!));
        var example = called.Where(each => each.Level == level).MaxBy(each => each.Chances![level])!;
        Remark[] remarks =
        [
            new("level", "Commonest state", level),
            new("rule", "Where it was clearest", example.Reason),
            new("reason", "Note", "Fitted on four people with one headband, and untested on any other."),
        ];
        return (part with { Remarks = remarks }).With(
        [
            .. Levels.Select(name => new Quantity(name, $"Share of time {name}", "", called.Average(each => each.Level == name ? 1.0 : 0))),
            new("coverage", "Share of time described", "", (double)called.Count / Windows.Count),
        ]);
    }
}
