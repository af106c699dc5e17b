using System.Text.Json.Serialization;

namespace AmbientCare.Models.MultiView;

/// <summary>What a multi-view method learns. Its inputs are standardised, so one that is missing is taken as 0, the mean.</summary>
[JsonPolymorphic(TypeDiscriminatorPropertyName = "kind")]
[JsonDerivedType(typeof(Forest), "forest")]
[JsonDerivedType(typeof(Committee), "committee")]
[JsonDerivedType(typeof(Mulda), "mulda")]
[JsonDerivedType(typeof(Svm2K), "svm2k")]
public abstract record Classifier
{
    /// <summary>For each class, adding up to 1; null if every input that it uses is missing.</summary>
    public abstract double[]? Chances(double[] inputs);

    /// <summary>Whether one that came from a file can be run.</summary>
    public abstract bool IsSound(int inputs, int classes);

    public static int Likeliest(double[] chances) => Array.IndexOf(chances, chances.Max());

    private protected static double OrMean(double input) => double.IsNaN(input) ? 0 : input;

    private protected static bool AnyIn(int[] used, double[] inputs)
    {
        foreach (var input in used)
        {
            if (!double.IsNaN(inputs[input]))
                return true;
        }

        return false;
    }

    private protected static bool AreAmong(int[] used, int inputs) => used.Length > 0 && used.All(input => input >= 0 && input < inputs);
}
