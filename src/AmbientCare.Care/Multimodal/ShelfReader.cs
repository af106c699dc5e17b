using AmbientCare.Care.Yaml;
using AmbientCare.Contracts;

namespace AmbientCare.Care.Multimodal;

/// <summary>Reads <c>describe-stress</c> for the residents of one home. A model file is loaded once, however many name it.</summary>
internal sealed class ShelfReader
{
    private static readonly Dictionary<string, MultimodalMethod> Methods = Enum.GetValues<MultimodalMethod>().ToDictionary(Wire.NameOf);
    private static readonly string[] Off = ["off", "false", "no"];

    private readonly Dictionary<string, ModelShelf?> loaded = [];
    private readonly ModelShelf? ofTheHome;

    public ShelfReader(YamlValue? homeValue) => ofTheHome = Read(homeValue);

    /// <summary>The home's setting where there is no value; null for off.</summary>
    public ModelShelf? Read(YamlValue? value)
    {
        if (value?.AsText() is not { } text)
            return ofTheHome;
        if (Off.Contains(text.ToLowerInvariant()))
            return null;
        if (Methods.TryGetValue(text.ToLowerInvariant(), out var method))
            return ModelShelf.Shipped(method);
        if (Path.HasExtension(text))
            return loaded.TryGetValue(text, out var shelf) ? shelf : loaded[text] = Load(value);
        value.Wrong($"{Spelling.Quote(text)} is not a method or a model's .json file. {Spelling.Suggest(text, [.. Methods.Keys, Off[0]])}");
        return null;
    }

    private static ModelShelf? Load(YamlValue value)
    {
        try
        {
            return value.AsExistingFile() is { } path ? ModelShelf.Load(path) : null;
        }
        catch (InvalidDataException problem)
        {
            value.Wrong(problem.Message);
            return null;
        }
    }
}
