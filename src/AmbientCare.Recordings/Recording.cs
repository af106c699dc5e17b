using AmbientCare.Contracts.Readings;
using AmbientCare.Recordings.Channels;
using AmbientCare.Recordings.Playing;

namespace AmbientCare.Recordings;

/// <summary>
/// A file of signals in any format that we read. It is immutable and has nothing to dispose: open it once, and play it
/// from as many threads as you like.
/// </summary>
public sealed class Recording
{
    private Recording(string path, Contents contents, RecordingOptions options)
    {
        Path = path;
        Format = contents.Format;
        Start = contents.Start;
        (Signals, Played, Named) = ChannelChoice.Make(path, contents.Signals, options with { Channel = contents.Named ?? options.Channel });
    }

    public string Path { get; }

    /// <summary>The format's everyday name, such as <c>EDF+</c>.</summary>
    public string Format { get; }

    /// <summary>When recording began, if the file says. A time without a zone is taken as UTC.</summary>
    public DateTimeOffset? Start { get; }

    /// <summary>Every channel, in the file's order.</summary>
    public IReadOnlyList<RecordedSignal> Signals { get; }

    /// <summary>The channels that <see cref="Play"/> sends: one of each kind, but three for motion and all for EEG.</summary>
    public IReadOnlyList<RecordedSignal> Played { get; }

    /// <summary>The channel that <see cref="RecordingOptions.Channel"/> named.</summary>
    public RecordedSignal? Named { get; }

    /// <summary>The kinds of signal that <see cref="Play"/> sends.</summary>
    public IReadOnlyList<Signal> Kinds => [.. Played.Select(signal => signal.Kind!.Value).Distinct()];

    /// <summary>The cause and its fix, where the file is sound but none of its channels can be used.</summary>
    public string? WhyNothingPlays =>
        Played.Count > 0 ? null
        : Signals.Any(signal => signal.Kind == Signal.Acc) ? "motion needs three axes at one rate. Export x, y and z together."
        : ChannelFlags.NothingKnown(Signals.Select(signal => signal.Label));

    public double Seconds => Signals.Max(signal => signal.Seconds);

    /// <summary>Tells the format from the content and checks the file against its header.</summary>
    /// <exception cref="InvalidDataException">The file is missing, damaged or ambiguous; the message says what to do.</exception>
    public static Recording Open(string path, RecordingOptions? options = null)
    {
        options ??= new RecordingOptions();
        return new Recording(path, Formats.Read(path, options), options);
    }

    /// <summary>
    /// Streams the recording as a sensor would send it: in standard units, ordered by <see cref="Reading.End"/>, each reading
    /// at most a second or one interval long. Missing samples leave a gap in time.
    /// </summary>
    /// <param name="start">The time to give the start of the excerpt.</param>
    public IEnumerable<Reading> Play(DateTimeOffset start, Excerpt? excerpt = null)
    {
        if (WhyNothingPlays is { } reason)
            throw new InvalidDataException($"{Path}: {reason}");
        return Player.Play(Played, start, excerpt ?? new Excerpt());
    }

    /// <summary>Streams one of <see cref="Signals"/> that has a kind, whether or not it is among <see cref="Played"/>.</summary>
    public IEnumerable<Reading> PlayOnly(RecordedSignal channel, DateTimeOffset start, Excerpt excerpt) =>
        Player.Play([Signals.Single(signal => signal == channel)], start, excerpt);
}
