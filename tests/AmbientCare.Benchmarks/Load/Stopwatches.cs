using System.Collections.Concurrent;
using System.Diagnostics;

namespace AmbientCare.Benchmarks.Load;

/// <summary>Times one kind of cause until its alert, for each resident.</summary>
internal sealed class Stopwatches
{
    private readonly ConcurrentDictionary<string, long> running = [];
    private readonly ConcurrentQueue<double> milliseconds = [];
    private int looked;

    public int Unanswered => running.Count;

    public int Answered => milliseconds.Count;

    /// <summary>False if this resident's last has not been answered.</summary>
    public bool Start(string resident) => running.TryAdd(resident, Stopwatch.GetTimestamp());

    public void Stop(string resident)
    {
        if (running.TryRemove(resident, out var started))
            milliseconds.Enqueue(Stopwatch.GetElapsedTime(started).TotalMilliseconds);
    }

    /// <summary>The slowest of those answered since this was last asked.</summary>
    public string SlowestLately()
    {
        var lately = milliseconds.Skip(looked).ToList();
        looked += lately.Count;
        return lately.Count == 0 ? "none" : $"{lately.Max():0} ms";
    }

    public override string ToString() => Answered + Unanswered == 0 ? "none"
        : $"{Answered} answered, {Unanswered} not; median {Percentile(50):0.0} ms, p99 {Percentile(99):0.0}, "
        + $"slowest {Percentile(100):0.0}, {milliseconds.Count(taken => taken > 50)} over 50";

    /// <summary>By nearest rank. One that was never answered counts as endless.</summary>
    private double Percentile(double percent)
    {
        var sorted = milliseconds.Order().Concat(Enumerable.Repeat(double.PositiveInfinity, Unanswered)).ToList();
        return sorted[(int)Math.Ceiling(percent / 100 * sorted.Count) - 1];
    }
}
