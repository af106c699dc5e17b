using System.CommandLine;
using AmbientCare.Recordings;

namespace AmbientCare.Cli.Analysing;

/// <summary>The flags of every command that opens a recording.</summary>
internal sealed class RecordingFlags
{
    private readonly Option<string> signal = new("--signal")
    {
        HelpName = "KIND",
        Description = "Use only this kind of signal, and read an unlabelled channel as it: rr, ecg, ppg, eda, acc, eeg or a vital sign.",
    };

    private readonly Option<double?> rate = new("--rate")
    {
        HelpName = "HZ",
        Description = "Samples a second, for a table without a time column.",
    };

    private readonly Option<string> channel = new("--channel")
    {
        HelpName = "LABEL",
        Description = "The channel or column to use, by label or number, in place of the first of its kind.",
    };

    public RecordingFlags(Command command)
    {
        command.Options.Add(signal);
        command.Options.Add(rate);
        command.Options.Add(channel);
    }

    public RecordingOptions Read(ParseResult parsed) =>
        RecordingOptions.Parse(parsed.GetValue(signal), parsed.GetValue(rate), parsed.GetValue(channel));
}
