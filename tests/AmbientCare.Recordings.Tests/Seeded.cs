using CsCheck;

namespace AmbientCare.Recordings.Tests;

internal static class Seeded
{
    public static Gen<T> OneOf<T>(params T[] values) => Gen.Int[0, values.Length - 1].Select(place => values[place]);

    /// <summary>The same cases on every run: CsCheck's own seed fixes only the first.</summary>
    public static void Check<T>(Gen<T> cases, int count, Action<T> assert)
    {
        var random = new PCG(stream: 1, seed: 2024);
        for (var i = 0; i < count; i++)
            assert(cases.Generate(random, null, out _));
    }
}
