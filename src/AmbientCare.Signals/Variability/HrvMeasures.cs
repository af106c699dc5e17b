using AmbientCare.Signals.Intervals;
using AmbientCare.Signals.Spectra;

namespace AmbientCare.Signals.Variability;

/// <summary>One measure of variability: its value, or else the reason why the series cannot give it.</summary>
/// <param name="Name">Its key in JSON, such as <c>rmssd</c>.</param>
public sealed record HrvMeasure(string Name, string Title, string Unit, double? Value, string? Reason);

/// <summary>
/// Every measure of heart-rate variability in ChuDuc, NguyenDuc and LaiHuuPhuong (2013), on the normal intervals of a series.
/// Time and memory grow in proportion to its length.
/// </summary>
public sealed class HrvMeasures
{
    // A recording's beats span a little less than the recording does, so each limit has some slack.
    private static readonly Length TenSeconds = new(8, "10 s"), HalfMinute = new(27, "30 s");
    private static readonly Length Minute = new(WaveletPowers.ShortestSeconds, "60 s"), FourMinutes = new(235, "4 min");
    private static readonly Length TenMinutes = new(595, "10 min"), Hour = new(3595, "1 h");

    private const double UlfToHz = 0.003, VlfToHz = 0.04, LfToHz = 0.15, HfToHz = 0.4, NoPower = 1e-9;

    private readonly List<HrvMeasure> measures = [];
    private readonly double seconds, normalSeconds;

    private HrvMeasures(IntervalSeries series)
    {
        (seconds, normalSeconds) = (series.Seconds, series.NormalSeconds);
        AddTimeDomain(series);
        double[]? even = null;
        if (WaveletPowers.Suffices(series))
        {
            using var tachogram = new Tachogram(series.Span);
            even = tachogram.EvenMilliseconds();
            Lomb = LombScargle.Of(tachogram.Seconds, tachogram.Milliseconds, toHz: 0.5);
            // Parting ULF from VLF takes segments of an hour and a model that remembers minutes; shorter series cannot afford them.
            var hasUlf = seconds >= Hour.Seconds;
            Fft = Spectrum.Welch(even, Tachogram.GridHz, segmentLength: hasUlf ? 16_384 : 1024, keepsDrift: hasUlf);
            Autoregressive = Autoregression.Of(EverySecondSample(even), Tachogram.GridHz / 2, order: hasUlf ? 512 : 32);
        }
        AddBands(Lomb, "", "Lomb–Scargle");
        AddBands(Fft, "Fft", "FFT");
        AddBands(Autoregressive, "Ar", "autoregressive");
        AddNonlinear(new NormalRuns(series), even);
    }

    /// <summary>Every measure, present or not, always in the same order.</summary>
    public IReadOnlyList<HrvMeasure> All => measures;

    /// <summary>The preferred spectrum, in ms²/Hz. Like the other two, null for less than a minute of beats.</summary>
    public Spectrum? Lomb { get; }

    public Spectrum? Fft { get; }

    public Spectrum? Autoregressive { get; }

    public HrvMeasure this[string name] => measures.Single(measure => measure.Name == name);

    public static HrvMeasures Of(IntervalSeries series) => new(series);

    private static double[] EverySecondSample(double[] samples)
    {
        var kept = new double[samples.Length / 2];
        for (var i = 0; i < kept.Length; i++)
            kept[i] = samples[2 * i];
        return kept;
    }

