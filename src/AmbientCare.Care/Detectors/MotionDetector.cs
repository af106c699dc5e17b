using System.Numerics;
using AmbientCare.Care.Homes;
using AmbientCare.Contracts.Readings;

namespace AmbientCare.Care.Detectors;

/// <summary>Follows one accelerometer: movement wherever it is worn, and on the trunk also posture, rising and falls.</summary>
public sealed class MotionDetector(string sensor, Wearing wearing) : IDetector
{
    private readonly Vector3 up = wearing.Up switch
    {
        Axis.X => Vector3.UnitX,
        Axis.Z => Vector3.UnitZ,
        Axis.MinusX => -Vector3.UnitX,
        Axis.MinusY => -Vector3.UnitY,
        Axis.MinusZ => -Vector3.UnitZ,
        _ => Vector3.UnitY,
    };

    private readonly List<double> spreadsG = [];
    private DateTimeOffset? windowStart;
    private (DateTimeOffset Time, double G)? impact;
    private Posture? posture;

    public void Observe(Reading reading, ICollection<Finding> findings)
    {
        if (reading is not WaveformReading { Signal: Signal.Acc, Channels: [var x, var y, var z] })
            return;
        var samples = x.Samples.Select((value, i) => new Vector3((float)value, (float)y.Samples[i], (float)z.Samples[i])).ToList();
        var mean = samples.Aggregate(Vector3.Add) / samples.Count;
        var spreadG = Math.Sqrt(samples.Average(sample => Vector3.DistanceSquared(sample, mean)));
        spreadsG.Add(spreadG);
        windowStart ??= reading.Start;
        if (reading.End - windowStart >= TimeSpan.FromSeconds(10))
        {
            findings.Add(new MovementWindow(sensor, reading.End, spreadsG.Average(), spreadsG.Min() > 0.1));
            spreadsG.Clear();
            windowStart = reading.End;
        }
        if (wearing.OnTrunk)
            FollowTrunk(reading.End, mean, spreadG, samples.Max(sample => sample.Length()), findings);
    }

    private void FollowTrunk(DateTimeOffset time, Vector3 mean, double spreadG, double peakG, ICollection<Finding> findings)
    {
        var tilt = double.RadiansToDegrees(Math.Acos(Math.Clamp(Vector3.Dot(Vector3.Normalize(mean), up), -1, 1)));
        if (peakG > 2)
        {
            impact = (time, peakG);
        }
        else if (impact is { } hit)
        {
            if (tilt > 50)
                findings.Add(new FallFound(sensor, time, hit.G, tilt));
            impact = null;
        }
        var now = tilt > 55 ? Posture.Lying : spreadG > 0.1 ? Posture.Walking : Posture.Sitting;
        if (now == posture)
            return;
        if (posture == Posture.Lying)
            findings.Add(new RisingFound(sensor, time, RisingCue.SatUp));
        findings.Add(new PostureFound(sensor, time, now));
        posture = now;
    }
}
