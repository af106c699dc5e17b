namespace AmbientCare.Models.Evaluation;

/// <summary>The confusion matrix of any number of classes. Its means are over the classes that occur, each counting the same.</summary>
/// <param name="Counts">By true class, and then by the class that was called.</param>
public sealed record ClassConfusion(int[][] Counts)
{
    public static ClassConfusion Of(int classes, IEnumerable<(int Truth, int Called)> calls)
    {
        int[][] counts = [.. Enumerable.Range(0, classes).Select(_ => new int[classes])];
        foreach (var (truth, called) in calls)
            counts[truth][called]++;
        return new(counts);
    }

    public double Accuracy() => (double)Counts.Select((row, truth) => row[truth]).Sum() / Counts.Sum(row => row.Sum());

    public double Mean(Func<Confusion, double> ratio) =>
        Enumerable.Range(0, Counts.Length).Where(truth => Counts[truth].Sum() > 0).Average(truth => ratio(AgainstTheRest(truth)));

    public Confusion AgainstTheRest(int positive)
    {
        var (right, called, actual) = (Counts[positive][positive], Counts.Sum(row => row[positive]), Counts[positive].Sum());
        return new(right, called - right, actual - right, Counts.Sum(row => row.Sum()) - called - actual + right);
    }
}
