namespace AmbientCare.Storage;

internal static class InOrder
{
    /// <summary>Merges sequences that are each in rising order, reading no further into any than it must.</summary>
    public static IEnumerable<T> Merge<T>(IEnumerable<IEnumerable<T>> sequences, Func<T, long> order)
    {
        var readers = sequences.Select(sequence => sequence.GetEnumerator()).ToList();
        try
        {
            var heads = new PriorityQueue<IEnumerator<T>, long>(
                readers.Where(reader => reader.MoveNext()).Select(reader => (reader, order(reader.Current))));
            while (heads.TryDequeue(out var reader, out _))
            {
                yield return reader.Current;
                if (reader.MoveNext())
                    heads.Enqueue(reader, order(reader.Current));
            }
        }
        finally
        {
            readers.ForEach(reader => reader.Dispose());
        }
    }
}
