using AmbientCare.Care.Log;
using AmbientCare.Contracts;
using LiteDB;

namespace AmbientCare.Storage.Lite;

/// <summary>
/// The entries of one class of event. A row has its sequence number, its JSON, a key for each index, and the latest time of any event so
/// far, which unlike the event's own never goes back and so can be searched by halving.
/// </summary>
internal sealed class LogTable
{
    private const string Json = "j";
    private const string LatestTicks = "t";

    private readonly ILiteCollection<BsonDocument> rows;
    private long latestTicks;

    public LogTable(LiteDatabase database, EventClass kind)
    {
        rows = database.GetCollection(Wire.NameOf(kind));
        foreach (var index in Shelf.IndexesOf(kind))
            rows.EnsureIndex(index);
        latestTicks = rows.Query().OrderByDescending("_id").FirstOrDefault()?[LatestTicks].AsInt64 ?? 0;
    }

    public void Add(LogEntry entry, byte[] json)
    {
        latestTicks = Math.Max(latestTicks, entry.Event.Time.UtcTicks);
        var row = new BsonDocument { ["_id"] = entry.Sequence, [LatestTicks] = latestTicks, [Json] = json };
        foreach (var shelf in Shelf.Holding(entry.Event))
            row[shelf.Index] = shelf.KeyOf(entry.Sequence);
        rows.Insert(row);
    }

    public void Remove(long sequence) => rows.Delete(sequence);

    public List<(long Sequence, byte[] Json)> Read(Shelf shelf, long first, long last, bool newestFirst, int limit) =>
        rows.Query().Where($"{shelf.Index} BETWEEN @0 AND @1", shelf.KeyOf(first), shelf.KeyOf(last))
            .OrderBy(shelf.Index, newestFirst ? Query.Descending : Query.Ascending).Limit(limit).ToList()
            .ConvertAll(row => (row["_id"].AsInt64, row[Json].AsBinary));

    /// <summary>A sequence number below which nothing happened at this time or later.</summary>
    public long FirstSince(DateTimeOffset time, long written)
    {
        var (low, high) = (1L, written + 1);
        while (low < high)
        {
            var middle = (low + high) / 2;
            if (rows.Query().Where("_id >= @0", middle).FirstOrDefault() is { } row && row[LatestTicks].AsInt64 < time.UtcTicks)
                low = row["_id"].AsInt64 + 1;
            else
                high = middle;
        }

        return low;
    }
}
