using AmbientCare.Care.Detectors;
using AmbientCare.Care.Homes;
using AmbientCare.Contracts.Readings;
using AmbientCare.Simulation.Bodies;

namespace AmbientCare.Benchmarks.Load;

/// <summary>
/// A reading whose time, <paramref name="Offset"/> from the start, is filled in as it is sent. The rest of its JSON is ready.
/// </summary>
internal sealed record Prepared(Signal Signal, TimeSpan Offset, byte[] AfterTime, bool ShowsFall);

/// <summary>One simulated person's readings, second by second, made beforehand so that sending them costs the two cores little.</summary>
internal sealed class Take
{
    private static readonly DateTimeOffset Start = DateTimeOffset.UnixEpoch;
    private static readonly Wearing OnChest = new(BodySite.Chest, Axis.Y);

    public Take(int seed, int seconds, int? fallsAt = null)
    {
        var body = new Body(seed, Start);
        var (sensor, motion) = (new BodySensor(body, OnChest, [Signal.Rr, Signal.Ppg, Signal.Acc], seed), new MotionDetector("", OnChest));
        Seconds = new Prepared[seconds][];
        for (var second = 0; second < seconds; second++)
        {
            if (second == fallsAt)
                body.Become(BodyState.Fallen, Start.AddSeconds(second));
            List<Reading> readings = [];
            sensor.Sample(Start.AddSeconds(second + 1), readings);
            Seconds[second] = [.. readings.Select(reading => Prepare(reading, motion))];
        }
    }

    public Prepared[][] Seconds { get; }

    /// <summary>A fall is timed from the reading that lets the detector be sure, which is some seconds after the impact.</summary>
    private static Prepared Prepare(Reading reading, MotionDetector motion)
    {
        List<Finding> found = [];
        if (reading.Signal == Signal.Acc)
            motion.Observe(reading, found);
        var json = ReadingWriter.Encode(reading);
        return new Prepared(reading.Signal, reading.Time - Start, json[json.IndexOf((byte)',')..], found.OfType<FallFound>().Any());
    }
}
