using System.Numerics.Tensors;
using AmbientCare.Signals.Filters;

namespace AmbientCare.Signals.Beats;

/// <summary>
/// Finds QRS complexes among the peaks of the energy near 17 Hz, as Pan and Tompkins do (IEEE Trans. Biomed. Eng. 32, 1985).
/// In place of their thresholds and search-back, each peak gets log odds from its height, its contrast with the noise around it and its
/// shape, and <see cref="BeatPath"/> chooses. A beat is timed on the crest of the band-passed wave, between samples.
/// </summary>
public sealed class EcgBeatDetector : BeatDetector
{
    public const double LowestRateHz = 50;

    private const double TWaveSeconds = 0.36, PWaveSeconds = 0.3;
    private const float LowestLevel = -2.5f, DeepestTrough = -4, PlainContrast = 1.8f;

    private readonly Fir band, smoothing, derivative;
    private readonly float[] wave, energy, slope;
    private readonly int crestReach, troughReach;

    public EcgBeatDetector(double rateHz)
        : base(rateHz, LowestRateHz, workingHz: 120, refractorySeconds: 0.2)
    {
        band = new Fir(Window.RateHz, 0.066, t => Fir.Bell(t, 0.022) * Math.Cos(2 * Math.PI * 17 * t), blocksLevel: true);
        smoothing = new Fir(Window.RateHz, 0.08, t => Fir.Bell(t, 0.04), blocksLevel: false);
        derivative = new Fir(Window.RateHz, 0.016, t => t * Fir.Bell(t, 0.008), blocksLevel: true);
        (wave, energy, slope) = (new float[Window.Length], new float[Window.Length], new float[Window.Length]);
        Shape = new BeatShape(slope, Window.Count(0.13), Window.Count(0.13));
        (crestReach, troughReach) = (Math.Max(4, Window.Count(0.06)), Window.Count(0.2));
    }

    private protected override BeatShape Shape { get; }

    private protected override ReadOnlySpan<float> Filter()
    {
        Window.Filter(band, wave);
        Window.Filter(derivative, slope);
        energy.AsSpan(Window.Moved).CopyTo(energy);
        var from = Window.Length - band.Reach - smoothing.Reach - Window.Moved;
        Span<float> squares = stackalloc float[Window.Moved + 2 * smoothing.Reach];
        var fresh = wave.AsSpan(from - smoothing.Reach, squares.Length);
        TensorPrimitives.Multiply<float>(fresh, fresh, squares);
        smoothing.Apply(squares, energy.AsSpan(from, Window.Moved));
        return wave;
    }

    private protected override void FindCandidates(int from, float sign, List<Candidate> found)
    {
        for (var peak = from - 1; (peak = Peaks.Next(energy, 1, peak + 1, Window.End)) < Window.End;)
        {
            var near = wave.AsSpan(peak - crestReach, 2 * crestReach + 1);
            var (low, high) = Peaks.Range(near);
            var crest = peak - crestReach + Peaks.IndexOf(near, sign > 0 ? high : low);
            found.Add(new Candidate
            {
                Place = crest,
                Seconds = Window.SecondsAt(Peaks.Vertex(wave, crest)),
                Height = MathF.Log(energy[peak]) / 2,
                Trough = MathF.Log(Peaks.Range(energy.AsSpan(peak - troughReach, 2 * troughReach)).Low) / 2,
            });
        }
    }

    private protected override void Weigh(Span<Candidate> all, int firstOpen)
    {
        var usual = Peaks.UsualHeight(all, Window, PlainContrast);
        for (var i = firstOpen; i < all.Length; i++)
        {
            ref var peak = ref all[i];
            (peak.Level, peak.Evidence) = (peak.Height - usual, float.NegativeInfinity);
            if (peak.Level < LowestLevel)
                continue;
            peak.Contrast = peak.Height - NoiseAround(all, i, usual + DeepestTrough);
            peak.Likeness = Shape.Likeness(peak.Place) ?? 0.7f;
            peak.Evidence = -1.5f
                + 2.5f * float.MinNative(peak.Level, 0)
                + 2.2f * float.MinNative(peak.Contrast, 3.4f)
                + 3.5f * float.MaxNative(peak.Likeness - 0.4f, 0)
                - 2 * Peaks.Overshadowing(all, i, TWaveSeconds, 0)
                - Peaks.Overshadowing(all, i, 0, PWaveSeconds);
        }
    }

    // At 200 bpm the complexes run together and contrast is low, but then they repeat as noise does not.
    private protected override bool AreHeartbeats(float contrast, float repetition) =>
        contrast > 1.5f || (contrast > 0.9f && repetition > 0.85f);

    // An ectopic beat is like no other, but stands on a quiet baseline and, unlike an electrode's jolt, is not much taller.
    private protected override bool IsClear(in Candidate beat, float repetition) =>
        (repetition > 0.85f && Math.Max(beat.Repetition, beat.Likeness) > 0.85f) || (beat.Contrast > 2.9f && beat.Level < 0.7f);

    private static float NoiseAround(ReadOnlySpan<Candidate> all, int at, float lowest)
    {
        var near = all[Math.Max(0, at - 3)..Math.Min(all.Length, at + 4)];
        var sum = 0f;
        foreach (ref readonly var candidate in near)
            sum += float.MaxNative(candidate.Trough, lowest);
        return sum / near.Length;
    }
}
