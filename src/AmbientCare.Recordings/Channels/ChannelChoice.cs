using System.Globalization;
using AmbientCare.Contracts.Readings;

namespace AmbientCare.Recordings.Channels;

/// <summary>Which of a file's channels are played, and as what, given the user's options.</summary>
internal sealed record ChannelChoice(IReadOnlyList<RecordedSignal> Signals, IReadOnlyList<RecordedSignal> Played, RecordedSignal? Named)
{
    public static ChannelChoice Make(string path, IReadOnlyList<RecordedSignal> found, RecordingOptions options)
    {
        var named = options.Channel is { } label ? Find(path, [.. found.Select(signal => signal.Label)], label) : (int?)null;
        var signals = options.Signal is { } told ? WithKind(path, found, told, named) : found;
        var chosen = named is { } index ? signals[index] : null;
        if (chosen is { Kind: null })
            throw new InvalidDataException($"{path}: the label '{chosen.Label}' does not tell what kind of signal it is. Add --signal.");

        var played = signals.Where(signal => signal.Kind is { } kind && IsWanted(kind, options.Signal))
            .GroupBy(signal => signal.Kind!.Value)
            .SelectMany(ofKind => Pick(ofKind.Key, [.. ofKind], chosen));
        return new ChannelChoice(signals, [.. played], chosen);
    }

    /// <summary>The place of the channel that the user means: by its label, its label's last words or its number from 1.</summary>
    public static int Find(string path, List<string> labels, string wanted)
    {
        var words = ChannelLabels.Words(wanted);
        int[] places =
        [
            labels.IndexOf(wanted),
            labels.FindIndex(label => label.Equals(wanted.Trim(), StringComparison.OrdinalIgnoreCase)),
            int.TryParse(wanted, CultureInfo.InvariantCulture, out var number) && number <= labels.Count ? number - 1 : -1,
            labels.FindIndex(label => words.Length > 0 && ChannelLabels.Words(label).AsSpan().EndsWith(words)),
            labels.FindIndex(label => words.Length > 0 && ChannelLabels.Words(label).AsSpan().StartsWith(words)),
        ];
        return places.Any(place => place >= 0)
            ? places.First(place => place >= 0)
            : throw new InvalidDataException($"{path}: there is no channel '{wanted}'. Give --channel one of: {List(labels)}.");
    }

    public static InvalidDataException NothingKnown(string path, IEnumerable<RecordedSignal> signals) =>
        new($"{path}: no label tells what kind of signal it holds ({List(signals.Select(signal => signal.Label))}). " +
            "Say which with --signal, and with --channel if there are several.");

    private static bool IsWanted(Signal kind, Signal? only) => only is null || kind == only || (kind, only) is (Signal.Systolic, Signal.Rr);

    private static IReadOnlyList<RecordedSignal> WithKind(string path, IReadOnlyList<RecordedSignal> signals, Signal kind, int? named)
    {
        if (named is { } index ? signals[index].Kind == kind : signals.Any(signal => signal.Kind == kind))
            return signals;

        var unknown = signals.Where(signal => signal.Kind is null).ToList();
        List<RecordedSignal> meant = (named, unknown.Count, kind) switch
        {
            ({ } first, _, Signal.Acc) => [.. signals.Skip(first).Take(3)],
            ({ } only, _, _) => [signals[only]],
            (_, 0, _) when signals.Count == 1 => [signals[0]],
            (_, > 0, Signal.Eeg) or (_, 3, Signal.Acc) or (_, 1, _) => unknown,
            _ => throw new InvalidDataException(
                $"{path}: no channel is labelled as {kind.Name()}. Name it with --channel: {List(signals.Select(signal => signal.Label))}."),
        };
        if (kind == Signal.Acc && meant.Count < 3)
            throw new InvalidDataException($"{path}: motion needs three channels, x, y and z. Name the first of them with --channel.");
        if (meant.Find(signal => kind == Signal.Rr ? signal.RateHz is not null : signal.RateHz is null) is { } unfit)
        {
            var holds = unfit.RateHz is null ? "beat-by-beat values" : "evenly spaced samples";
            throw new InvalidDataException($"{path}: '{unfit.Label}' holds {holds}, so it cannot be {kind.Name()}. Change --signal.");
        }

        return [.. signals.Select(signal => meant.Contains(signal) ? signal with { Kind = kind } : signal)];
    }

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

    private static string List(IEnumerable<string> labels) => string.Join(", ", labels.Take(32)) + (labels.Skip(32).Any() ? ", ..." : "");
}
