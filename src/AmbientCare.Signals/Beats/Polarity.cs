using System.Numerics;

namespace AmbientCare.Signals.Beats;

/// <summary>Which way up a waveform is. An R wave and a pulse's upstroke are both brief and tall, so they skew their trace.</summary>
internal sealed class Polarity
{
    private const float Memory = 0.97f, Hysteresis = 0.1f;
    private const int FewestSamples = 16;

    private float vote, votes;

    /// <summary>1 or −1.</summary>
    public float Sign { get; private set; } = 1;

    /// <summary>Counts a stretch of trace with no mean, and says whether the sign has turned.</summary>
    public bool Turns(ReadOnlySpan<float> trace, bool isStarting)
    {
        var skew = trace.Length < FewestSamples ? float.NaN : Skewness(trace);
        // Rounding leaves a flat signal a constant trace, which is all skew.
        if (!float.IsFinite(skew) || Peaks.Range(trace) is not ( < 0, > 0))
            return false;
        // One vote for each stretch, however large, so that an artefact does not outvote a minute of beats.
        (vote, votes) = (Memory * vote + Math.Clamp(skew, -1, 1), Memory * votes + 1);
        var turns = vote * Sign < (isStarting ? 0 : -1 - Hysteresis * votes);
        Sign = turns ? -Sign : Sign;
        return turns;
    }

    private static float Skewness(ReadOnlySpan<float> trace)
    {
        var (squares, cubes) = (Vector<float>.Zero, Vector<float>.Zero);
        for (var i = 0; i + Vector<float>.Count <= trace.Length; i += Vector<float>.Count)
        {
            var part = new Vector<float>(trace[i..]);
            (squares, cubes) = (squares + part * part, cubes + part * part * part);
        }
        var energy = Vector.Sum(squares);
        return Vector.Sum(cubes) / energy / MathF.Sqrt(energy / trace.Length);
    }
}
