using System.Buffers.Binary;

namespace AmbientCare.Recordings.Wfdb;

/// <summary>How a signal file packs its samples (WFDB's signal(5)): so many samples of so many bits in each group of bytes.</summary>
internal sealed record SampleFormat(int Code, int Bits, int GroupSamples, int GroupBytes)
{
    public static IReadOnlyList<SampleFormat> All { get; } =
    [
        new(16, 16, 1, 2), new(24, 24, 1, 3), new(32, 32, 1, 4), new(61, 16, 1, 2), new(80, 8, 1, 1), new(160, 16, 1, 2),
        new(212, 12, 2, 3), new(310, 10, 3, 4), new(311, 10, 3, 4),
    ];

    /// <summary>The lowest value marks a sample as invalid.</summary>
    public int Invalid => -1 << (Bits - 1);

    /// <summary>A last group that is cut short still holds its first samples.</summary>
    public long SamplesIn(long bytes) => (bytes / GroupBytes * GroupSamples) + (bytes % GroupBytes >= 2 && GroupSamples > 1 ? 1 : 0);

    /// <summary>The sample at <paramref name="index"/>, counted from the start of a group.</summary>
    public int Read(ReadOnlySpan<byte> bytes, int index)
    {
        var (group, place) = Math.DivRem(index, GroupSamples);
        var at = bytes[(group * GroupBytes)..];
        var bits = Code switch
        {
            212 => place == 0 ? at[0] | (at[1] << 8) : at[2] | (at[1] >> 4 << 8),
            16 => BinaryPrimitives.ReadInt16LittleEndian(at),
            24 => at[0] | (at[1] << 8) | (at[2] << 16),
            32 => BinaryPrimitives.ReadInt32LittleEndian(at),
            61 => BinaryPrimitives.ReadInt16BigEndian(at),
            80 => at[0] - 128,
            160 => BinaryPrimitives.ReadUInt16LittleEndian(at) - 32768,
            310 => place < 2 ? BinaryPrimitives.ReadUInt16LittleEndian(at[(2 * place)..]) >> 1 : (at[1] >> 3) | (at[3] >> 3 << 5),
            _ => BinaryPrimitives.ReadInt32LittleEndian(at) >> (10 * place),
        };
        return bits << (32 - Bits) >> (32 - Bits);
    }
}
