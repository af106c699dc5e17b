namespace AmbientCare.Recordings.Channels;

/// <summary>Where the samples of a file's channels come from.</summary>
internal interface ISampleSource
{
    /// <summary>Streams channels that share one rate, in the file's units. It may begin before <paramref name="fromSeconds"/>.</summary>
    IEnumerable<SampleBlock> Read(IReadOnlyList<int> channels, double fromSeconds);
}

/// <summary>A few thousand samples of each channel asked for; NaN stands for a missing one. Nobody writes to its arrays.</summary>
internal sealed record SampleBlock(double StartSeconds, double[][] Channels)
{
    /// <summary>Readers aim at this length: long enough to make reading cheap, short enough for hundreds of players.</summary>
    public const int UsualLength = 2048;

    /// <summary>Each sample's time where they are not evenly spaced. An interval's time is its end.</summary>
    public double[]? Seconds { get; init; }

    public int Length => Channels[0].Length;
}
