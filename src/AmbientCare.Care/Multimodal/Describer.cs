using AmbientCare.Care.Detectors;
using AmbientCare.Care.Multimodal.Features;
using AmbientCare.Contracts;
using AmbientCare.Models.MultiView;

namespace AmbientCare.Care.Multimodal;

/// <summary>Runs a model on a window, or says why that would not be honest.</summary>
public static class Describer
{
    internal const string NoBaseline = "There is no baseline of these signals for this person.";

    /// <summary>A modality with less of its inputs than this, as from a headset on other parts of the scalp, is left out.</summary>
    private const double LeastShareOfInputs = 0.25;

    /// <summary>One whose typical input is this many standard deviations from training is probably in other units.</summary>
    private const double StrangeSpreads = 5;

    /// <param name="baseline">The person's resting value of each of the model's inputs; null if they have none.</param>
    public static StressDescription Describe(MultimodalModel model, ViewWindow window, double[]? baseline)
    {
        if (window.Obstacle is { } obstacle)
            return new() { Reason = obstacle };
        var values = model.Pick(window.Values);
        double Rest(int i) => model.AgainstBaseline ? baseline?[i] ?? double.NaN : 0;
        double[] inputs = [.. model.Inputs.Select((input, i) => (values[i] - Rest(i) - input.Mean) / input.Spread)];

        var doubts = model.Inputs.Index().GroupBy(each => Feature.Named(each.Item.Feature).Modality, each => each.Index)
            .Select(places => (Modality: places.Key, Places: places, Doubt: Doubt([.. places], values, inputs))).ToList();
        foreach (var place in doubts.Where(each => each.Doubt is not null).SelectMany(each => each.Places))
            inputs[place] = double.NaN;
        Modality[] signals = [.. doubts.Where(each => each.Doubt is null).Select(each => each.Modality)];

        var chances = signals.Length == 0 ? null : model.FuzzyNetwork?.Chances(inputs) ?? model.MultiView!.Classifier.Chances(inputs);
        return chances is null
            ? new() { Reason = WhyNot(model, window, doubts.Max(each => each.Doubt) ?? Lack.Values) }
            : Described(model, inputs, chances, signals);
    }

    private static Lack? Doubt(int[] places, double[] values, double[] inputs)
    {
        bool AreTooFew(double[] numbers) => places.Count(place => double.IsFinite(numbers[place])) < LeastShareOfInputs * places.Length;
        double[] distances = [.. places.Select(place => Math.Abs(inputs[place])).Where(double.IsFinite).Order()];
        return AreTooFew(values) ? Lack.Values
            : AreTooFew(inputs) ? Lack.Baseline
            : distances[(distances.Length - 1) / 2] > StrangeSpreads ? Lack.Likeness
            : null;
    }

    private static string WhyNot(MultimodalModel model, ViewWindow window, Lack lack) => lack switch
    {
        Lack.Likeness => "The signals are unlike any that the model was fitted on. Check their units and the sensors.",
        Lack.Baseline => NoBaseline,
        _ when window.Fault is { } fault => $"Poor signal: {fault}.",
        _ => $"The model needs {string.Join(", or ", model.Inputs.GroupBy(input => Feature.Named(input.Feature).Modality).Select(Need))}.",
    };

    private static string Need(IGrouping<Modality, ModelInput> inputs) => inputs.Key switch
    {
        Modality.Eeg =>
            $"10 s of EEG from {string.Join(" and ", inputs.Select(input => input.Feature.Split('.')[1]).Distinct())} electrodes",
        Modality.Skin => "30 s of skin conductance",
        _ => "a minute of heartbeats",
    };

    private static StressDescription Described(MultimodalModel model, double[] inputs, double[] chances, Modality[] signals)
    {
        var level = Classifier.Likeliest(chances);
        string[] reasons = model.MultiView is { } fused
            ? [$"{chances[level]:P0} for {model.Levels[level]}, by {Wire.NameOf(fused.Fusion)} of {string.Join(", ", fused.Views)}."]
            : [.. RuleSentences.Fired(model, inputs, level).DefaultIfEmpty("No rule fired clearly, so this is only the likeliest level.")];
        return new()
        {
            Level = model.Levels[level],
            Score = Math.Round(100 * chances.Select((chance, i) => chance * i).Sum() / (chances.Length - 1), 2),
            Reason = reasons[0],
            Reasons = reasons,
            Chances = model.Levels.Zip(chances).ToDictionary(each => each.First, each => Math.Round(each.Second, 4)),
            Signals = signals,
        };
    }

    /// <summary>Later ones came nearer to an answer, so they make the better reason.</summary>
    private enum Lack
    {
        Values,
        Baseline,
        Likeness,
    }
}
