using AmbientCare.Care.Log;
using AmbientCare.Contracts;

namespace AmbientCare.Care.Ward;

internal static class LongReads
{
    /// <summary>Every event that the query admits, for as long as someone is still waiting for the answer.</summary>
    public static IEnumerable<CloudEvent> Events(this IHomeStore store, LogQuery query, CancellationToken stop)
    {
        foreach (var entry in store.ReadAll(query))
        {
            stop.ThrowIfCancellationRequested();
            yield return entry.Event;
        }
    }
}
