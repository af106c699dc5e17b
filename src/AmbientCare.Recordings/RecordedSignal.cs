using AmbientCare.Contracts.Readings;
using AmbientCare.Recordings.Channels;

namespace AmbientCare.Recordings;

/// <summary>One channel or column of a recording.</summary>
public sealed record RecordedSignal
{
    internal RecordedSignal(string label, string unit, Signal? kind, ISampleSource source, int index) =>
        (Label, Unit, Kind, Source, Index) = (label, unit, kind, source, index);

    /// <summary>As the file names it.</summary>
    public string Label { get; }

    /// <summary>As the file states it; often empty. Readings are in the kind's standard unit whatever this is.</summary>
    public string Unit { get; internal init; }

    /// <summary>Null for a channel that is no signal of ours, such as a respiration belt.</summary>
    public Signal? Kind { get; internal init; }

    /// <summary>Samples a second: the mean where they are uneven, and null for beat-by-beat values.</summary>
    public double? RateHz { get; internal init; }

    /// <summary>From the start of the recording to the end of this signal, gaps included.</summary>
    public double Seconds { get; internal init; }

    internal ISampleSource Source { get; }

    internal int Index { get; }
}
