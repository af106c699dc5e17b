using System.Runtime.InteropServices;

namespace AmbientCare.Signals.Beats;

/// <summary>
/// Finds beats in a stream, whatever its gain, offset and polarity. Every two seconds it weighs the peaks of the last eight and settles
/// those over two seconds old, so a beat is given two to four seconds after it happened (the first ones after eight).
/// It allocates nothing once it has started. A sample that is not finite repeats the one before.
/// </summary>
public abstract class BeatDetector
{
    public const double HighestRateHz = 20_000;

    private readonly List<Candidate> candidates = new(64);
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

    /// <summary>What is wrong with the latest stretch that was settled.</summary>
    public SignalFault Fault { get; private set; }

    /// <summary>The state that most of the stream so far has been in.</summary>
    public SignalFault UsualFault => (SignalFault)Array.IndexOf(faultCounts, faultCounts.Max());

    private protected SampleWindow Window { get; }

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
                Settle(Window.SecondsAt(Window.Length - Window.Hop), beats);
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
        if (Window.End - Window.First >= Window.Hop / 2)
            Settle(double.PositiveInfinity, beats);
    }

    /// <summary>Filters the samples that have just entered the window, and adds the peaks among them, in order.</summary>
    private protected abstract void FindCandidates(List<Candidate> found);

    /// <summary>Sets the evidence of the candidates from <paramref name="firstOpen"/> on; the earlier ones are context.</summary>
    private protected abstract void Weigh(Span<Candidate> all, int firstOpen);

    /// <summary>
    /// Says whether the chosen candidates are heartbeats at all, and if so finishes the first <paramref name="settled"/> of them:
    /// their exact time, and whether they are clear.
    /// </summary>
    private protected abstract bool Confirm(Span<Candidate> all, ReadOnlySpan<int> chosen, int settled);

    private void Advance()
    {
        Window.Advance();
        var gone = 0;
        foreach (ref var candidate in CollectionsMarshal.AsSpan(candidates))
            gone += (candidate.Place -= Window.Moved) < Window.Margin ? 1 : 0;
        candidates.RemoveRange(0, gone);
        FindCandidates(candidates);
    }

    private void Settle(double untilSeconds, ICollection<Beat> beats)
    {
        Fault = Window.RangeFault();
        if (Fault == SignalFault.None && !TryChoose(untilSeconds, beats))
            Fault = SignalFault.Noise;
        if (Fault != SignalFault.None)
            path.Break();
        faultCounts[(int)Fault]++;
        settledSeconds = untilSeconds;
    }

    private bool TryChoose(double untilSeconds, ICollection<Beat> beats)
    {
        var all = CollectionsMarshal.AsSpan(candidates);
        var firstOpen = 0;
        while (firstOpen < all.Length && all[firstOpen].Seconds < settledSeconds)
            firstOpen++;
        Weigh(all, firstOpen);
        var chosen = path.Choose(all[firstOpen..], Window.SecondsAt(Window.End), stackalloc int[all.Length]);
        var settled = 0;
        foreach (ref var index in chosen)
            settled += all[index += firstOpen].Seconds < untilSeconds ? 1 : 0;
        if (!Confirm(all, chosen, settled))
            return false;
        foreach (var index in chosen[..settled])
        {
            beats.Add(new Beat(Math.Max(0, all[index].Seconds), all[index].IsClear, double.IsInfinity(path.LastSeconds)));
            path.Accept(all[index].Seconds);
        }
        path.LearnRhythm();
        return true;
    }
}
