using AmbientCare.Models.Views;
using MathNet.Numerics.LinearAlgebra;

namespace AmbientCare.Models.MultiView;

/// <summary>A weighted sum of some inputs.</summary>
public sealed record Projection(int[] Inputs, double[] Weights);

/// <summary>
/// Multi-view uncorrelated linear discriminant analysis (Sun, Xie and Yang, 2016), and a forest on its projections. Each pair of
/// directions maximises the separation of the classes in both views plus the correlation between the views, and is uncorrelated with
/// the pairs before it. It departs in adding a ridge to each view's scatter.
/// </summary>
public sealed record Mulda(Projection[] Projections, Forest Forest) : Classifier
{
    /// <summary>The paper's γ.</summary>
    private const double CorrelationWeight = 0.25;
    private const double Ridge = 0.01;

    /// <summary>Null if no labelled case has either view.</summary>
    public static Mulda? Fit(Dataset data, View one, View other)
    {
        var cases = data.Labelled();
        var projections = Directions(cases, one, other, Math.Min(data.Classes, Math.Min(one.Inputs.Length, other.Inputs.Length)));
        var projected = cases.Select(each => each with { Inputs = Project(projections, each.Inputs) });
        return Forest.Grow(projected, [.. Enumerable.Range(0, projections.Length)], data.Classes) is { } forest
            ? new(projections, forest)
            : null;
    }

    public override double[]? Chances(double[] inputs) => Forest.Chances(Project(Projections, inputs));

    public override bool IsSound(int inputs, int classes) => Forest.IsSound(Projections.Length, classes)
        && Projections.All(each => each is not null && AreAmong(each.Inputs, inputs) && each.Weights.Length == each.Inputs.Length);

    private static double[] Project(Projection[] projections, double[] inputs) => Array.ConvertAll(projections, each =>
        AnyIn(each.Inputs, inputs) ? each.Inputs.Select((input, i) => each.Weights[i] * OrMean(inputs[input])).Sum() : double.NaN);

    /// <summary>In whitened views, being uncorrelated is being orthogonal, and each pair is the top eigenvector of what is left.</summary>
    private static Projection[] Directions(Instance[] cases, View one, View other, int pairs)
    {
        Whitened[] views = [new(cases, one), new(cases, other)];
        List<Projection> found = [];
        for (var pair = 0; pair < pairs; pair++)
        {
            var shared = CorrelationWeight * views[0].Rows.TransposeThisAndMultiply(views[1].Rows) / cases.Length;
            var objective = Matrix<double>.Build.DenseOfMatrixArray(
                new[,] { { views[0].BetweenClasses(), shared }, { shared.Transpose(), views[1].BetweenClasses() } });
            var top = objective.Evd(Symmetricity.Symmetric).EigenVectors.Column(objective.ColumnCount - 1);
            found.Add(views[0].Take(top.SubVector(0, one.Inputs.Length)));
            found.Add(views[1].Take(top.SubVector(one.Inputs.Length, other.Inputs.Length)));
        }

        return [.. found];
    }

    private sealed class Whitened
    {
        private readonly Instance[] cases;
        private readonly View view;
        private readonly Matrix<double> whitening;

        public Whitened(Instance[] cases, View view)
        {
            (this.cases, this.view) = (cases, view);
            var rows = Matrix<double>.Build.Dense(cases.Length, view.Inputs.Length, (row, i) => OrMean(cases[row].Inputs[view.Inputs[i]]));
            var scatter = (rows.TransposeThisAndMultiply(rows) / cases.Length)
                + (Ridge * Matrix<double>.Build.DenseIdentity(rows.ColumnCount));
            whitening = scatter.Cholesky().Factor.Inverse().Transpose();
            Rows = rows * whitening;
        }

        public Matrix<double> Rows { get; private set; }

        public Matrix<double> BetweenClasses() => cases.Index().GroupBy(each => each.Item.Class, each => Rows.Row(each.Index))
            .Select(rows => (Sum: rows.Aggregate((a, b) => a + b), Count: rows.Count()))
            .Select(each => each.Sum.OuterProduct(each.Sum) / each.Count / cases.Length).Aggregate((a, b) => a + b);

        /// <summary>Gives a direction in terms of the inputs, and removes it from what is left.</summary>
        public Projection Take(Vector<double> direction)
        {
            var unit = direction.Normalize(2);
            Rows -= (Rows * unit).OuterProduct(unit);
            return new(view.Inputs, [.. whitening * unit]);
        }
    }
}
