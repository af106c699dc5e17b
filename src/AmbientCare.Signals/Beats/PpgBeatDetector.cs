using AmbientCare.Signals.Filters;

namespace AmbientCare.Signals.Beats;

/// <summary>Finds pulses by their upstroke, the steepest part of the wave.</summary>
public sealed class PpgBeatDetector : BeatDetector
{
    public const double LowestRateHz = 20;

    private readonly Fir derivative;
    private readonly float[] slope;

    public PpgBeatDetector(double rateHz)
        : base(rateHz, LowestRateHz, workingHz: 50, refractorySeconds: 0.25)
    {
        derivative = new Fir(Window.RateHz, 0.1, t => t * Math.Exp(-t * t / (2 * 0.03 * 0.03)), blocksLevel: true);
        slope = new float[Window.Length];
    }

    private protected override void FindCandidates(List<Candidate> found)
    {
        Window.Filter(derivative, slope);
        for (var i = Math.Max(Window.First, Window.End - Window.Moved); i < Window.End; i++)
        {
            if (slope[i] > 0 && slope[i] > slope[i - 1] && slope[i] >= slope[i + 1])
                found.Add(new Candidate { Place = i, Seconds = Window.SecondsAt(Peaks.Vertex(slope, i)), Height = slope[i] });
        }
    }

    private protected override void Weigh(Span<Candidate> all, int firstOpen)
    {
        var usual = Peaks.UsualHeight(all, Window);
        foreach (ref var candidate in all[firstOpen..])
            candidate.Evidence = Math.Min(4, 6 * MathF.Log(candidate.Height / (0.45f * usual)));
    }

    private protected override bool Confirm(Span<Candidate> all, ReadOnlySpan<int> chosen, int settled)
    {
        foreach (var index in chosen[..settled])
            all[index].IsClear = true;
        return true;
    }
}
