using System.Numerics;
using System.Numerics.Tensors;
using System.Runtime.CompilerServices;

namespace AmbientCare.Signals.Intervals;

/// <summary>
/// How like independent draws some minutes of intervals are, as they are in atrial fibrillation. Each interval is forecast from what
/// followed the most similar pair elsewhere (Sugihara and May, Nature 344, 1990). Ectopic beats come in patterns, and so are forecast
/// well however many there are; the swings of breathing and of a changing rate are discounted by the series' memory of itself.
/// </summary>
internal static class Irregularity
{
    public const int FewestIntervals = 24;

    // Relative errors: a recorder's rounding, and a median step below which no forecast is needed.
    private const double Resolution = 0.004, PlainlyRegularStep = 0.025;
    private const double BreathWeight = 1.3, DriftWeight = 2;
    private const int DriftLags = 6;

    /// <summary>About the median relative error of the forecast; null where too few measured intervals follow one another.</summary>
    public static double? Of(ReadOnlySpan<Interval> window)
    {
        var padded = window.Length + Vector<float>.Count;
        using var triples = new Scratch<float>(3 * padded);
        using var errors = new Scratch<double>(window.Length);
        using var logs = new Scratch<float>(window.Length);
        Span<float> first = triples.Span[..padded], second = triples.Span.Slice(padded, padded), third = triples.Span[(2 * padded)..];
        var (measured, count, run, smallSteps) = (0, 0, 0, 0);
        for (var i = 0; i < window.Length; i++)
        {
            run = !window[i].IsMeasured ? 0 : run > 0 && window[i].Follows(window[i - 1]) ? run + 1 : 1;
            if (run > 0)
                logs.Span[measured++] = MathF.Log((float)window[i].Milliseconds);
            if (run < 3)
                continue;
            (first[count], second[count], third[count]) = (logs.Span[measured - 3], logs.Span[measured - 2], logs.Span[measured - 1]);
            smallSteps += Math.Abs(third[count] - second[count]) < PlainlyRegularStep ? 1 : 0;
            count++;
        }
        if (count < FewestIntervals - 2)
            return null;
        if (2 * smallSteps > count)
            return 0;

        first[count..].Fill(float.MaxValue);
        second[count..].Clear();
        for (var i = 0; i < count; i++)
            errors.Span[i] = Math.Abs(third[MostSimilarPair(first, second, count, i)] - third[i]);
        return (Quantile.Select(errors.Span[..count], 0.5) + Resolution) * Math.Exp(-Memory(logs.Span[..measured]));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int MostSimilarPair(ReadOnlySpan<float> first, ReadOnlySpan<float> second, int count, int at)
    {
        // A key is a distance whose lowest bits give way to the pair's place, so that one minimum finds both.
        var mask = (int)BitOperations.RoundUpToPowerOf2((uint)first.Length) - 1;
        var (best, places) = (new Vector<int>(int.MaxValue), Vector<int>.Indices);
        var (x, y, own) = (new Vector<float>(first[at]), new Vector<float>(second[at]), new Vector<int>(at));
        for (var i = 0; i < count; i += Vector<float>.Count, places += new Vector<int>(Vector<int>.Count))
        {
            var distance = Vector.MaxNative(Vector.Abs(new Vector<float>(first[i..]) - x), Vector.Abs(new Vector<float>(second[i..]) - y));
            var key = Vector.AndNot(Vector.AsVectorInt32(distance), new Vector<int>(mask)) | places;
            best = Vector.ConditionalSelect(Vector.Equals(places, own), best, Vector.Min(best, key));
        }
        var least = int.MaxValue;
        for (var lane = 0; lane < Vector<int>.Count; lane++)
            least = Math.Min(least, best[lane]);
        return least & mask;
    }

    /// <summary>
    /// The weighted autocorrelation, at one beat or over several, with the extreme twentieths pulled in. Alters the values.
    /// </summary>
    private static double Memory(Span<float> logs)
    {
        using var copy = new Scratch<double>(logs.Length);
        TensorPrimitives.ConvertChecked<float, double>(logs, copy.Span);
        TensorPrimitives.Clamp(logs, (float)Quantile.Select(copy.Span, 0.05), (float)Quantile.Select(copy.Span, 0.95), logs);
        TensorPrimitives.Subtract(logs, TensorPrimitives.Average<float>(logs), logs);
        var (energy, drift) = (TensorPrimitives.SumOfSquares<float>(logs), 0.0);
        for (var lag = 1; lag <= DriftLags; lag++)
            drift += TensorPrimitives.Dot<float>(logs[lag..], logs[..^lag]) / DriftLags;
        var breath = TensorPrimitives.Dot<float>(logs[1..], logs[..^1]);
        return Math.Max(0, Math.Max(BreathWeight * breath, DriftWeight * drift) / energy);
    }
}
