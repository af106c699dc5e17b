using System.Numerics;
using System.Numerics.Tensors;
using AmbientCare.Signals.Filters;
using AmbientCare.Signals.Intervals;
using AmbientCare.Signals.Spectra;

namespace AmbientCare.Signals.Variability;

/// <summary>
/// The normal intervals of a series against time, as the spectral measures need them. A hole of a few beats keeps its length and
/// is bridged; a longer one is shortened, because a curve drawn across it would be invention.
/// </summary>
internal readonly ref struct Tachogram
{
    public const double GridHz = 4;
    private const double LongestHoleSeconds = 3;

    private readonly Scratch<double> seconds, milliseconds;
    private readonly int count;

    public Tachogram(ReadOnlySpan<Interval> intervals)
    {
        seconds = new Scratch<double>(intervals.Length);
        milliseconds = new Scratch<double>(intervals.Length);
        var (time, lastEnd) = (0.0, double.PositiveInfinity);
        foreach (var interval in intervals)
        {
            if (!Takes(interval))
                continue;
            time += interval.Milliseconds / 1000 + Math.Clamp(interval.StartSeconds - lastEnd, 0, LongestHoleSeconds);
            (seconds.Span[count], milliseconds.Span[count], lastEnd) = (time, interval.Milliseconds, interval.EndSeconds);
            count++;
        }
    }

    public ReadOnlySpan<double> Seconds => seconds.Span[..count];

    public ReadOnlySpan<double> Milliseconds => milliseconds.Span[..count];

    /// <summary>How many points of a 4 Hz grid lie from the first beat to just before the last.</summary>
    public int GridLength => (int)Math.Ceiling((Seconds[^1] - Seconds[0]) * GridHz);

    /// <summary>The intervals on the 4 Hz grid, less their mean.</summary>
    public double[] EvenMilliseconds()
    {
        var even = new double[GridLength];
        Resample(Milliseconds, Seconds[0], 1 / GridHz, even);
        TensorPrimitives.Subtract(even, TensorPrimitives.Average<double>(even), even);
        return even;
    }

    public static bool Takes(Interval interval) => interval.IsNormal && interval.Milliseconds > 0;

    /// <summary>
    /// The spectrum of the heart rate, less its mean, followed by its mirror image. The grid's span is sampled at as many points as
    /// fill half of <paramref name="buffer"/>, so the bins lie where they would on the grid itself.
    /// </summary>
    public Span<Complex> MirroredHeartRateSpectrum(Span<double> buffer)
    {
        var even = buffer[..(buffer.Length / 2 - 1)];
        using var perMinute = new Scratch<double>(count);
        TensorPrimitives.Divide(60_000, Milliseconds, perMinute.Span);
        var step = GridLength / GridHz / even.Length;
        Resample(perMinute.Span, Seconds[0] + (step - 1 / GridHz) / 2, step, even);
        TensorPrimitives.Subtract(even, TensorPrimitives.Average<double>(even), even);
        even.CopyTo(buffer[even.Length..]);
        buffer.Slice(even.Length, even.Length).Reverse();
        return Fourier.Forward(buffer);
    }

    public void Dispose()
    {
        seconds.Dispose();
        milliseconds.Dispose();
    }

    /// <summary>A spline through the beats, but a straight line over each hole, where a spline swings far out and invents power.</summary>
    private void Resample(ReadOnlySpan<double> values, double start, double step, Span<double> even)
    {
        var times = Seconds;
        Spline.Resample(times, values, SplineEnds.Natural, start, step, even);
        for (var i = 1; i < count; i++)
        {
            var width = times[i] - times[i - 1];
            if (width < 1.5 * Milliseconds[i] / 1000)
                continue;
            var end = Math.Min(even.Length, (int)Math.Ceiling((times[i] - start) / step));
            for (var at = Math.Max(0, (int)Math.Ceiling((times[i - 1] - start) / step)); at < end; at++)
                even[at] = double.Lerp(values[i - 1], values[i], (start + at * step - times[i - 1]) / width);
        }
    }
}
