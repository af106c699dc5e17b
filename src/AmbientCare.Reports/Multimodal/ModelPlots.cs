using AmbientCare.Care.Multimodal;
using AmbientCare.Care.Multimodal.Features;
using AmbientCare.Contracts;
using AmbientCare.Models.FuzzyNetworks;
using AmbientCare.Models.MultiView;
using AmbientCare.Reports.Pages;
using AmbientCare.Reports.Plots;

namespace AmbientCare.Reports.Multimodal;

/// <summary>Pictures of what a multimodal model learnt.</summary>
internal static class ModelPlots
{
    private const int GranulationsDrawn = 2;

    public static Tone ToneOf(int level, int levels) =>
        level == 0 ? Tone.Blue : level == levels - 1 ? Tone.Red : level % 2 == 1 ? Tone.Amber : Tone.Green;

    public static Plot Methods(IReadOnlyList<Trial> trials) =>
        Strips("By method", trials, trial => [Wire.NameOf(trial.Fusion)], "A dot for each subset of views that the method fits.");

    public static Plot Views(IReadOnlyList<Trial> trials) =>
        Strips("By view", trials, trial => trial.Views, "A dot for each candidate that has the view.");

    /// <summary>Inputs on the left, then each layer of neurons, and the levels on the right.</summary>
    public static Plot Layers(MultimodalModel model)
    {
        var (neurons, inputs) = (model.FuzzyNetwork!.Neurons, model.Inputs.Length);
        var granules = inputs * Granulation.Count;
        int Layer(int node) => node < granules ? 0 : 1 + neurons[node - granules].Parts.Max(Layer);
        var layers = Enumerable.Range(granules, neurons.Length).ToLookup(Layer);
        double Spread(int place, int of) => ((place + 0.5) / of * inputs) - 0.5;
        (double, double) At(int node) => node < granules
            ? (0, node / Granulation.Count)
            : (Layer(node), Spread(node - layers[Layer(node)].First(), layers[Layer(node)].Count()));
        (double, double) Output(int level) => (layers.Count + 1, Spread(level, model.Levels.Length));

        string[] columns = ["granules", "rules", .. layers.Skip(1).Select(_ => "multimodal neurons"), "levels"];
        var plot = new Plot(
            "Layers", new Axis("", -0.1, columns.Length - 0.7) { Names = columns }, Axis.Of([.. model.Inputs.Select(Words)]))
        {
            Wide = true,
            Height = 80 + (24 * inputs),
            Caption = "A neuron has the colour of the level that it speaks for. One with no line to that level only serves a later neuron.",
        }.Strokes(neurons.SelectMany((neuron, i) => neuron.Parts.Select(part => (At(part), At(granules + i)))), Tone.Grey, "");
        foreach (var (level, name) in model.Levels.Index())
        {
            var (own, tone) = (neurons.Index().Where(each => each.Item.Class == level).ToList(), ToneOf(level, model.Levels.Length));
            plot.Strokes(own.Where(each => each.Item.Weight > 0).Select(each => (At(granules + each.Index), Output(level))), tone, "")
                .Dots(own.Select(each => At(granules + each.Index)), tone, name, 7).Dots([Output(level)], tone, diameter: 14);
        }

        return plot;
    }

    /// <summary>Those of the inputs on which the most weight rests.</summary>
    public static IEnumerable<Plot> Granules(MultimodalModel model) => model.FuzzyNetwork!.Neurons
        .SelectMany(neuron => model.FuzzyNetwork.Premise(neuron), (neuron, clause) => (clause.Input, neuron.Weight))
        .GroupBy(each => each.Input, each => each.Weight).OrderByDescending(weights => weights.Sum()).Take(GranulationsDrawn)
        .Select(weights => Granules(Words(model.Inputs[weights.Key]), model.FuzzyNetwork.Granulations[weights.Key]));

    private static Plot Granules(string words, Granulation granulation)
    {
        var plot = new Plot($"Granules of {words}", new Axis("Standard deviations from the training mean", -3, 3), new Axis("Degree", 0, 1))
        {
            Height = 240,
        };
        foreach (var granule in Enum.GetValues<Granule>())
        {
            var points = Enumerable.Range(-60, 121).Select(step =>
            {
                var degrees = new double[Granulation.Count];
                granulation.Degrees(step / 20.0, degrees);
                return (step / 20.0, degrees[(int)granule]);
            });
            plot.Line(points, ToneOf((int)granule, Granulation.Count), Wire.NameOf(granule));
        }

        return plot;
    }

    private static Plot Strips(string title, IReadOnlyList<Trial> trials, Func<Trial, IEnumerable<string>> rowsOf, string caption)
    {
        var rows = trials.SelectMany(rowsOf).Distinct().Reverse().ToList();

        // Many candidates tie, so their dots are fanned out across the strip.
        IEnumerable<(double, double)> Dots(IEnumerable<Trial> some) => some.SelectMany((trial, i) =>
            rowsOf(trial).Select(row => (trial.BalancedAccuracy, rows.IndexOf(row) + ((((i + 3) % 7) - 3) * 0.08))));
        return new Plot(title, new Axis("Balanced accuracy on held-out training people"), Axis.Of(rows))
        {
            Wide = true,
            Caption = caption,
        }.Dots(Dots(trials), Tone.Blue, "tried").Dots(Dots(trials.Take(1)), Tone.Red, "chosen", 10);
    }

    private static string Words(ModelInput input) => Feature.Named(input.Feature).Words;
}
