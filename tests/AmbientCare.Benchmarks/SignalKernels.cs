using AmbientCare.Care.Detectors;
using AmbientCare.Contracts.Readings;
using AmbientCare.Recordings;
using AmbientCare.Signals.Beats;
using AmbientCare.Signals.Intervals;
using AmbientCare.Signals.Pulse;
using AmbientCare.Signals.Variability;
using AmbientCare.Testing;
using BenchmarkDotNet.Attributes;

namespace AmbientCare.Benchmarks;

/// <summary>The intervals and the pulse follow the baseline's own formulas. The ECG is a real one of the baseline's length.</summary>
public class SignalKernels
{
    private readonly double[] ecg = [.. Recording.Open(Checkout.Recording("mitdb", "101.hea")).Play(DateTimeOffset.UnixEpoch)
        .OfType<WaveformReading>().SelectMany(reading => reading.Channels[0].Samples)];

    private readonly double[] intervals = [.. SyntheticHeart.Noise(200).Select((noise, i) => 900 + 40 * Math.Sin(0.6 * i) + 15 * noise)];

    private readonly double[] accelerated =
        [.. SyntheticHeart.Noise(1200).Select((noise, i) => Math.Sin(0.04 * i) + 0.4 * Math.Sin(0.13 * i) + 0.01 * noise)];

    private readonly double[] pulse = SyntheticHeart.Ppg(SyntheticHeart.Beats(70, 30), 30, 64);
    private readonly List<Beat> beats = [];
    private readonly List<Finding> findings = [];
    private readonly HeartDetector strap = new("strap"), wrist = new("wrist");
    private readonly PulseDetector chaos = new("wrist");
    private DateTimeOffset time = DateTimeOffset.UnixEpoch;
    private int turn;

    [Benchmark, Against("ecgBandPass30Minutes", timesFaster: 4)]
    public int EcgBeatsOf30Minutes()
    {
        beats.Clear();
        var detector = new EcgBeatDetector(360);
        detector.Push(ecg, beats);
        detector.Flush(beats);
        return beats.Count;
    }

    [Benchmark, Against("waveletPowers3Minutes", timesFaster: 3000)]
    public WaveletPowers? WaveletPowersOf3Minutes() => WaveletPowers.Of(IntervalSeries.FromMilliseconds(intervals));

    [Benchmark, Against("chaosMeasures6Seconds", timesFaster: 20)]
    public ChaosMeasures? ChaosMeasuresOf6Seconds() => ChaosMeasures.Of(accelerated);

    [Benchmark]
    public void LiveIntervalsFor30Seconds()
    {
        var values = intervals.AsSpan(turn++ % 6 * 33, 33).ToArray();
        Observe(strap, new IntervalReading(time = time.AddMilliseconds(values.Sum()), values));
    }

    [Benchmark]
    public void LivePulseBeatsFor30Seconds() => Observe(wrist, NextPulse());

    [Benchmark]
    public void LivePulseChaosFor30Seconds() => Observe(chaos, NextPulse());

    private WaveformReading NextPulse() => new(Signal.Ppg, time = time.AddSeconds(30), 64, [new Channel("", pulse)]);

    private void Observe(IDetector detector, Reading reading)
    {
        findings.Clear();
        detector.Observe(reading, findings);
    }
}
