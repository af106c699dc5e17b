using System.Runtime.InteropServices;
using AmbientCare.Contracts.Readings;

namespace AmbientCare.Care.Intake;

/// <summary>What makes a reading a repeat: its id, or else its time and content. The same in every process.</summary>
internal static class Fingerprint
{
    /// <summary>Null for a reading with neither id nor time: two equal intervals in one second are two beats.</summary>
    public static long? Of(Arrival arrival)
    {
        var reading = arrival.Reading;
        var hash = Mix(0, (long)reading.Signal);
        if (reading.Id is { } id)
            return Mix(hash, id);
        if (!arrival.Timed)
            return null;

        hash = Mix(hash, reading.Time.UtcTicks);
        return reading switch
        {
            IntervalReading intervals => Mix(hash, intervals.Milliseconds),
            WaveformReading waveform => waveform.Channels.Aggregate(hash, (sum, channel) => Mix(sum, channel.Samples)),
            NumberReading number => Mix(hash, [number.Value]),
            FlagReading flag => Mix(hash, flag.Value ? 1 : 0),
            TextReading text => Mix(hash, text.Value),
            _ => hash,
        };
    }

    private static long Mix(long hash, string text) => text.Aggregate(hash, (sum, letter) => Mix(sum, letter));

    private static long Mix(long hash, ReadOnlySpan<double> numbers)
    {
        foreach (var bits in MemoryMarshal.Cast<double, long>(numbers))
            hash = Mix(hash, bits);
        return hash;
    }

    private static long Mix(long hash, long value)
    {
        const long GoldenRatio = unchecked((long)0x9E3779B97F4A7C15);
        var product = unchecked(((hash ^ value) + 1) * GoldenRatio);
        return product ^ (product >>> 29);
    }
}

/// <summary>The fingerprints of a sensor's latest readings.</summary>
internal sealed class RecentReadings
{
    private const int Remembered = 512;

    private long[]? ring;
    private int next;

    /// <summary>False if it was already there.</summary>
    public bool Add(long fingerprint)
    {
        ring ??= new long[Remembered];
        if (ring.AsSpan().Contains(fingerprint))
            return false;
        ring[next] = fingerprint;
        next = (next + 1) % Remembered;
        return true;
    }
}
