namespace AmbientCare.Care.Stress;

/// <summary>The fitted parameters of a stress method.</summary>
public sealed record StressModel
{
    public static StressModel Default { get; } = new();

    /// <exception cref="InvalidDataException">The file is missing, or is not a model that this version can use.</exception>
    public static StressModel Load(string path) => throw new InvalidDataException($"{path}: no model files can be read yet.");
}
