using AmbientCare.Models.FuzzyNetworks;
using static AmbientCare.Models.Tests.Views.MadeUpViews;

namespace AmbientCare.Models.Tests.Views;

public class FuzzyNetworkTests
{
    private static readonly FuzzyNetwork Network = NetworkLearning.Fit(Of(90, seed: 1));

    [Fact]
    public void Granules_settle_on_the_clusters_and_a_far_value_belongs_to_the_nearest_end()
    {
        var granulation = Granulation.Of([9.9, 10.1, 0.1, -0.1, 29.9, 30.1, double.NaN]);
        var degrees = new double[3];

        granulation.Degrees(1e4, degrees);

        Assert.Equal([0, 10, 30], granulation.Centres.Select(centre => Math.Round(centre, 1) + 0));
        Assert.Equal([0, 0, 1], degrees);
    }

    [Fact]
    public void Against_a_baseline_medium_means_as_usual_even_if_every_change_is_a_rise() =>
        Assert.Equal(2, Granulation.Of([2.1, 2.2, 5, 6, 7], usual: 2).Centres[(int)Granule.Medium], 1e-3);

    [Fact]
    public void Every_slope_matches_a_central_difference_through_all_layers_and_with_inputs_missing()
    {
        var (cost, random) = (NetworkLearning.CostOf(Of(27, seed: 2)), new Random(3));
        var at = Array.ConvertAll(cost.Start, start => start + (0.3 * random.NextDouble()));
        double CostWith(int moved, double by) => cost.At([.. at.Select((value, i) => i == moved ? value + by : value)]).Cost;

        var gradient = cost.At(at).Gradient;

        Assert.All(
            gradient.Index(), slope => Assert.Equal((CostWith(slope.Index, 1e-5) - CostWith(slope.Index, -1e-5)) / 2e-5, slope.Item, 1e-8));
    }

    [Fact]
    public void It_tells_three_levels_apart_in_new_cases() => Assert.InRange(Accuracy(Network.Chances), 0.97, 1);

    [Fact]
    public void Any_one_modality_is_enough() => Assert.All(
        [[Brain, Heart], [Brain, Skin], new[] { Heart, Skin }],
        lost => Assert.InRange(Accuracy(inputs => Network.Chances(inputs.Without(lost))), 0.85, 1));

    [Fact]
    public void Its_layers_join_one_then_two_then_three_modalities()
    {
        var joined = Network.Neurons.Select(neuron => Network.Premise(neuron).DistinctBy(clause => clause.Input / 2).Count());

        Assert.Equal([1, 2, 3], joined.Distinct());
        Assert.True(Network.IsSound(inputs: 6, classes: 3));
    }

    [Theory]
    [InlineData(0, Granule.Low, 0)]
    [InlineData(0, Granule.High, 2)]
    [InlineData(2, Granule.High, 0)]
    [InlineData(4, Granule.Medium, 1)]
    public void It_finds_the_rules_that_made_the_data(int input, Granule granule, int level) => Assert.Contains(
        Network.Neurons,
        neuron => neuron.Class == level && neuron.Weight > 0.5 && Network.Premise(neuron).SequenceEqual([(input, granule)]));

    [Fact]
    public void A_neuron_that_feeds_on_itself_is_not_sound() =>
        Assert.False((Network with { Neurons = [new([0, 18], 0, 0.5, 1)] }).IsSound(inputs: 6, classes: 3));
}
