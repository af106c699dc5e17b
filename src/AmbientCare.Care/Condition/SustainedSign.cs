using AmbientCare.Contracts.Readings;

namespace AmbientCare.Care.Condition;

/// <summary>
/// What a continuously measured sign has held: its median over ten minutes for the pulse, and four for the rest. A change counts
/// once it has lasted half of that, so a slipped probe or a walk to the toilet raises nothing.
/// </summary>
internal sealed class SustainedSign(Signal sign, DateTimeOffset? lastStreamed)
{
    private const int ReadingsThatMakeAStream = 10;
    private const int FewestSamples = 6;
    private static readonly TimeSpan LongestStreamGap = TimeSpan.FromSeconds(35);
    private static readonly TimeSpan StaysAStream = TimeSpan.FromMinutes(15);
    private static readonly TimeSpan SampleSpacing = TimeSpan.FromSeconds(15);

    private readonly TimeSpan window = TimeSpan.FromMinutes(sign == Signal.HeartRate ? 10 : 4);
    private readonly List<(DateTimeOffset Time, double Value)> samples = [];
    private DateTimeOffset lastReading;
    private DateTimeOffset? streamed = lastStreamed;
    private int run;

    /// <summary>Counts a reading, and says whether they come so often that a machine, not a nurse, is taking them.</summary>
    public bool IsStream(DateTimeOffset time)
    {
        run = (time - lastReading).Duration() <= LongestStreamGap ? run + 1 : 1;
        lastReading = time;
        if (run >= ReadingsThatMakeAStream)
            streamed = time;
        // The first readings after a gap come from a probe that is being refitted, and are the least to be trusted.
        return (time - streamed)?.Duration() < StaysAStream;
    }

    /// <summary>The sustained value, if this sample was taken and most of the window is covered.</summary>
    public double? Add(DateTimeOffset time, double value)
    {
        if (samples.Count > 0 && time - samples[^1].Time < SampleSpacing)
            return null;
        samples.Add((time, value));
        samples.RemoveAll(sample => time - sample.Time > window);
        if (samples.Count < FewestSamples || time - samples[0].Time < window * 0.75)
            return null;
        return samples.Select(sample => sample.Value).Order().ElementAt(samples.Count / 2);
    }
}
