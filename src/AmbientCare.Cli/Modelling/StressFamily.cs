using System.CommandLine;
using AmbientCare.Analysis.Stress;
using AmbientCare.Care.ModelFiles;
using AmbientCare.Care.Stress;
using AmbientCare.Care.Stress.Scoring;
using AmbientCare.Contracts;
using AmbientCare.Reports.Stress;

namespace AmbientCare.Cli.Modelling;

/// <summary>The methods that score stress against a person's baseline, as the live platform does.</summary>
internal sealed class StressFamily : IMethodFamily
{
    private readonly Option<bool> published = new("--published")
    {
        Description = "Use hrv-fuzzy or ppg-chaos as its paper gives it, without the person's baseline.",
    };

    private readonly Option<double?> constantRate = new("--constant-rate")
    {
        HelpName = "RATE",
        Description = "Learn the rules of hrv-fuzzy at this constant rate, such as 0.1, in place of the variable one.",
    };

    private readonly Option<bool> fromRatings = new("--from-ratings")
    {
        Description = "With hrv-fuzzy, learn the 'rating' column in place of the labels.",
    };

    public IReadOnlyList<string> Methods { get; } = [.. Enum.GetValues<StressMethod>().Select(Wire.NameOf)];

    public ModelFormat Format => StressModel.Format;

    public IReadOnlyList<Option> FittingOptions => [published, constantRate, fromRatings];

    public IReadOnlyList<Option> ScoringOptions => [published];

    public Trained Train(ModelRequest request)
    {
        var model = Training(request).Fit(request.Measure(StressCase.AllIn));
        return new(
            model.ToJson(), $"Fitted {Wire.NameOf(model.Method)} on {model.TrainedOn.Rows} rows of {model.TrainedOn.People} people.");
    }

    public Evaluated Evaluate(ModelRequest request)
    {
        var result = StressEvaluation.Of(Training(request), request.Measure(StressCase.AllIn));
        return new(
            result,
            EvaluationText.Of(result),
            () => EvaluationReport.ToHtml(result, $"{EvaluationText.MethodName(result)} on {request.ManifestPaths[0]}"));
    }

    public IEnumerable<ScoreLine> Score(ModelRequest request, string? modelPath)
    {
        var model = StressModel.Choose(modelPath, Method(request), request.Parsed.GetValue(published));
        return from one in request.Measure(StressCase.AllIn)
               let assessment = one.AssessWith(model)
               let level = assessment.Level is { } known ? Wire.NameOf(known) : null
               select new ScoreLine(one.Row, assessment.Score, level, assessment.Reason) { Reasons = assessment.Reasons };
    }

    private static StressMethod? Method(ModelRequest request) =>
        request.Method is null ? null : Enum.GetValues<StressMethod>().Single(method => Wire.NameOf(method) == request.Method);

    private StressTraining Training(ModelRequest request) => new(Method(request) ?? StressMethod.Fused)
    {
        Published = request.Parsed.GetValue(published),
        ConstantRate = request.Parsed.GetValue(constantRate),
        FromRatings = request.Parsed.GetValue(fromRatings),
    };
}
