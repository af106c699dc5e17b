using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;

namespace AmbientCare.Care.Stress.Scoring;

/// <summary>A <see cref="StressModel"/> as JSON, under a <c>format</c> and a <c>version</c>.</summary>
internal static class ModelFile
{
    private const string Format = "ambientcare-stress-model";
    private const int Version = 1;
    private const int LargestBytes = 1 << 20;
    private const int MostRules = 100;
    private const double LargestNumber = 1e6;
    private const string Refit = "Make it again with 'ambientcare train'.";

    private static readonly JsonSerializerOptions Options = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
        WriteIndented = true,
        NewLine = "\n",
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.KebabCaseLower, allowIntegerValues: false), new SixDecimals() },
    };

    public static StressModel Shipped(string name)
    {
        using var reader = new StreamReader(typeof(ModelFile).Assembly.GetManifestResourceStream($"models/{name}")!);
        return Parse(reader.ReadToEnd(), name);
    }

    public static StressModel Read(string path)
    {
        if (!File.Exists(path))
            throw new InvalidDataException($"{path}: there is no such model file. Check the path, or make one with 'ambientcare train'.");
        using var reader = new StreamReader(path);
        var text = new char[LargestBytes + 1];
        var length = reader.ReadBlock(text);
        return length <= LargestBytes
            ? Parse(new string(text, 0, length), path)
            : throw new InvalidDataException($"{path}: a model file is at most 1 MB, so this is something else. {Refit}");
    }

    public static string Write(StressModel model)
    {
        var json = JsonSerializer.SerializeToNode(model, Options)!.AsObject();
        json.Insert(0, "format", Format);
        json.Insert(1, "version", Version);
        return json.ToJsonString(Options) + "\n";
    }

    private static StressModel Parse(string text, string path)
    {
        try
        {
            var json = JsonNode.Parse(text, documentOptions: new() { AllowDuplicateProperties = false }) as JsonObject;
            if (json?["format"]?.ToString() != Format)
                throw new InvalidDataException($"{path}: it lacks \"format\": \"{Format}\", so it is not a stress model. {Refit}");
            if (json["version"]?.ToString() is var version && version != $"{Version}")
                throw new InvalidDataException($"{path}: its version is {version ?? "missing"}, but only {Version} can be read. {Refit}");
            json.Remove("format");
            json.Remove("version");
            var model = json.Deserialize<StressModel>(Options)!;
            return Fault(model) is { } fault ? throw new InvalidDataException($"{path}: {fault}. {Refit}") : model;
        }
        catch (JsonException problem)
        {
            var cause = problem.Path is null
                ? $"line {problem.LineNumber + 1} is not valid JSON"
                : $"{problem.Path} is unknown, incomplete or wrong";
            throw new InvalidDataException($"{path}: {cause}. {Refit}", problem);
        }
    }

    private static string? Fault(StressModel model)
    {
        if (model.Part(model.Method) is null)
            return "it has no parameters for its own method";
        if (!IsSound(model.Fused) || !IsSound(model.PpgChaos))
            return "a boundary needs one slope for each of its inputs";
        if (!IsSound(model.HrvFuzzy))
            return $"'hrvFuzzy' needs 1 to {MostRules} rules, each with a level and a centre that has a number for each input";
        return model.Population?.Values.Any(norm => norm.Variation <= 0) == true ? "every variation in 'population' must be above 0" : null;
    }

    private static bool IsSound(Boundary? part) =>
        part is null || (part.Inputs.Length > 0 && part.Odds.Slopes.Length == part.Inputs.Length);

    private static bool IsSound(FuzzyStress? part) => part is not { Rules: var (centres, levels), Inputs.Length: var inputs }
        || (inputs > 0 && levels.Length is > 0 and <= MostRules && centres.Length == levels.Length
            && centres.All(centre => centre?.Length == inputs));

    /// <summary>A refit on another processor differs in the last digits; rounding keeps that out of the file.</summary>
    private sealed class SixDecimals : JsonConverter<double>
    {
        public override double Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            reader.GetDouble() is var value && Math.Abs(value) <= LargestNumber ? value : throw new JsonException();

        public override void Write(Utf8JsonWriter writer, double value, JsonSerializerOptions options) =>
            writer.WriteNumberValue(Math.Round(value, 6));
    }
}
