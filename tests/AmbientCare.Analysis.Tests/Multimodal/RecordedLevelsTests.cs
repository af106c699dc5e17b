using System.Collections.Concurrent;
using AmbientCare.Analysis.Analysing;
using AmbientCare.Analysis.Manifests;
using AmbientCare.Analysis.Multimodal;
using AmbientCare.Care.Multimodal;
using AmbientCare.Care.Multimodal.Features;
using AmbientCare.Recordings;
using AmbientCare.Reports.Analysing;
using Xunit.Abstractions;

namespace AmbientCare.Analysis.Tests.Multimodal;

/// <summary>The multimodal methods on the public recordings. Each set is measured once, for all of these tests.</summary>
public class RecordedLevelsTests(ITestOutputHelper output)
{
    private static readonly ConcurrentDictionary<string, IReadOnlyList<ViewCase>> Measured = [];

    [TheoryWith(Needs.Recordings)]
    [InlineData("levels", MultimodalMethod.FuzzyNetwork, 0.80)]
    [InlineData("levels", MultimodalMethod.MultiView, 0.75)]
    [InlineData("arithmetic", MultimodalMethod.FuzzyNetwork, 0.87)]
    public void It_tells_the_levels_apart_in_people_it_has_not_seen(string set, MultimodalMethod method, double leastBalancedAccuracy)
    {
        var result = MultimodalEvaluation.Of(new(method), Cases(set));

        Assert.InRange(result.BalancedAccuracy, leastBalancedAccuracy, 1);
        Assert.Equal(1, result.Coverage);
    }

    [TheoryWith(Needs.Recordings)]
    [InlineData(Modality.Eeg)]
    [InlineData(Modality.Heart)]
    public void A_network_fitted_on_both_modalities_works_on_new_people_who_lack_one(Modality lost)
    {
        var calls = Models.Evaluation.Folds.ByPerson(Cases("arithmetic"), one => one.Row.Subject, most: 5).SelectMany(fold =>
        {
            var shelf = new ModelShelf(new MultimodalTraining(MultimodalMethod.FuzzyNetwork).Fit(fold.Training).Model);
            return fold.Testing.Select(one => (one.Row.Label, Changed(one, lost, _ => double.NaN).DescribeWith(shelf).Level));
        }).Where(call => call.Level is not null).ToList();

        var accuracy = calls.Average(call => call.Label == call.Level ? 1.0 : 0);
        output.WriteLine($"Without {lost}: accuracy {accuracy:0.000} on {calls.Count} rows");
        Assert.InRange(accuracy, 0.75, 1);
    }

    [TheoryWith(Needs.Recordings)]
    [InlineData(0)]
    [InlineData(2)]
    public void The_shipped_network_is_what_training_gives(int place)
    {
        var shipped = ModelShelf.Shipped(MultimodalMethod.FuzzyNetwork).Models[place];
        var cases = Cases(shipped.TrainedOn.Sets.Single());

        var refitted = new ModelShelf(new MultimodalTraining(MultimodalMethod.FuzzyNetwork).Fit(cases).Model);

        Assert.All(cases, one => Assert.Equal(one.DescribeWith(refitted).Score!.Value, one.DescribeWith(new(shipped)).Score!.Value, 0.1));
    }

    [FactWith(Needs.Recordings)]
    public void Signals_far_from_anything_in_training_get_no_level()
    {
        var found = Changed(Cases("levels")[0], Modality.Eeg, value => value + 20)
            .DescribeWith(ModelShelf.Shipped(MultimodalMethod.FuzzyNetwork));

        Assert.Null(found.Score);
        Assert.Contains("unlike any", found.Reason);
    }

    [FactWith(Needs.Recordings)]
    public void Analysis_of_an_EEG_names_the_state_and_a_rule_and_plots_them()
    {
        var (analysis, report) =
            (new RecordingAnalysis(Recording.Open(Checkout.Recording("levels/subjecta-relaxed-1.edf"))), new AnalysisReport());

        report.Add(analysis);

        var remarks = analysis.Parts.Single(part => part.Name == "mentalState").Remarks;
        Assert.Equal("relaxed", remarks[0].Text);
        Assert.Matches("^If .* is (low|medium|high).*, then relaxed", remarks[1].Text);
        Assert.Contains("aria-label=\"Mental state\"", report.ToHtml());
    }

    private static ViewCase Changed(ViewCase one, Modality modality, Func<double, double> change) => one with
    {
        Window = one.Window with
        {
            Values = [.. one.Window.Values.Select((value, i) => Feature.All[i].Modality == modality ? change(value) : value)],
        },
    };

    private static IReadOnlyList<ViewCase> Cases(string set) =>
        Measured.GetOrAdd(set, _ => ViewCase.AllIn(Manifest.Read(Checkout.Recording($"{set}/manifest.csv"))));
}
