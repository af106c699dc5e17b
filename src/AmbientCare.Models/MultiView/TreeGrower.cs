namespace AmbientCare.Models.MultiView;

/// <summary>
/// Grows trees to pure leaves by Gini impurity, trying the square root of the inputs at each fork. Selection grows half a million
/// of them, so it reuses its buffers.
/// </summary>
internal sealed class TreeGrower(double[][] columns, int[] labels, int classes, Random random)
{
    private const int MostDrawn = 500;

    private readonly int[][] byClass = [.. labels.Index().GroupBy(one => one.Item, one => one.Index).Select(rows => rows.ToArray())];
    private readonly int[] order = [.. Enumerable.Range(0, columns.Length)];
    private readonly int[] drawn = new int[Math.Min(labels.Length, MostDrawn)];
    private readonly double[] values = new double[Math.Min(labels.Length, MostDrawn)];
    private readonly int tried = (int)Math.Round(Math.Sqrt(columns.Length));
    private readonly List<int> splits = [];
    private readonly List<double> thresholds = [];
    private readonly List<int> rights = [];

    public Tree Grow()
    {
        var first = random.Next(byClass.Length);
        for (var i = 0; i < drawn.Length; i++)
        {
            var rows = byClass[(first + i) % byClass.Length];
            drawn[i] = rows[random.Next(rows.Length)];
        }

        splits.Clear();
        thresholds.Clear();
        rights.Clear();
        Branch(drawn);
        return new([.. splits], [.. thresholds], [.. rights]);
    }

    private void Branch(Span<int> rows)
    {
        Span<int> counts = stackalloc int[classes];
        var commonest = 0;
        foreach (var row in rows)
            commonest = ++counts[labels[row]] > counts[commonest] ? labels[row] : commonest;

        var (node, (column, threshold)) = (splits.Count, counts[commonest] == rows.Length ? (-1, 0) : BestFork(rows, counts));
        splits.Add(column < 0 ? ~commonest : column);
        thresholds.Add(threshold);
        rights.Add(0);
        if (column < 0)
            return;

        var left = 0;
        for (var i = 0; i < rows.Length; i++)
        {
            if (columns[column][rows[i]] <= threshold)
                (rows[i], rows[left], left) = (rows[left], rows[i], left + 1);
        }

        Branch(rows[..left]);
        rights[node] = splits.Count;
        Branch(rows[left..]);
    }

    private (int Column, double Threshold) BestFork(Span<int> rows, ReadOnlySpan<int> counts)
    {
        var best = (Column: -1, Threshold: 0.0, Purity: 0.0);
        for (var i = 0; i < order.Length && (i < tried || best.Column < 0); i++)
        {
            var pick = random.Next(i, order.Length);
            (order[i], order[pick]) = (order[pick], order[i]);
            if (BestCut(columns[order[i]], rows, counts) is var (threshold, purity) && purity > best.Purity)
                best = (order[i], threshold, purity);
        }

        return (best.Column, best.Threshold);
    }

    /// <summary>Purity is each side's sum of squared class counts over its size, which rises as Gini impurity falls.</summary>
    private (double Threshold, double Purity) BestCut(double[] column, Span<int> rows, ReadOnlySpan<int> counts)
    {
        var sorted = values.AsSpan(0, rows.Length);
        for (var i = 0; i < rows.Length; i++)
            sorted[i] = column[rows[i]];
        sorted.Sort(rows);

        Span<int> left = stackalloc int[classes];
        var (leftSquares, rightSquares, best) = (0.0, 0.0, (Threshold: 0.0, Purity: 0.0));
        foreach (var count in counts)
            rightSquares += count * count;
        for (var i = 1; i < rows.Length; i++)
        {
            var label = labels[rows[i - 1]];
            rightSquares -= (2 * (counts[label] - left[label])) - 1;
            leftSquares += (2 * left[label]++) + 1;
            if (sorted[i] - sorted[i - 1] > 1e-5 && (leftSquares / i) + (rightSquares / (rows.Length - i)) is var purity
                && purity > best.Purity)
            {
                best = ((sorted[i - 1] + sorted[i]) / 2, purity);
            }
        }

        return best;
    }
}
