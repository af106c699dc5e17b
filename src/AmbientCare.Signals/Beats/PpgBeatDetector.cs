using AmbientCare.Signals.Filters;

namespace AmbientCare.Signals.Beats;

/// <summary>
/// Finds pulses by their upstroke, the steepest part of the wave, which also times them best at a low rate. A dicrotic wave rises less
/// steeply, soon after a pulse and with another shape, and so is not counted as a second beat.
/// </summary>
public sealed class PpgBeatDetector : BeatDetector
{
    public const double LowestRateHz = 20;

    private const double UpstrokeSeconds = 0.03, DriftSeconds = 0.18, DicroticSeconds = 0.5, RivalSeconds = 0.2;

    private readonly Fir derivative;
    private readonly float[] slope;

    public PpgBeatDetector(double rateHz)
        : base(rateHz, LowestRateHz, workingHz: 50, refractorySeconds: 0.24)
    {
        // The slope over an upstroke less the slope over a whole beat, which is the baseline's.
        derivative = new Fir(Window.RateHz, 0.45, t => Slope(t, UpstrokeSeconds) - Slope(t, DriftSeconds), blocksLevel: true);
        slope = new float[Window.Length];
        Shape = new BeatShape(slope, Window.Count(0.2), Window.Count(0.3));

        static double Slope(double t, double width) => t * Fir.Bell(t, width) / (width * width * width);
    }

    private protected override BeatShape Shape { get; }

    private protected override ReadOnlySpan<float> Filter()
    {
        Window.Filter(derivative, slope);
        return slope;
    }

    private protected override void FindCandidates(int from, float sign, List<Candidate> found)
    {
        for (var peak = from - 1; (peak = Peaks.Next(slope, sign, peak + 1, Window.End)) < Window.End;)
        {
            // A ripple on a steady drift is no pulse: the wave must also fall.
            if (Peaks.Range(slope.AsSpan(peak - Window.Margin, Window.Margin + derivative.Reach)) is not ( < 0, > 0))
                continue;
            var seconds = Window.SecondsAt(Peaks.Vertex(slope, peak));
            found.Add(new Candidate { Place = peak, Seconds = seconds, Height = MathF.Log(sign * slope[peak]) });
        }
    }

    private protected override void Weigh(Span<Candidate> all, int firstOpen)
    {
        var usual = Peaks.UsualHeight(all, Window, float.NegativeInfinity);
        foreach (ref var peak in all)
            (peak.Level, peak.Likeness) = (peak.Height - usual, Shape.Likeness(peak.Place) ?? 0.7f);
        Span<bool> isDicrotic = stackalloc bool[all.Length];
        DicroticWaves.Mark(all, Shape, isDicrotic);
        for (var i = firstOpen; i < all.Length; i++)
        {
            ref var peak = ref all[i];
            peak.Contrast = Isolation(all, i);
            peak.Evidence = (isDicrotic[i] ? -6 : 3)
                + 3.5f * float.MinNative(peak.Level, 0)
                + 5 * float.MaxNative(peak.Likeness - 0.4f, 0)
                - 1.5f * Peaks.Overshadowing(all, i, DicroticSeconds, 0)
                - 2 * Peaks.Overshadowing(all, i, 0, 0.25);
        }
    }

    private protected override bool AreHeartbeats(float contrast, float repetition) => contrast > 0.4f && repetition > 0.75f;

    private protected override bool IsClear(in Candidate beat, float repetition) =>
        repetition > 0.85f && Math.Max(beat.Likeness, beat.Repetition) > 0.9f && Math.Abs(beat.Level) < 1;

    /// <summary>
    /// Its height over any peak too close to be another beat, up to 1. Aliased hum repeats as well as a pulse, but has none.
    /// </summary>
    private float Isolation(ReadOnlySpan<Candidate> all, int at)
    {
        var rival = all[at].Height - 1;
        for (var i = Math.Max(0, at - 1); i <= Math.Min(all.Length - 1, at + 1); i++)
        {
            if (i != at && Math.Abs(all[i].Seconds - all[at].Seconds) < RivalSeconds && TurnsBetween(all[i].Place, all[at].Place))
                rival = Math.Max(rival, all[i].Height);
        }
        return all[at].Height - rival;
    }

    /// <summary>Whether two peaks are separate rises, and not ripples on one.</summary>
    private bool TurnsBetween(int one, int other)
    {
        foreach (var value in slope.AsSpan(Math.Min(one, other)..Math.Max(one, other)))
        {
            if (value * slope[one] < 0)
                return true;
        }
        return false;
    }
}
