using System.Runtime.Intrinsics;

namespace AmbientCare.Signals.Beats;

/// <summary>Compares stretches of a trace with each other, and with the running mean of recent beats, each taken at unit size.</summary>
internal sealed class BeatShape
{
    private const float Memory = 0.9f;
    private const int Lanes = 8;

    private readonly float[] trace, shape;
    private readonly int before;
    private float size;

    /// <summary>A beat reaches about so many samples before and after its place.</summary>
    public BeatShape(float[] trace, int before, int after)
    {
        this.trace = trace;
        shape = new float[(before + after + Lanes - 1) / Lanes * Lanes];
        this.before = before * shape.Length / (before + after);
    }

    /// <summary>The correlation of the mean beat with the trace around a place; null until a beat has been learnt.</summary>
    public float? Likeness(int place) => size > 0 ? Correlation(Around(place), shape) : null;

    public float Likeness(int place, int otherPlace) => Correlation(Around(place), Around(otherPlace));

    public void Learn(int place)
    {
        var beat = Around(place);
        var energy = Vector256<float>.Zero;
        for (var i = 0; i < beat.Length; i += Lanes)
            energy += Vector256.Create(beat[i..]) * Vector256.Create(beat[i..]);
        size = MathF.Sqrt(Vector256.Sum(energy));
        for (var i = 0; i < beat.Length && size > 0; i += Lanes)
            (Memory * Vector256.Create(shape, i) + Vector256.Create(beat[i..]) * (1 / size)).CopyTo(shape, i);
    }

    public void Forget()
    {
        Array.Clear(shape);
        size = 0;
    }

    private ReadOnlySpan<float> Around(int place) => trace.AsSpan(place - before, shape.Length);

    private static float Correlation(ReadOnlySpan<float> one, ReadOnlySpan<float> other)
    {
        Vector256<float> shared = default, oneEnergy = default, otherEnergy = default;
        for (var i = 0; i < one.Length; i += Lanes)
        {
            var (a, b) = (Vector256.Create(one[i..]), Vector256.Create(other[i..]));
            (shared, oneEnergy, otherEnergy) = (shared + a * b, oneEnergy + a * a, otherEnergy + b * b);
        }
        var scale = MathF.Sqrt(Vector256.Sum(oneEnergy)) * MathF.Sqrt(Vector256.Sum(otherEnergy));
        return scale > 0 ? Vector256.Sum(shared) / scale : 0;
    }
}
