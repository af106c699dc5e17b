using AmbientCare.Simulation.Bodies;

namespace AmbientCare.Simulation.Generated;

/// <summary>Draws in turn. Each purpose has its own dice, so that drawing more for one changes no other.</summary>
internal sealed class Dice(int seed, string purpose)
{
    private readonly Chance chance = new Chance(seed).For(purpose);
    private long thrown;

    public bool Happens(double probability) => Share() < probability;

    /// <summary>Both ends included.</summary>
    public int Between(int least, int most) => least + (int)(Share() * (most - least + 1));

    public T OneOf<T>(params IReadOnlyList<T> choices) => choices[Between(0, choices.Count - 1)];

    public TimeSpan Seconds(int least, int most) => TimeSpan.FromSeconds(Between(least, most));

    /// <summary>To the second.</summary>
    public TimeSpan Minutes(int least, int most) => Seconds(60 * least, 60 * most);

    /// <summary>The wait for something that comes at random, on average once in <paramref name="mean"/>.</summary>
    public TimeSpan Wait(TimeSpan mean) => TimeSpan.FromSeconds(Math.Ceiling(-Math.Log(1 - Share()) * mean.TotalSeconds));

    private double Share() => chance.Uniform(thrown++);
}
