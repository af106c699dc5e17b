using AmbientCare.Models.Views;
using MathNet.Numerics.Distributions;

namespace AmbientCare.Models.Tests.Views;

/// <summary>Three classes in a row. In each view the first input follows the class, and the second is noise.</summary>
internal static class MadeUpViews
{
    public static readonly View Brain = new("brain", "eeg", Spectral: true, [0, 1]);
    public static readonly View Heart = new("heart", "ecg", Spectral: false, [2, 3]);
    public static readonly View Skin = new("skin", "eda", Spectral: false, [4, 5]);

    /// <param name="skinSlope">At 0 the whole skin view is noise.</param>
    public static Dataset Of(int count, int seed, double skinSlope = 1)
    {
        var random = new Random(seed);
        double Noise() => Normal.Sample(random, 0, 0.25);
        var instances = Enumerable.Range(0, count).Select(i => (Level: (i % 3) - 1, Person: i / 9)).Select(each => new Instance(
            [each.Level + Noise(), Noise(), Noise() - each.Level, Noise(), (skinSlope * each.Level) + Noise(), Noise()], each.Level + 1,
            each.Person));
        return new([.. instances], 3, [Brain, Heart, Skin]);
    }

    public static double[] Without(this double[] inputs, params View[] views) =>
        [.. inputs.Select((value, i) => views.Any(view => view.Inputs.Contains(i)) ? double.NaN : value)];

    public static double Accuracy(Func<double[], double[]?> chances) => Of(150, seed: 99).Instances
        .Average(one => chances(one.Inputs) is { } found && found[one.Class] == found.Max() ? 1.0 : 0);
}
