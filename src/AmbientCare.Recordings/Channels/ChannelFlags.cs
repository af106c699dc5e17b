using System.Globalization;
using AmbientCare.Contracts.Readings;

namespace AmbientCare.Recordings.Channels;

/// <summary>What <c>--channel</c> and <c>--signal</c> say about a file's channels.</summary>
internal static class ChannelFlags
{
    private const int MostLabelsListed = 32;

    /// <summary>
    /// The place of the channel that the user means: by its label, its number from 1, or its label's last or first words.
    /// </summary>
    public static int? Named(string path, List<string> labels, RecordingOptions options)
    {
        if (options.Channel is not { } wanted)
            return null;
        var words = ChannelLabels.Words(wanted);
        int[] places =
        [
            labels.IndexOf(wanted),
            labels.FindIndex(label => label.Equals(wanted.Trim(), StringComparison.OrdinalIgnoreCase)),
            labels.FindIndex(label => label == $"column {wanted}" || label == $"channel {wanted}"),
            int.TryParse(wanted, CultureInfo.InvariantCulture, out var number) && number <= labels.Count ? number - 1 : -1,
            labels.FindIndex(label => words.Length > 0 && ChannelLabels.Words(label).AsSpan().EndsWith(words)),
            labels.FindIndex(label => words.Length > 0 && ChannelLabels.Words(label).AsSpan().StartsWith(words)),
        ];
        return places.Any(place => place >= 0)
            ? places.First(place => place >= 0)
            : throw new InvalidDataException($"{path}: there is no channel '{wanted}'. Give --channel one of: {List(labels)}.");
    }

    /// <summary>Each channel's kind, once the user's word is added to what the labels tell.</summary>
    public static Signal?[] Kinds(string path, List<string> labels, Signal?[] labelled, RecordingOptions options)
    {
        var named = Named(path, labels, options);
        if (options.Signal is not { } told)
        {
            return named is { } place && labelled[place] is null
                ? throw new InvalidDataException(
                    $"{path}: the label '{labels[place]}' does not tell what kind of signal it is. Add --signal.")
                : labelled;
        }

        if (named is { } index ? labelled[index] == told : labelled.Contains(told))
            return labelled;
        var meant = Meant(labelled, told, named) ?? throw new InvalidDataException(
            $"{path}: no channel is labelled as {told.Name()}. Name it with --channel: {List(labels)}.");
        if (told == Signal.Acc && meant.Count < 3)
            throw new InvalidDataException($"{path}: motion needs three channels, x, y and z. Name the first of them with --channel.");
        return [.. labelled.Select((kind, place) => meant.Contains(place) ? told : kind)];
    }

    public static string NothingKnown(IEnumerable<string> labels) =>
        $"nothing tells what kind of signal it holds ({List(labels)}). Say which with --signal: rr, ecg, ppg, eda, acc or eeg. " +
        "Add --channel if there are several, and --rate for a waveform without times.";

    private static List<int>? Meant(Signal?[] labelled, Signal told, int? named)
    {
        var places = Enumerable.Range(0, labelled.Length);
        var unknown = places.Where(place => labelled[place] is null).ToList();
        return (named, unknown.Count, told) switch
        {
            ({ } first, _, _) => [.. places.Skip(first).Take(told == Signal.Acc ? 3 : 1)],
            _ when labelled.Length == 1 => [0],
            (_, > 0, Signal.Eeg) or (_, 3, Signal.Acc) or (_, 1, _) => unknown,
            _ => null,
        };
    }

    private static string List(IEnumerable<string> labels) =>
        string.Join(", ", labels.Take(MostLabelsListed)) + (labels.Skip(MostLabelsListed).Any() ? ", ..." : "");
}
