using AmbientCare.Care.Detectors;
using AmbientCare.Contracts.Readings;
using AmbientCare.Signals.Beats;
using AmbientCare.Signals.Qrst;

namespace AmbientCare.Care.Qrst;

/// <summary>Cuts an ECG into unbroken strips of ten seconds, and keeps the prototype beat of each that has one.</summary>
/// <param name="spacingSeconds">From the start of one strip to the start of the next.</param>
public sealed class QrstCollector(double spacingSeconds)
{
    public const double StripSeconds = 10;

    private const double ShortestStripSeconds = 5;

    // No heart gives a lead V5 outside these, so the samples are in some other unit.
    private const double SmallestSpanMillivolts = 0.15, LargestSpanMillivolts = 10;

    private readonly List<double> samples = [];
    private readonly List<PrototypeBeat> prototypes = [];
    private readonly GapFinder gaps = new();
    private DateTimeOffset nextStrip;
    private double rateHz;

    /// <summary>How many strips have given a prototype.</summary>
    public int Strips => prototypes.Count;

    /// <summary>Why the latest strip that gave none did not.</summary>
    public string Trouble { get; private set; } = $"needs {ShortestStripSeconds} unbroken seconds of ECG";

    public void Take(WaveformReading ecg)
    {
        if (gaps.SecondsLostBefore(ecg) > 0 || !GapFinder.IsSameRate(ecg.Rate, rateHz))
            EndStrip();
        rateHz = ecg.Rate;
        if (rateHz is < PrototypeBeat.LowestRateHz or > BeatDetector.HighestRateHz)
        {
            Trouble = $"needs even samples at {PrototypeBeat.LowestRateHz} to {BeatDetector.HighestRateHz} Hz";
            return;
        }

        if (samples.Count == 0 && ecg.End <= nextStrip)
            return;
        if (samples.Count == 0)
            nextStrip = ecg.Start.AddSeconds(spacingSeconds);
        samples.AddRange(ecg.Channels[0].Samples);
        if (samples.Count >= StripSeconds * rateHz)
            EndStrip();
    }

    /// <summary>The median of the strips' prototypes, which are then forgotten. Null if there are none.</summary>
    public PrototypeBeat? Finish()
    {
        EndStrip();
        var median = prototypes.Count > 0 ? PrototypeBeat.Median(prototypes) : null;
        prototypes.Clear();
        return median;
    }

    private void EndStrip()
    {
        if (samples.Count > 0 && samples.Count >= ShortestStripSeconds * rateHz)
        {
            if (PrototypeBeat.Of([.. samples], rateHz) is not { } beat)
                Trouble = "too few of the beats are clear and alike";
            else if (beat.Millivolts.Max() - beat.Millivolts.Min() is var span and (< SmallestSpanMillivolts or > LargestSpanMillivolts))
                Trouble = $"a beat spans {span:G3} mV, so the samples are not in mV; state their unit";
            else
                prototypes.Add(beat);
        }

        samples.Clear();
    }
}
