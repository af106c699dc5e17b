using AmbientCare.Care.ModelFiles;
using AmbientCare.Care.Stress.Scoring;
using AmbientCare.Models.Fuzzy;
using AmbientCare.Signals.Qrst;

namespace AmbientCare.Care.Qrst;

/// <summary>
/// The neuro-fuzzy classifier of ChuDuc, NguyenDuc and LaiHuuPhuong (2013). Its two outputs are "normal" and "abnormal".
/// </summary>
/// <param name="RuleNames">One for each rule of <paramref name="Classifier"/>.</param>
/// <param name="NormalBeat">The mean of the beats labelled normal, for plots.</param>
public sealed record QrstModel(
    TrainingSummary TrainedOn, QrstInputs Inputs, IReadOnlyList<string> RuleNames, SugenoSystem Classifier, double[] NormalBeat)
{
    public static readonly ModelFormat<QrstModel> Format = new("ambientcare-qrst-model", 1, "a QRST model", Fault) { Indented = false };

    private static readonly Lazy<QrstModel> Shipped = new(() => Format.Shipped("qrst.json"));

    public static QrstModel Default => Shipped.Value;

    /// <summary>Whose recordings it was fitted on.</summary>
    public string? Credit { get; init; }

    public QrstAssessment Assess(PrototypeBeat beat)
    {
        var input = Inputs.Of(beat);
        var outputs = Classifier.Infer(input);

        // The outputs were fitted to 0 and 1. This keeps their slope where they cross, and bends them short of the ends.
        var score = 100 / (1 + Math.Exp(2 * (outputs[0] - outputs[1])));
        var fired = RuleNames.Zip(Classifier.Strengths(input), (name, strength) => new FiredRule(name, strength));
        return new(Math.Round(score, 1), [.. fired]);
    }

    private static string? Fault(QrstModel model)
    {
        var (rules, inputs) = (model.Classifier.Rules, model.Inputs.Count);
        bool IsWhole(SugenoRule? rule) =>
            rule?.Consequents is [{ Length: > 0 } normal, { } abnormal] && normal.Length == abnormal.Length && normal.Length <= inputs + 1
            && rule.Premise.All(clause => clause.Input >= 0 && clause.Input < inputs && clause.Set.Width >= 1e-6);

        return !model.Inputs.IsWhole() || model.NormalBeat.Length != PrototypeBeat.Points ? "its inputs do not fit a beat of 128 points"
            : rules.Length == 0 || rules.Length != model.RuleNames.Count || !rules.All(IsWhole) ? "its rules do not fit its inputs"
            : null;
    }
}

/// <param name="Strength">Its share of all the rules' firing, from 0 to 1.</param>
public sealed record FiredRule(string Name, double Strength);

/// <param name="Score">From 0 to 100. It is fitted as if abnormal beats were as common as normal ones.</param>
public sealed record QrstAssessment(double Score, IReadOnlyList<FiredRule> Rules)
{
    public const double AbnormalScore = 50;
    public const string Normal = "normal", Abnormal = "abnormal";

    private const double NotableStrength = 0.15;

    public string Level => Score >= AbnormalScore ? Abnormal : Normal;

    /// <summary>The rules that matter, strongest first.</summary>
    public string Reason => "Rules that fire: " + string.Join(", ", Rules.OrderByDescending(rule => rule.Strength)
        .TakeWhile((rule, place) => place == 0 || rule.Strength >= NotableStrength)
        .Select(rule => $"{rule.Name} ({rule.Strength:P0})")) + ".";
}
