using System.Numerics.Tensors;
using AmbientCare.Signals.Filters;

namespace AmbientCare.Signals.Beats;

/// <summary>Finds QRS complexes as peaks of the energy between about 8 and 25 Hz.</summary>
public sealed class EcgBeatDetector : BeatDetector
{
    public const double LowestRateHz = 50;

    private readonly Fir band, smoothing;
    private readonly float[] wave, energy;

    public EcgBeatDetector(double rateHz)
        : base(rateHz, LowestRateHz, workingHz: 120, refractorySeconds: 0.2)
    {
        band = new Fir(Window.RateHz, 0.075, t => Math.Exp(-t * t / (2 * 0.025 * 0.025)) * Math.Cos(2 * Math.PI * 15 * t), blocksLevel: true);
        smoothing = new Fir(Window.RateHz, 0.07, t => Math.Exp(-t * t / (2 * 0.035 * 0.035)), blocksLevel: false);
        (wave, energy) = (new float[Window.Length], new float[Window.Length]);
    }

    private protected override void FindCandidates(List<Candidate> found)
    {
        Window.Filter(band, wave);
        energy.AsSpan(Window.Moved).CopyTo(energy);
        var from = Window.Length - band.Reach - smoothing.Reach - Window.Moved;
        Span<float> squares = stackalloc float[Window.Moved + 2 * smoothing.Reach];
        var fresh = wave.AsSpan(from - smoothing.Reach, squares.Length);
        TensorPrimitives.Multiply<float>(fresh, fresh, squares);
        smoothing.Apply(squares, energy.AsSpan(from, Window.Moved));
        for (var i = Math.Max(Window.First, Window.End - Window.Moved); i < Window.End; i++)
        {
            if (energy[i] > energy[i - 1] && energy[i] >= energy[i + 1])
                found.Add(new Candidate { Place = i, Seconds = Window.SecondsAt(Peaks.Vertex(energy, i)), Height = MathF.Sqrt(energy[i]) });
        }
    }

    private protected override void Weigh(Span<Candidate> all, int firstOpen)
    {
        var usual = Peaks.UsualHeight(all, Window);
        foreach (ref var candidate in all[firstOpen..])
            candidate.Evidence = Math.Min(6, 6 * MathF.Log(candidate.Height / (0.3f * usual)));
    }

    private protected override bool Confirm(Span<Candidate> all, ReadOnlySpan<int> chosen, int settled)
    {
        foreach (var index in chosen[..settled])
            all[index].IsClear = true;
        return true;
    }
}
