using System.Buffers.Binary;
using AmbientCare.Contracts.Readings;

namespace AmbientCare.Care.Intake;

/// <summary>
/// A Bluetooth Heart Rate Measurement (characteristic 0x2A37). <paramref name="Contact"/> is null where the sensor cannot tell.
/// </summary>
public sealed record HeartRateMeasurement(int BeatsPerMinute, bool? Contact, double[] IntervalsMs)
{
    private const int MaxBytes = 512;
    private const double MsPerTick = 1000.0 / 1024;

    [Flags]
    private enum Has : byte
    {
        WideRate = 1,
        Contact = 2,
        ContactSupport = 4,
        Energy = 8,
        Intervals = 16,
    }

    public byte[] Encode()
    {
        var flags = Has.WideRate | (Contact is null ? 0 : Has.ContactSupport) | (Contact == true ? Has.Contact : 0)
            | (IntervalsMs.Length > 0 ? Has.Intervals : 0);
        int[] words = [BeatsPerMinute, .. IntervalsMs.Select(ms => (int)Math.Round(ms / MsPerTick))];
        return [(byte)flags, .. words.SelectMany(word => new[] { (byte)word, (byte)(word >> 8) })];
    }

    /// <exception cref="RefusedException">The bytes are not what their flags promise.</exception>
    internal static HeartRateMeasurement Decode(ReadOnlySpan<byte> bytes)
    {
        if (bytes.Length > MaxBytes)
            throw new RefusedException(RefusalCause.Oversized, $"{bytes.Length:N0} bytes is over Bluetooth's limit of {MaxBytes}.");
        var flags = bytes.IsEmpty ? 0 : (Has)bytes[0];
        var fixedLength = 2 + (flags.HasFlag(Has.WideRate) ? 1 : 0) + (flags.HasFlag(Has.Energy) ? 2 : 0);
        var rest = bytes.Length - fixedLength;
        if (rest < 0 || (flags.HasFlag(Has.Intervals) ? rest % 2 != 0 : rest != 0))
            throw ReadingParser.Malformed($"{bytes.Length} bytes do not fit the flags 0x{(byte)flags:X2}. Send the raw bytes, not text.");

        var contact = flags.HasFlag(Has.ContactSupport) ? flags.HasFlag(Has.Contact) : (bool?)null;
        // Off the skin, straps go on sending whatever they last saw.
        if (contact == false)
            return new HeartRateMeasurement(0, contact, []);

        var rate = flags.HasFlag(Has.WideRate) ? BinaryPrimitives.ReadUInt16LittleEndian(bytes[1..]) : bytes[1];
        var intervals = new double[rest / 2];
        for (var i = 0; i < intervals.Length; i++)
        {
            intervals[i] =
                Plausible.Checked(Signal.Rr, BinaryPrimitives.ReadUInt16LittleEndian(bytes[(fixedLength + (2 * i))..]) * MsPerTick);
        }

        return new HeartRateMeasurement(rate == 0 ? 0 : (int)Plausible.Checked(Signal.HeartRate, rate), contact, intervals);
    }
}
