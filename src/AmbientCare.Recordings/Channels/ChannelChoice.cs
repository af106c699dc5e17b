using AmbientCare.Contracts.Readings;

namespace AmbientCare.Recordings.Channels;

/// <summary>Which of a file's channels are played, and as what, given the user's options.</summary>
internal sealed record ChannelChoice(IReadOnlyList<RecordedSignal> Signals, IReadOnlyList<RecordedSignal> Played, RecordedSignal? Named)
{
    public static ChannelChoice Make(string path, IReadOnlyList<RecordedSignal> found, RecordingOptions options)
    {
        List<string> labels = [.. found.Select(signal => signal.Label)];
        var named = ChannelFlags.Named(path, labels, options);
        var kinds = ChannelFlags.Kinds(path, labels, [.. found.Select(signal => signal.Kind)], options);
        var signals = found.Select((signal, place) => signal with { Kind = kinds[place] }).ToList();
        if (signals.Find(signal => signal is { Kind: Signal.Rr, RateHz: not null }) is { } sampled)
            throw new InvalidDataException($"{path}: '{sampled.Label}' holds evenly spaced samples, not intervals. Change --signal.");

        var chosen = named is { } index ? signals[index] : null;
        var played = signals.Where(signal => signal.Kind is { } kind && IsWanted(kind, options.Signal))
            .GroupBy(signal => signal.Kind!.Value)
            .SelectMany(ofKind => Pick(ofKind.Key, [.. ofKind], chosen));
        return new ChannelChoice(signals, [.. played], chosen);
    }

    private static bool IsWanted(Signal kind, Signal? only) => only is null || kind == only || (kind, only) is (Signal.Systolic, Signal.Rr);

    private static List<RecordedSignal> Pick(Signal kind, List<RecordedSignal> signals, RecordedSignal? named)
    {
        var first = named?.Kind == kind ? named : signals[0];
        var alike = signals.FindAll(signal => signal.RateHz == first.RateHz && signal.Source == first.Source);
        return kind switch
        {
            Signal.Acc => Axes(alike[(alike.IndexOf(first) / 3 * 3)..]),
            Signal.Eeg when named?.Kind != kind => alike,
            _ => [first],
        };
    }

    /// <summary>x, y and z by their labels, or else in the file's order. Fewer than three axes are of no use.</summary>
    private static List<RecordedSignal> Axes(List<RecordedSignal> signals)
    {
        var three = signals.Take(3).ToList();
        var labelled = three.Select(signal => ChannelLabels.AxisOf(signal.Label)).OfType<string>().Distinct().Count() == 3;
        if (labelled)
            return [.. three.OrderBy(signal => ChannelLabels.AxisOf(signal.Label), StringComparer.Ordinal)];
        return three.Count == 3 ? three : [];
    }
}
