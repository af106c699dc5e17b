using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;

namespace AmbientCare.Care.ModelFiles;

/// <summary>A kind of model file: JSON under a <c>format</c> and a <c>version</c>, with numbers to six decimals.</summary>
public abstract class ModelFormat(string name, int version)
{
    private protected const string Refit = "Make it again with 'ambientcare train'.";
    private const int LargestMegabytes = 32;

    public string Name => name;

    public int Version => version;

    private protected static JsonSerializerOptions Options { get; } = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow,
        AllowOutOfOrderMetadataProperties = true,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.KebabCaseLower, allowIntegerValues: false), new SixDecimals() },
    };

    /// <summary>The <c>format</c> that a file claims; null if it claims none.</summary>
    /// <exception cref="InvalidDataException">The file is missing, too large or not JSON.</exception>
    public static string? NameIn(string path) => Open(path)["format"]?.ToString();

    private protected static JsonObject Open(string path)
    {
        if (!File.Exists(path))
            throw new InvalidDataException($"{path}: there is no such model file. Check the path, or make one with 'ambientcare train'.");
        return Parse(File.OpenRead(path), path);
    }

    private protected static JsonObject Parse(Stream stream, string path)
    {
        using var reader = new StreamReader(stream);
        var (text, block) = (new System.Text.StringBuilder(), new char[1 << 14]);
        for (int length; (length = reader.ReadBlock(block)) > 0;)
        {
            if (text.Append(block, 0, length).Length > LargestMegabytes << 20)
            {
                throw new InvalidDataException(
                    $"{path}: a model file is at most {LargestMegabytes} MB, so this is something else. {Refit}");
            }
        }

        try
        {
            return JsonNode.Parse(text.ToString(), documentOptions: new() { AllowDuplicateProperties = false }) as JsonObject ?? [];
        }
        catch (JsonException problem)
        {
            throw new InvalidDataException($"{path}: line {problem.LineNumber + 1} is not valid JSON. {Refit}", problem);
        }
    }

    /// <summary>A refit on another processor differs in the last digits; rounding keeps that out of the file.</summary>
    private sealed class SixDecimals : JsonConverter<double>
    {
        private const double LargestNumber = 1e6;

        public override double Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            reader.GetDouble() is var value && Math.Abs(value) <= LargestNumber ? value : throw new JsonException();

        public override void Write(Utf8JsonWriter writer, double value, JsonSerializerOptions options) =>
            writer.WriteNumberValue(Math.Round(value, 6));
    }
}

/// <param name="kind">What users call such a model, as in "a stress model".</param>
/// <param name="fault">What is wrong with a model that has the right shape, or null.</param>
public sealed class ModelFormat<T>(string name, int version, string kind, Func<T, string?> fault) : ModelFormat(name, version)
{
    /// <summary>False for a model of so many numbers that nobody would read it.</summary>
    public bool Indented { get; init; } = true;

    /// <summary>A file of <c>config/models</c>.</summary>
    public T Shipped(string file) => From(Parse(typeof(ModelFormat).Assembly.GetManifestResourceStream($"models/{file}")!, file), file);

    /// <exception cref="InvalidDataException">The file is missing, or is not a model that this version can use.</exception>
    public T Read(string path) => From(Open(path), path);

    public string Write(T model)
    {
        var json = JsonSerializer.SerializeToNode(model, Options)!.AsObject();
        json.Insert(0, "format", Name);
        json.Insert(1, "version", Version);
        return json.ToJsonString(new(Options) { WriteIndented = Indented, NewLine = "\n" }) + "\n";
    }

    private T From(JsonObject json, string path)
    {
        if (json["format"]?.ToString() != Name)
            throw new InvalidDataException($"{path}: it lacks \"format\": \"{Name}\", so it is not {kind}. {Refit}");
        if (json["version"]?.ToString() is var found && found != $"{Version}")
            throw new InvalidDataException($"{path}: its version is {found ?? "missing"}, but only {Version} can be read. {Refit}");
        json.Remove("format");
        json.Remove("version");
        try
        {
            var model = json.Deserialize<T>(Options)!;
            return fault(model) is { } cause ? throw new InvalidDataException($"{path}: {cause}. {Refit}") : model;
        }
        catch (Exception problem) when (problem is JsonException or NotSupportedException)
        {
            var place = (problem as JsonException)?.Path ?? "a part";
            throw new InvalidDataException($"{path}: {place} is unknown, incomplete or wrong. {Refit}", problem);
        }
    }
}
