using System.CommandLine;
using AmbientCare.Analysis.Qrst;
using AmbientCare.Care.ModelFiles;
using AmbientCare.Care.Qrst;
using AmbientCare.Contracts;
using AmbientCare.Reports.Qrst;

namespace AmbientCare.Cli.Modelling;

/// <summary>The classifier of the shape of a heartbeat in lead V5.</summary>
internal sealed class QrstFamily : IMethodFamily
{
    private readonly Option<string> basis = new Option<string>("--basis")
    {
        Description = "With qrst, describe a beat by its cosine transform or its principal components, in place of trying both.",
    }.AcceptOnlyFromAmong([.. Enum.GetValues<QrstBasis>().Select(Wire.NameOf)]);

    private readonly Option<int?> coefficients = new("--coefficients")
    {
        HelpName = "M",
        Description = "With qrst, use 16, 32, 48 or 64 coefficients, in place of trying each.",
    };

    private readonly Option<string> priorRules = new("--prior-rules")
    {
        HelpName = "FILE.yaml",
        Description = "With qrst, add these rules of prior knowledge in place of the shipped ones.",
    };

    public IReadOnlyList<string> Methods { get; } = ["qrst"];

    public ModelFormat Format => QrstModel.Format;

    public IReadOnlyList<Option> FittingOptions => [basis, coefficients, priorRules];

    public IReadOnlyList<Option> TrainingOptions => [ModelFlags.Credit];

    public Trained Train(ModelRequest request)
    {
        var model = Training(request).Fit(request.Measure(QrstCase.AllIn)) with { Credit = request.Parsed.GetValue(ModelFlags.Credit) };
        return new(QrstModel.Format.Write(model), QrstText.Of(model));
    }

    public Evaluated Evaluate(ModelRequest request)
    {
        var result = new QrstEvaluation(Training(request), request.Measure(QrstCase.AllIn));
        return new(result, QrstText.Of(result), () => QrstReport.ToHtml(result, $"qrst on {request.ManifestPaths[0]}"));
    }

    public IEnumerable<ScoreLine> Score(ModelRequest request, string? modelPath)
    {
        var model = modelPath is null ? QrstModel.Default : QrstModel.Format.Read(modelPath);
        return from one in request.Measure(QrstCase.AllIn)
               let assessment = one.Beat is null ? null : model.Assess(one.Beat)
               select new ScoreLine(one.Row, assessment?.Score, assessment?.Level, $"{assessment?.Reason} {one.Note}".Trim());
    }

    private QrstTraining Training(ModelRequest request) => new(
        PriorRule.AllIn(request.Parsed.GetValue(priorRules)),
        request.Parsed.GetValue(basis) is { } name ? Enum.Parse<QrstBasis>(name, ignoreCase: true) : null,
        request.Parsed.GetValue(coefficients));
}
