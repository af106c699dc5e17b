using System.Buffers;

namespace AmbientCare.Signals;

/// <summary>Pooled working memory for one calculation. It starts with whatever its last user left in it.</summary>
internal readonly ref struct Scratch<T>
{
    private readonly T[] rented;

    public Scratch(int length)
    {
        rented = ArrayPool<T>.Shared.Rent(length);
        Span = rented.AsSpan(0, length);
    }

    public Span<T> Span { get; }

    public void Dispose() => ArrayPool<T>.Shared.Return(rented);
}
