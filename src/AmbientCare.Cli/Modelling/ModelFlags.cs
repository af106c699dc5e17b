using System.CommandLine;
using AmbientCare.Care.ModelFiles;
using AmbientCare.Cli.Analysing;

namespace AmbientCare.Cli.Modelling;

/// <summary>What <c>train</c>, <c>evaluate</c> and <c>score</c> share: the choice of a family of methods.</summary>
internal sealed class ModelFlags
{
    public const string ManifestHelp = "A CSV of subject,file,start,end,label,rating, with times in seconds and files relative to it.";

    public static readonly Option<string> Credit = new("--credit")
    {
        HelpName = "TEXT",
        Description = "With fuzzy-network, multi-view or qrst, who made the recordings, to be kept in the model.",
    };

    private readonly IReadOnlyList<IMethodFamily> families = ModelCommands.Families();
    private readonly Func<IMethodFamily, IReadOnlyList<Option>> optionsOf;
    private readonly RecordingFlags recording;
    private readonly Option<string> method;

    public ModelFlags(Command command, Func<IMethodFamily, IReadOnlyList<Option>> optionsOf)
    {
        this.optionsOf = optionsOf;
        method = new("--method") { HelpName = "METHOD", Description = $"One of {string.Join(", ", Methods)}. The first is the default." };
        foreach (var option in families.SelectMany(optionsOf).Distinct().Prepend(method))
            command.Options.Add(option);
        recording = new RecordingFlags(command);
    }

    private IEnumerable<string> Methods => families.SelectMany(family => family.Methods);

    /// <summary>The family of <c>--method</c>, or else of the model file, or else the default one.</summary>
    public (IMethodFamily Family, ModelRequest Request) Read(ParseResult parsed, IReadOnlyList<string> manifests, string? modelPath = null)
    {
        var name = parsed.GetValue(method)?.ToLowerInvariant();
        var family = name is null ? FamilyOf(modelPath) : families.FirstOrDefault(each => each.Methods.Contains(name))
            ?? throw new InvalidDataException($"--method is '{parsed.GetValue(method)}', but must be one of {string.Join(", ", Methods)}.");
        var foreign = families.SelectMany(optionsOf).Except(optionsOf(family));
        if (foreign.FirstOrDefault(option => parsed.GetResult(option) is { Implicit: false }) is { } stray)
        {
            var takers = families.Where(other => optionsOf(other).Contains(stray)).SelectMany(other => other.Methods);
            throw new InvalidDataException($"{stray.Name} goes only with --method {string.Join(" or ", takers)}. Leave it out.");
        }

        return (family, new(parsed, name, manifests, recording.Read(parsed)));
    }

    private IMethodFamily FamilyOf(string? modelPath)
    {
        var format = modelPath is null ? null : ModelFormat.NameIn(modelPath);
        return families.FirstOrDefault(family => family.Format.Name == format) ?? families[0];
    }
}
