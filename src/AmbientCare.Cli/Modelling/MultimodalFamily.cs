using System.CommandLine;
using AmbientCare.Analysis.Multimodal;
using AmbientCare.Care.ModelFiles;
using AmbientCare.Care.Multimodal;
using AmbientCare.Care.Multimodal.Features;
using AmbientCare.Contracts;
using AmbientCare.Models.MultiView;
using AmbientCare.Reports.Multimodal;

namespace AmbientCare.Cli.Modelling;

/// <summary>The methods that choose between named levels from views of the EEG, the skin and the heart.</summary>
internal sealed class MultimodalFamily : IMethodFamily
{
    private static readonly string[] ViewNames = [.. Feature.Views.Select(view => view.Name)];
    private static readonly Dictionary<string, Fusion> Fusions = Enum.GetValues<Fusion>().ToDictionary(Wire.NameOf);

    private readonly Option<string> levels = new("--levels")
    {
        HelpName = "LABEL,...",
        Description = "With fuzzy-network or multi-view, the labels to learn, from the calmest up.",
    };

    private readonly Option<string> views = new("--views")
    {
        HelpName = "VIEW,...",
        Description = $"With fuzzy-network or multi-view, use exactly these of {string.Join(", ", ViewNames)}.",
    };

    private readonly Option<string> fusion = new("--fusion")
    {
        HelpName = "NAME",
        Description = $"With multi-view, try only this one of {string.Join(", ", Fusions.Keys)}.",
    };

    private readonly Option<bool> randomFolds = new("--random-folds")
    {
        Description = "With fuzzy-network or multi-view, use ten random folds of rows. People are then on both sides, which flatters.",
    };

    public IReadOnlyList<string> Methods { get; } = [.. Enum.GetValues<MultimodalMethod>().Select(Wire.NameOf)];

    public ModelFormat Format => MultimodalModel.Format;

    public IReadOnlyList<Option> FittingOptions => [levels, views, fusion];

    public IReadOnlyList<Option> TrainingOptions => [ModelFlags.Credit];

    public IReadOnlyList<Option> EvaluationOptions => [randomFolds];

    public Trained Train(ModelRequest request)
    {
        var fitted = Training(request).Fit(request.Measure(ViewCase.AllIn));
        var model = fitted.Model with { Credit = request.Parsed.GetValue(ModelFlags.Credit) };
        return new(MultimodalModel.Format.Write(model), MultimodalText.Of(fitted));
    }

    public Evaluated Evaluate(ModelRequest request)
    {
        var (training, cases) = (Training(request), request.Measure(ViewCase.AllIn));
        var result =
            MultimodalEvaluation.Of(training, cases, request.Parsed.GetValue(randomFolds) ? Protocol.RandomFolds : Protocol.ByPerson);
        var title = $"{request.Method} on {request.ManifestPaths[0]}";
        return new(result, MultimodalText.Of(result), () => MultimodalReport.ToHtml(result, training.Fit(cases), title));
    }

    public IEnumerable<ScoreLine> Score(ModelRequest request, string? modelPath)
    {
        var shelf = modelPath is null ? ModelShelf.Shipped(Method(request)!.Value) : ModelShelf.Load(modelPath, Method(request));
        return from one in request.Measure(ViewCase.AllIn)
               let found = one.DescribeWith(shelf)
               select new ScoreLine(one.Row, found.Score, found.Level, found.Reason) { Reasons = found.Reasons, Chances = found.Chances };
    }

    private static MultimodalMethod? Method(ModelRequest request) =>
        request.Method is null ? null : Enum.GetValues<MultimodalMethod>().Single(method => Wire.NameOf(method) == request.Method);

    private static string[]? Words(ModelRequest request, Option<string> option, IReadOnlyCollection<string>? known = null)
    {
        var words = request.Parsed.GetValue(option)?.ToLowerInvariant()
            .Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        if (words is [])
            throw new InvalidDataException($"{option.Name} is empty. Give it a value, or leave it out.");
        return known is not null && words?.Except(known).FirstOrDefault() is { } unknown
            ? throw new InvalidDataException($"{option.Name} has '{unknown}', which is none of {string.Join(", ", known)}.")
            : words;
    }

    private MultimodalTraining Training(ModelRequest request) => new(Method(request)!.Value)
    {
        Levels = Words(request, levels),
        Views = Words(request, views, ViewNames),
        Fusion = Words(request, fusion, Fusions.Keys) switch
        {
            null => null,
            [var name] when Method(request) == MultimodalMethod.MultiView => Fusions[name],
            _ => throw new InvalidDataException("--fusion takes one name, and goes only with --method multi-view."),
        },
    };
}
