namespace AmbientCare.Contracts.Readings;

/// <summary>One message from a sensor. Its arrays are never written to once it is made.</summary>
public abstract record Reading(Signal Signal, DateTimeOffset Time)
{
    /// <summary>Set by the sender, so that a repeat can be told from a new reading.</summary>
    public string? Id { get; init; }

    /// <summary>The start of the span that the reading covers.</summary>
    public virtual DateTimeOffset Start => Time;

    /// <summary>The end of the span that the reading covers.</summary>
    public virtual DateTimeOffset End => Time;
}

/// <summary>Beat-to-beat intervals, oldest first. <paramref name="Time"/> is the end of the last one.</summary>
public sealed record IntervalReading(DateTimeOffset Time, double[] Milliseconds) : Reading(Signal.Rr, Time)
{
    /// <summary>Systolic pressure in mmHg, one for each interval.</summary>
    public double[]? Systolic { get; init; }

    public override DateTimeOffset Start => Time.AddMilliseconds(-Milliseconds.Sum());
}

/// <summary>
/// Samples of one or more channels of equal length. <paramref name="Time"/> is that of the first sample.
/// <paramref name="Rate"/> is in Hz, and 0 where <see cref="Offsets"/> stands in for it.
/// </summary>
public sealed record WaveformReading(Signal Signal, DateTimeOffset Time, double Rate, IReadOnlyList<Channel> Channels)
    : Reading(Signal, Time)
{
    /// <summary>Each sample's seconds from <see cref="Reading.Time"/>, for sensors that sample unevenly.</summary>
    public double[]? Offsets { get; init; }

    public int Length => Channels[0].Samples.Length;

    /// <summary>Where the next reading of an even stream starts; for an uneven one, the last sample.</summary>
    public override DateTimeOffset End => Time.AddSeconds(Offsets is null ? Length / Rate : Offsets[^1]);
}

/// <summary>One channel of a waveform: <c>x</c>, <c>y</c> or <c>z</c> for motion, an electrode for EEG, and unnamed otherwise.</summary>
public sealed record Channel(string Name, double[] Samples);

/// <summary>A spot value in the signal's standard unit: per minute, per cent, °C or mmHg.</summary>
public sealed record NumberReading(Signal Signal, DateTimeOffset Time, double Value) : Reading(Signal, Time);

/// <summary>True means on oxygen, bed or seat or room occupied, call pressed, door open, or sensor in contact.</summary>
public sealed record FlagReading(Signal Signal, DateTimeOffset Time, bool Value) : Reading(Signal, Time);

/// <summary>A level of consciousness (A, C, V, P or U) or a room id.</summary>
public sealed record TextReading(Signal Signal, DateTimeOffset Time, string Value) : Reading(Signal, Time);
