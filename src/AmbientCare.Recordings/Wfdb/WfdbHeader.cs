using System.Globalization;
using System.Text.RegularExpressions;
using AmbientCare.Recordings.Text;

namespace AmbientCare.Recordings.Wfdb;

/// <summary>One signal line of a header.</summary>
/// <param name="Skew">How many frames late the signal is stored.</param>
/// <param name="Gain">Digital steps to the unit.</param>
internal sealed record WfdbChannel(
    string File, int Format, int SamplesPerFrame, int Skew, long ByteOffset, double Gain, double Baseline, string Unit, string Label);

/// <summary>One line of a multi-segment header: another record, or <c>~</c> for a gap.</summary>
internal sealed record WfdbSegmentLine(string Name, long Frames);

/// <summary>A PhysioNet <c>.hea</c> file, as WFDB's header(5) describes it. It lists either channels or segments.</summary>
/// <param name="Frames">0 where the header leaves the length to the signal files.</param>
internal sealed partial record WfdbHeader(
    string Path, double FrameRateHz, long Frames, DateTimeOffset? Start, IReadOnlyList<WfdbChannel> Channels,
    IReadOnlyList<WfdbSegmentLine> Segments)
{
    private const double DefaultRateHz = 250;
    private const double DefaultGain = 200;
    private const int MostSamplesPerFrame = 10_000;
    private const int MostSegments = 100_000;

    /// <summary>A record line, and then a signal line that names a file.</summary>
    public static bool IsHeader(string path) =>
        TextFile.IsText(path) && Lines(path).Take(2).ToArray() is [var first, var second]
        && RecordLine().Match(first.Text) is { Success: true } record
        && (record.Groups["segments"].Success ? SegmentLine().IsMatch(second.Text) : NamesSignalFile().IsMatch(second.Text));

    public static WfdbHeader Read(string path)
    {
        var lines = Lines(path).Take(MostSegments + 1).ToList();
        var record = new Fields(path, lines.FirstOrDefault(new TextLine(1, "")), RecordLine(), "a record line, such as '100 2 360 650000'");
        var segmented = record.Text("segments") != "";
        var count = (int)(segmented ? record.Number("segments", 0, 1, MostSegments) : record.Number("signals", 0, 0, Limits.Channels));
        if (lines.Count <= count)
            throw record.Damaged($"it promises {count} {(segmented ? "segments" : "signals")}, but {lines.Count - 1} are listed");

        var rateHz = record.Number("rate", DefaultRateHz, Limits.LowestRateHz, Limits.HighestRateHz);
        var frames = (long)record.Number("length", 0, 0, Math.Floor(Limits.Seconds * rateHz));
        var listed = lines.GetRange(1, count);
        return segmented
            ? new WfdbHeader(path, rateHz, frames, StartOf(record), [], listed.ConvertAll(line => Segment(path, line, rateHz)))
            : new WfdbHeader(path, rateHz, frames, StartOf(record), [.. listed.Select((line, i) => Channel(path, line, i, rateHz))], []);
    }

    /// <summary>A file that the header names. It must lie beside the header, so that a record cannot point at other files.</summary>
    public string Beside(string name) =>
        System.IO.Path.Combine(System.IO.Path.GetDirectoryName(Path) ?? "", System.IO.Path.GetFileName(name));

    private static IEnumerable<TextLine> Lines(string path) =>
        TextFile.Lines(path).Select(line => line with { Text = line.Text.Trim() }).Where(line => line.Text[0] != '#');

    private static DateTimeOffset? StartOf(Fields record) =>
        DateTimeOffset.TryParseExact(record.Text("start"), "H:m:s.FFFFFF d/M/yyyy", null, DateTimeStyles.AssumeUniversal, out var start)
            ? start
            : null;

    private static WfdbSegmentLine Segment(string path, TextLine line, double rateHz)
    {
        var fields = new Fields(path, line, SegmentLine(), "a segment's name and length");
        return new WfdbSegmentLine(fields.Text("name"), (long)fields.Number("length", 0, 0, Math.Floor(Limits.Seconds * rateHz)));
    }

    private static WfdbChannel Channel(string path, TextLine line, int index, double rateHz)
    {
        var fields = new Fields(path, line, SignalLine(), "a signal line, such as '100.dat 212 200 11 1024 995 0 0 MLII'");
        var zero = fields.Number("zero", 0, int.MinValue, int.MaxValue);
        var gain = fields.Number("gain", 0, double.MinValue, double.MaxValue);
        return new WfdbChannel(
            fields.Text("file"),
            (int)fields.Number("format", 0, 0, 999),
            (int)fields.Number("samples", 1, 1, Math.Min(MostSamplesPerFrame, Math.Floor(Limits.HighestRateHz / rateHz))),
            (int)fields.Number("skew", 0, 0, int.MaxValue),
            (long)fields.Number("offset", 0, 0, int.MaxValue),
            gain == 0 ? DefaultGain : gain,
            fields.Number("baseline", zero, int.MinValue, int.MaxValue),
            fields.Text("unit") is [_, ..] unit ? unit : "mV",
            fields.Text("label") is [_, ..] label ? label : $"signal {index + 1}");
    }

    [GeneratedRegex("""
        ^[^\s/]+ (/(?<segments>[0-9]+))? \s+ (?<signals>[0-9]+)
        (\s+ (?<rate>[^\s/]+) (/\S+)? (\s+ (?<length>[0-9]+) (\s+ (?<start>\S.*))? )? )?$
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex RecordLine();

    [GeneratedRegex(@"^(?<name>\S+)\s+(?<length>[0-9]+)$")]
    private static partial Regex SegmentLine();

    [GeneratedRegex(@"^\S+\.[A-Za-z]\w*\s+[0-9]+")]
    private static partial Regex NamesSignalFile();

    [GeneratedRegex("""
        ^(?<file>\S+) \s+ (?<format>[0-9]+) (x(?<samples>[0-9]+))? (:(?<skew>[0-9]+))? (\+(?<offset>[0-9]+))?
        (\s+ (?<gain>[^\s(/]+) (\((?<baseline>-?[0-9]+)\))? (/(?<unit>\S*))?
          (\s+ [0-9]+ (\s+ (?<zero>-?[0-9]+) (\s+ -?[0-9]+ (\s+ -?[0-9]+ (\s+ [0-9]+ (\s+ (?<label>\S.*))? )? )? )? )? )?
        )?$
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex SignalLine();

    /// <summary>The named fields of one line, each checked as it is taken.</summary>
    private sealed class Fields
    {
        private readonly string place;
        private readonly Match match;

        public Fields(string path, TextLine line, Regex pattern, string expected)
        {
            place = $"{path}, line {line.Number}";
            match = pattern.Match(line.Text);
            if (!match.Success)
                throw Damaged($"this is not {expected}");
        }

        public string Text(string name) => match.Groups[name].Value;

        public double Number(string name, double absent, double least, double most)
        {
            if (Text(name) == "")
                return absent;
            return double.TryParse(Text(name), CultureInfo.InvariantCulture, out var value) && value >= least && value <= most
                ? value
                : throw Damaged($"'{Text(name)}' is given as its {name}, which must be from {least} to {most}");
        }

        public InvalidDataException Damaged(string cause) => new($"{place}: {cause}. The header is damaged; copy the record again.");
    }
}
