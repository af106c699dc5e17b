using System.Text.RegularExpressions;
using AmbientCare.Analysis.Analysing;
using AmbientCare.Care.Qrst;
using AmbientCare.Contracts.Readings;
using AmbientCare.Recordings;
using AmbientCare.Signals.Qrst;

namespace AmbientCare.Analysis.Qrst;

/// <summary>The prototype beat of a recording's lead V5, made as the live detector makes it, from strips spread over its length.</summary>
public sealed partial class QrstAnalysis
{
    private const int MostStrips = 30;

    private QrstAnalysis(Recording recording, RecordedSignal lead, Excerpt excerpt)
    {
        var seconds = Math.Min(excerpt.ToSeconds, lead.Seconds) - excerpt.FromSeconds;
        var collector = new QrstCollector(Math.Max(QrstCollector.StripSeconds, seconds / MostStrips));
        foreach (var reading in ShortHoles.Bridged(recording.PlayOnly(lead, DateTimeOffset.UnixEpoch, excerpt)))
            collector.Take((WaveformReading)reading);
        (Lead, Beat, Trouble) = (lead.Label, collector.Finish(), collector.Trouble);
    }

    public string Lead { get; }

    public PrototypeBeat? Beat { get; }

    /// <summary>Why there is no <see cref="Beat"/>, if there is none.</summary>
    internal string Trouble { get; }

    internal bool IsV5 => NamesV5().IsMatch(Lead);

    /// <summary>Null unless a channel is labelled V5.</summary>
    internal static QrstAnalysis? OfV5(Recording recording) => V5(recording) is { } lead ? new(recording, lead, new Excerpt()) : null;

    /// <summary>Takes the channel that the user named, or else V5, or else the first ECG. Null if there is no ECG.</summary>
    internal static QrstAnalysis? OfAnyLead(Recording recording, Excerpt excerpt) =>
        new[] { recording.Named, V5(recording) }.Concat(recording.Played).FirstOrDefault(signal => signal?.Kind == Signal.Ecg) is { } lead
            ? new(recording, lead, excerpt)
            : null;

    internal Part Describe(Part part)
    {
        if (Beat is null)
            return part.Skip(Trouble);
        var assessment = QrstModel.Default.Assess(Beat);
        Remark[] remarks =
            [new("channel", "Channel", Lead), new("level", "Class", assessment.Level), new("reason", "Note", assessment.Reason)];
        return (part with { Remarks = remarks }).With(
            new("score", "Score, 0 to 100", "", assessment.Score),
            new("beats", "Beats in the prototype", "", Beat.Beats),
            new("rWave", "R wave", "mV", Beat.Measure(Landmark.RWave)),
            new("stLevel", "ST level", "mV", Beat.Measure(Landmark.StLevel)),
            new("tWave", "T wave", "mV", Beat.Measure(Landmark.TWave)),
            new("qrsWidth", "QRS width", "ms", Beat.Measure(Landmark.QrsWidth)));
    }

    private static RecordedSignal? V5(Recording recording) =>
        recording.Signals.FirstOrDefault(signal => signal.Kind == Signal.Ecg && NamesV5().IsMatch(signal.Label));

    [GeneratedRegex("v5(?![0-9r])", RegexOptions.IgnoreCase)]
    private static partial Regex NamesV5();
}
