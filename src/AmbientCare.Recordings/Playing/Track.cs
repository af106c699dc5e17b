using AmbientCare.Contracts.Readings;
using AmbientCare.Recordings.Channels;

namespace AmbientCare.Recordings.Playing;

/// <summary>The channels that make up one kind of reading, with their times and units.</summary>
internal sealed class Track(Signal kind, RecordedSignal[] signals, DateTimeOffset start, Excerpt excerpt)
{
    /// <summary>Times this close are the same time, but for rounding.</summary>
    public const double SlackSeconds = 1e-7;

    private readonly Conversion[] conversions = [.. signals.Select(signal => Units.ToStandard(signal.Kind!.Value, signal.Unit))];

    public Signal Kind => kind;

    public Excerpt Excerpt => excerpt;

    public double RateHz { get; } = signals[0].RateHz ?? 0;

    public string[] ChannelNames { get; } = kind switch
    {
        Signal.Acc => ["x", "y", "z"],
        Signal.Eeg => Distinct([.. signals.Select(signal => ChannelLabels.ElectrodeOf(signal.Label))]),
        _ => [""],
    };

    public IEnumerable<SampleBlock> Blocks() => signals[0].Source.Read([.. signals.Select(signal => signal.Index)], excerpt.FromSeconds);

    /// <summary>In the standard unit; NaN where missing or too large to be a measurement.</summary>
    public double Value(SampleBlock block, int channel, int sample) =>
        conversions[channel].Apply(block.Channels[channel][sample]) is var value && Math.Abs(value) <= Limits.Value ? value : double.NaN;

    public double SecondsOf(SampleBlock block, int sample) => block.Seconds?[sample] ?? block.StartSeconds + (sample / RateHz);

    public DateTimeOffset TimeAt(double seconds) =>
        start.AddTicks((long)Math.Round((seconds - excerpt.FromSeconds) * TimeSpan.TicksPerSecond));

    private static string[] Distinct(string[] names) =>
        [.. names.Select((name, place) => Array.IndexOf(names, name) == place ? name : $"{name} #{place + 1}")];
}