    private void AddTimeDomain(IntervalSeries series)
    {
        const string NoPairs = "too few normal intervals follow one another", NoSegments = "needs two 5-minute segments of normal beats";
        var (time, segments, histogram) = (TimeDomain.Of(series), FiveMinuteSegments.Of(series), IntervalHistogram.Of(series));
        Add("avnn", "Mean normal interval", "ms", TenSeconds, time?.Avnn, NoPairs);
        Add("sdnn", "SDNN", "ms", HalfMinute, time?.Sdnn, NoPairs);
        Add("rmssd", "RMSSD", "ms", TenSeconds, time?.Rmssd, NoPairs);
        Add("pnn50", "pNN50", "%", HalfMinute, time?.Pnn50, NoPairs);
        Add("pnn20", "pNN20", "%", HalfMinute, time?.Pnn20, NoPairs);
        Add("sd1", "Poincaré SD1", "ms", HalfMinute, time?.Sd1, NoPairs);
        Add("sd2", "Poincaré SD2", "ms", HalfMinute, time?.Sd2, NoPairs);
        Add("sdann", "SDANN", "ms", TenMinutes, segments?.Sdann, NoSegments);
        Add("sdnnidx", "SDNN index", "ms", TenMinutes, segments?.SdnnIndex, NoSegments);
        Add("triangularIndex", "Triangular index", "", FourMinutes, histogram?.TriangularIndex, NoPairs);
        Add("tinn", "TINN", "ms", FourMinutes, histogram?.Tinn, NoPairs);
    }

    private void AddBands(Spectrum? spectrum, string suffix, string method)
    {
        const string TooFew = "too few normal intervals";
        var (lf, hf) = (spectrum?.Power(VlfToHz, LfToHz), spectrum?.Power(LfToHz, HfToHz));
        Add($"ulf{suffix}", $"ULF power ({method})", "ms²", Hour, spectrum?.Power(0, UlfToHz), TooFew);
        Add($"vlf{suffix}", $"VLF power ({method})", "ms²", FourMinutes, spectrum?.Power(UlfToHz, VlfToHz), TooFew);
        Add($"lf{suffix}", $"LF power ({method})", "ms²", Minute, lf, TooFew);
        Add($"hf{suffix}", $"HF power ({method})", "ms²", Minute, hf, TooFew);
        Add($"totalPower{suffix}", $"Total power ({method})", "ms²", Minute, spectrum?.Power(0, HfToHz), TooFew);
        Add($"lfHf{suffix}", $"LF/HF ({method})", "", Minute, hf > NoPower ? lf / hf : null, hf is null ? TooFew : "there is no HF power");
    }

    private void AddNonlinear(NormalRuns runs, double[]? even)
    {
        var entropy = Entropy.Of(runs);
        Add("apen", "Approximate entropy", "", Minute, entropy.Approximate, Needs(Entropy.FewestIntervals));
        Add("sampen", "Sample entropy", "", Minute, entropy.Sample, Needs(Entropy.FewestIntervals) + ", with patterns that repeat");
        Add("correlationDimension", "Correlation dimension", "", Minute, CorrelationDimension.Of(runs),
            Needs(CorrelationDimension.FewestVectors) + ", in runs of ten or more");
        Add("dfaAlpha1", "Detrended fluctuation α1", "", Minute, DetrendedFluctuation.Exponent(runs.Milliseconds, 4, 16),
            Needs(DetrendedFluctuation.FewestBoxes * 16));
        Add("dfaAlpha2", "Detrended fluctuation α2", "", Minute, DetrendedFluctuation.Exponent(runs.Milliseconds, 16, 64),
            Needs(DetrendedFluctuation.FewestBoxes * 64));
        Add("waveletPacketEntropy", "Wavelet-packet entropy", "bits", Minute, WaveletPacket.Entropy(even), "needs intervals that vary");

        static string Needs(int count) => $"needs {count} normal intervals that vary";
    }

    private void Add(string name, string title, string unit, Length needed, double? value, string otherwise)
    {
        var reason = seconds < needed.Seconds ? $"needs {needed.Words} of beats, and there are {seconds:0} s"
            : normalSeconds < needed.Seconds / 2 ? $"needs {needed.Words} of mostly normal beats, and only {normalSeconds:0} s are normal"
            : value is { } number && double.IsFinite(number) ? null
            : otherwise;
        measures.Add(new HrvMeasure(name, title, unit, reason is null ? value : null, reason));
    }

    private sealed record Length(double Seconds, string Words);
}
