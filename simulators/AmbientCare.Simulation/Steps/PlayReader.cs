using System.Text.RegularExpressions;
using AmbientCare.Care.Homes;
using AmbientCare.Care.Yaml;
using AmbientCare.Contracts.Readings;
using AmbientCare.Recordings;

namespace AmbientCare.Simulation.Steps;

/// <summary>Reads <c>play</c> steps, and opens each recording once however many sensors play it.</summary>
internal sealed partial class PlayReader
{
    private readonly Dictionary<(string Path, RecordingOptions Options), Lazy<Recording>> opened = [];

    public PlayRecording? Read(YamlValue value, TimeSpan at, Sensor sensor)
    {
        var fields = value.AsFields("at", "sensor", "play", "signal", "rate", "channel", "from", "to");
        var (from, to) = (ReadPlace(fields["from"]), ReadPlace(fields["to"]));
        if (to <= (from ?? TimeSpan.Zero))
            fields["to"]!.Wrong("'to' must be later than 'from'.");
        if (fields["play"]!.AsExistingFile() is not { } path)
            return null;

        try
        {
            var (signal, rate) = (fields["signal"]?.AsText(), fields["rate"]?.AsNumber(0, 1e9));
            var asked = RecordingOptions.Parse(signal == Signal.BleHr.Name() ? "rr" : signal, rate, fields["channel"]?.AsText());
            var (recording, options) = Open(path, asked, sensor);
            var (held, sent) = (Names(recording.Kinds), Names(sensor.Signals));
            if (PlayRecording.KindsFor(sensor, recording.Kinds).Count == 0)
                fields["play"]!.Wrong($"it holds {held}, but {sensor.Id} sends {sent}. Change sensor, or give 'signal' and 'channel'.");
            else if (from?.TotalSeconds >= recording.Seconds)
                fields["from"]!.Wrong($"the recording is only {recording.Seconds:0.#} s long. Start earlier.");
            return new PlayRecording(at, sensor.Id, recording) { Options = options, From = from, To = to };
        }
        catch (InvalidDataException problem)
        {
            fields["play"]!.Wrong(Flag().Replace(problem.Message, "'$1'"));
            return null;
        }
    }

    /// <summary>The readers' messages name the flags of the command line, which are keys here.</summary>
    [GeneratedRegex("--(signal|rate|channel)")]
    private static partial Regex Flag();

    /// <summary>A bare number is seconds, as in a manifest.</summary>
    private static TimeSpan? ReadPlace(YamlValue? value) =>
        (value?.Text is [.., >= '0' and <= '9'] ? value with { Text = $"{value.Text}s" } : value)?.AsDuration();

    private static string Names(IReadOnlyList<Signal> signals) =>
        signals.Count == 0 ? "no signal that is known" : string.Join(", ", signals.Select(SignalNames.Name));

    /// <summary>Where the file does not say what it holds, a sensor with one stream does.</summary>
    private (Recording, RecordingOptions) Open(string path, RecordingOptions asked, Sensor sensor)
    {
        if (asked.Signal is not null || sensor.Signals.Where(SignalKinds.IsStream).ToList() is not [var only])
            return (Open(path, asked), asked);

        var hinted = asked with { Signal = only == Signal.BleHr ? Signal.Rr : only };
        try
        {
            if (Open(path, asked) is { Kinds.Count: > 0 } plain)
                return (plain, asked);
            hinted = hinted with { Channel = asked.Channel ?? (only is Signal.Acc or Signal.Eeg ? null : "1") };
        }
        catch (InvalidDataException)
        {
            // If the hint does not settle it, the second try says what is wrong.
        }

        return (Open(path, hinted), hinted);
    }

    private Recording Open(string path, RecordingOptions options)
    {
        var key = (Path.GetFullPath(path), options);
        return (opened.GetValueOrDefault(key) ?? (opened[key] = new Lazy<Recording>(() => Recording.Open(path, options)))).Value;
    }
}
