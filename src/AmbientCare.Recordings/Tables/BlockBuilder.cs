using AmbientCare.Recordings.Channels;

namespace AmbientCare.Recordings.Tables;

/// <summary>Gathers rows into blocks of columns.</summary>
internal sealed class BlockBuilder(int columns, bool even)
{
    private readonly double[][] channels = [.. Enumerable.Range(0, columns).Select(_ => new double[SampleBlock.UsualLength])];
    private readonly double[] seconds = new double[SampleBlock.UsualLength];

    public int Count { get; private set; }

    public bool IsFull => Count == seconds.Length;

    public void Add(double time, double[] values)
    {
        for (var column = 0; column < channels.Length; column++)
            channels[column][Count] = values[column];
        seconds[Count++] = time;
    }

    public SampleBlock Take()
    {
        var filled = Array.ConvertAll(channels, channel => channel[..Count]);
        var block = new SampleBlock(seconds[0], filled) { Seconds = even ? null : seconds[..Count] };
        Count = 0;
        return block;
    }
}
