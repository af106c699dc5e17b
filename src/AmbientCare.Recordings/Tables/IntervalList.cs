using System.Globalization;
using AmbientCare.Contracts.Readings;
using AmbientCare.Recordings.Channels;
using AmbientCare.Recordings.Text;

namespace AmbientCare.Recordings.Tables;

/// <summary>Beat-to-beat intervals, one a line, in milliseconds or seconds.</summary>
internal sealed class IntervalList(SampleBlock block) : ISampleSource
{
    public static Contents Read(string path, RecordingOptions options)
    {
        var values = TextFile.Lines(path).Select(line => double.TryParse(line.Text, CultureInfo.InvariantCulture, out var value)
            ? value
            : throw new InvalidDataException($"{path}, line {line.Number}: this is not a number.")).ToArray();
        var factor = values.Average() < 10 ? 1 : 0.001;
        var end = 0.0;
        var source = new IntervalList(new SampleBlock(0, [values]) { Seconds = [.. values.Select(value => end += value * factor)] });
        return new Contents("RR text", null, [new RecordedSignal("RR", factor == 1 ? "s" : "ms", options.Signal ?? Signal.Rr, source, 0) { Seconds = end }]);
    }

    public IEnumerable<SampleBlock> Read(IReadOnlyList<int> channels, double fromSeconds) => [block];
}
