using AmbientCare.Models.Views;

namespace AmbientCare.Models.MultiView;

/// <summary>
/// A decision tree in preorder. At a fork, <c>Splits</c> holds the input, and a value above the threshold goes on to the node in
/// <c>Rights</c>. At a leaf it holds the bitwise complement of the class.
/// </summary>
public sealed record Tree(int[] Splits, double[] Thresholds, int[] Rights);

/// <summary>
/// A random forest of 50 trees (Breiman, 2001). It departs in drawing every class equally often for each tree, and at most 500 cases.
/// </summary>
public sealed record Forest(int[] Inputs, int Classes, Tree[] Trees) : Classifier
{
    private const int TreeCount = 50;

    /// <summary>From the labelled cases that have any of <paramref name="inputs"/>; null if none has.</summary>
    public static Forest? Grow(IEnumerable<Instance> cases, int[] inputs, int classes, int seed = 1)
    {
        Instance[] usable = [.. cases.Where(one => one.Class != Instance.Unlabelled && AnyIn(inputs, one.Inputs))];
        if (usable.Length == 0)
            return null;
        var columns = Array.ConvertAll(inputs, input => Array.ConvertAll(usable, one => OrMean(one.Inputs[input])));
        var grower = new TreeGrower(columns, Array.ConvertAll(usable, one => one.Class), classes, new Random(seed));
        return new(inputs, classes, [.. Enumerable.Range(0, TreeCount).Select(_ => grower.Grow())]);
    }

    public override double[]? Chances(double[] inputs)
    {
        if (!AnyIn(Inputs, inputs))
            return null;
        var votes = new double[Classes];
        foreach (var (splits, thresholds, rights) in Trees)
        {
            var node = 0;
            while (splits[node] >= 0)
                node = OrMean(inputs[Inputs[splits[node]]]) > thresholds[node] ? rights[node] : node + 1;
            votes[~splits[node]] += 1.0 / Trees.Length;
        }

        return votes;
    }

    public override bool IsSound(int inputs, int classes) =>
        Classes == classes && AreAmong(Inputs, inputs) && Trees.Length > 0 && Trees.All(tree =>
            tree is { Splits.Length: > 0 and var nodes } && tree.Thresholds.Length == nodes && tree.Rights.Length == nodes
            && tree.Splits.Index().All(node => node.Item < 0
                ? ~node.Item < classes
                : node.Item < Inputs.Length && tree.Rights[node.Index] > node.Index && tree.Rights[node.Index] < nodes));
}
