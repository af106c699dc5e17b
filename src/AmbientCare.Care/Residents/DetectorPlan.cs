using AmbientCare.Care.Baroreflex;
using AmbientCare.Care.Detectors;
using AmbientCare.Care.Homes;
using AmbientCare.Care.Log;
using AmbientCare.Care.Qrst;
using AmbientCare.Contracts.Readings;

namespace AmbientCare.Care.Residents;

/// <summary>A detector that follows one signal of one sensor, and how to make a fresh one.</summary>
public sealed record DetectorPlan(string Name, Func<IDetector> Create)
{
    public static IEnumerable<DetectorPlan> For(Sensor sensor, Signal signal)
    {
        if (signal.HasBeats())
            yield return new("heart", () => new HeartDetector(sensor.Id));
        if (signal == Signal.Systolic)
            yield return new("baroreflex", () => new BaroreflexDetector(sensor));
        if (signal == Signal.Ecg && sensor.Qrst)
            yield return new("qrst", () => new QrstDetector(sensor.Id));
        if (signal == Signal.Ppg)
            yield return new("pulse", () => new PulseDetector(sensor.Id));
        if (signal == Signal.Acc)
            yield return new("motion", () => new MotionDetector(sensor.Id, sensor.Wearing));
        if (signal == Signal.Eda)
            yield return new("skin", () => new SkinDetector(sensor.Id));
        if (signal == Signal.Eeg)
            yield return new("eeg", () => new EegDetector(sensor.Id));
    }
}

/// <summary>What a detector found in one reading.</summary>
public sealed record Findings(IReadOnlyList<Finding> Found, Intake.Lane Lane) : IHandover;

/// <summary>A detector threw, and was replaced by a fresh one.</summary>
public sealed record DetectorFailed(string Sensor, string Detector) : IHandover;
