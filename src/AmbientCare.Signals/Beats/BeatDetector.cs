using System.Runtime.InteropServices;

namespace AmbientCare.Signals.Beats;

/// <summary>
/// Finds beats in a stream, whatever its gain, offset and polarity. Every two seconds it weighs the peaks of the last eight and settles
/// the older ones, so a beat is given 2.5 to 4.5 s after it happened, and the first ones after 8 s.
/// It allocates nothing once it has started. A sample that is not finite repeats the one before.
/// </summary>
public abstract class BeatDetector
{
    public const double HighestRateHz = 20_000;

    private const int FewestBeatsInWindow = 3;

    private readonly List<Candidate> candidates = new(48);
    private readonly Polarity polarity = new();
    private readonly BeatPath path;
    private readonly int[] faultCounts = new int[Enum.GetValues<SignalFault>().Length];
    private double settledSeconds = double.NegativeInfinity;
    private bool flushed;

    private protected BeatDetector(double rateHz, double lowestRateHz, double workingHz, double refractorySeconds)
    {
        if (!(rateHz >= lowestRateHz && rateHz <= HighestRateHz))
            throw new ArgumentOutOfRangeException(nameof(rateHz), rateHz, $"Beats need a rate of {lowestRateHz} to {HighestRateHz} Hz.");
        Window = new SampleWindow(rateHz, workingHz);
        path = new BeatPath(refractorySeconds);
    }

    /// <summary>What is wrong with the latest stretch that was settled or, once flushed, with most of the stream.</summary>
    public SignalFault Fault { get; private set; }

    private protected SampleWindow Window { get; }

    private protected abstract BeatShape Shape { get; }

    public void Push(ReadOnlySpan<double> samples, ICollection<Beat> beats)
    {
        if (flushed)
            throw new InvalidOperationException("The stream has ended; a new one needs a new detector.");
        while (!samples.IsEmpty)
        {
            samples = Window.Fill(samples);
            if (!Window.HopIsWaiting)
                break;
            Advance();
            if (Window.First <= Window.Margin)
                Settle(Window.SecondsAt(Window.End - 0.75 * Window.Hop), beats);
        }
    }

    /// <summary>Ends the stream, and gives the beats of its last seconds.</summary>
    public void Flush(ICollection<Beat> beats)
    {
        if (flushed)
            return;
        flushed = true;
        Window.PadEnd();
        Advance();
        if (Window.End - Window.First >= Window.Hop)
            Settle(double.PositiveInfinity, beats);
        Fault = (SignalFault)Array.IndexOf(faultCounts, faultCounts.Max());
    }

    /// <summary>Filters the samples that have just entered the window, and returns the trace whose skew shows the polarity.</summary>
    private protected abstract ReadOnlySpan<float> Filter();

    /// <summary>Adds the peaks from a place to the window's end, in order.</summary>
    private protected abstract void FindCandidates(int from, float sign, List<Candidate> found);

    /// <summary>Sets the evidence of the candidates from <paramref name="firstOpen"/> on; the earlier ones are context.</summary>
    private protected abstract void Weigh(Span<Candidate> all, int firstOpen);

    /// <summary>Whether chosen peaks of this mean contrast and repetition are a heart's, for noise has its best peaks too.</summary>
    private protected abstract bool AreHeartbeats(float contrast, float repetition);

    /// <summary>Whether a beat, among others of this mean repetition, can be trusted to time an interval.</summary>
    private protected abstract bool IsClear(in Candidate beat, float repetition);

    private void Advance()
    {
        Window.Advance();
        var gone = 0;
        foreach (ref var candidate in CollectionsMarshal.AsSpan(candidates))
            gone += (candidate.Place -= Window.Moved) < Window.Margin / 2 ? 1 : 0;
        candidates.RemoveRange(0, gone);

        var from = Math.Max(Window.First, Window.End - Window.Moved);
        if (polarity.Turns(Filter()[from..Window.End], isStarting: double.IsInfinity(settledSeconds)))
        {
            candidates.Clear();
            Shape.Forget();
            path.Break();
            from = Math.Max(Window.First, Window.Margin);
        }
        FindCandidates(from, polarity.Sign, candidates);
    }

    private void Settle(double untilSeconds, ICollection<Beat> beats)
    {
        var all = CollectionsMarshal.AsSpan(candidates);
        var chosen = Choose(all, stackalloc int[all.Length], out var firstNew);
        var (contrast, repetition) = Appraise(all, chosen, firstNew);
        Fault = Window.RangeFault();
        if (Fault == SignalFault.None && !AreHeartbeats(contrast, repetition))
            Fault = SignalFault.Noise;
        faultCounts[(int)Fault]++;
        settledSeconds = untilSeconds;

        foreach (var index in chosen[firstNew..])
        {
            ref var beat = ref all[index];
            beat.WasChosen = beat.Seconds < untilSeconds;
            if (!beat.WasChosen || Fault != SignalFault.None)
                continue;
            beats.Add(new Beat(Math.Max(0, beat.Seconds), IsClear(beat, repetition), path.IsBroken));
            path.Accept(beat.Seconds);
            Shape.Learn(beat.Place);
        }
        if (Fault != SignalFault.None)
            path.Break();
    }

    /// <summary>The indices of the window's beats: those chosen before, then from <paramref name="firstNew"/> those chosen now.</summary>
    private Span<int> Choose(Span<Candidate> all, Span<int> room, out int firstNew)
    {
        var firstOpen = 0;
        for (firstNew = 0; firstOpen < all.Length && all[firstOpen].Seconds < settledSeconds; firstOpen++)
        {
            if (all[firstOpen].WasChosen)
                room[firstNew++] = firstOpen;
        }
        Weigh(all, firstOpen);
        return room[..(firstNew + path.Choose(all, firstOpen, Window.SecondsAt(Window.End), room[firstNew..]))];
    }

    private (float Contrast, float Repetition) Appraise(Span<Candidate> all, ReadOnlySpan<int> chosen, int firstNew)
    {
        float contrast = 0, repetition = 0;
        for (var i = 0; i < chosen.Length; i++)
        {
            ref var beat = ref all[chosen[i]];
            // Two others, because in bigeminy a beat is like the one before last.
            if (i >= firstNew && chosen.Length >= FewestBeatsInWindow)
            {
                var (one, other) = (all[chosen[i >= 1 ? i - 1 : 1]].Place, all[chosen[i >= 2 ? i - 2 : 2]].Place);
                beat.Repetition = float.MaxNumber(Shape.Likeness(beat.Place, one), Shape.Likeness(beat.Place, other));
            }
            (contrast, repetition) = (contrast + beat.Contrast, repetition + beat.Repetition);
        }
        var count = Math.Max(chosen.Length, FewestBeatsInWindow);
        return (contrast / count, repetition / count);
    }
}
