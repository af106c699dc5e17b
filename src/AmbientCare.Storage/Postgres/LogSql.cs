using AmbientCare.Care.Log;
using AmbientCare.Contracts;

namespace AmbientCare.Storage.Postgres;

/// <summary>The statements that write and read a home's log.</summary>
internal static class LogSql
{
    private const int CommitSeconds = 3;
    private const int RowsPerFurtherSecond = 1000;

    private static readonly EventClass[] Classes = Enum.GetValues<EventClass>();

    /// <summary>
    /// One statement, so a node that freezes holds no lock. It changes nothing unless the epoch is the holder's; and the count of commits
    /// keeps one that timed out from landing on top of the one that replaced it.
    /// </summary>
    private static readonly string CommitText = $"""
        WITH held AS (
            UPDATE ambientcare.homes SET commits = $3, written = $4, followed = $5, published = $6
            WHERE id = $1 AND epoch = $2 AND commits < $3 RETURNING id),
        removed AS (DELETE FROM ambientcare.states USING held WHERE home = $1 AND key = ANY ($7)),
        saved AS (
            INSERT INTO ambientcare.states SELECT id, state.* FROM held, unnest($8, $9, $10) AS state
            ON CONFLICT (home, key) DO UPDATE SET position = excluded.position, json = excluded.json),
        {string.Concat(Classes.Select(kind => $"""
            {kind} AS (INSERT INTO {Schema.TableOf(kind)} SELECT id, sequence, ticks, type, subject, resident, json
            FROM held, unnest($11, $12, $13, $14, $15, $16, $17) AS entry (class, sequence, ticks, type, subject, resident, json)
            WHERE class = {(int)kind} ON CONFLICT DO NOTHING),
            """)).TrimEnd(',')}
        SELECT FROM held
        """;

    /// <summary>Gives a row if the batch was stored, and none if the holder is fenced off.</summary>
    public static Sql Commit(string home, long epoch, long serial, Batch batch)
    {
        var (entries, states, (written, followed, published)) = batch;
        T[] OfEvents<T>(Func<CloudEvent, T> part) => [.. entries.Select(entry => part(entry.Event))];
        T[] OfStates<T>(Func<SavedState, T> part) => [.. states.Select(part)];
        return new Sql(
            CommitText, home, epoch, serial, written, followed, published, batch.Removed.Except(OfStates(state => state.Key)).ToArray(),
            OfStates(state => state.Key), OfStates(state => state.Position), OfStates(state => state.Json),
            OfEvents(one => (int)EventClasses.Of(one.Type)), entries.Select(entry => entry.Sequence).ToArray(),
            OfEvents(one => one.Time.UtcTicks), OfEvents(one => one.Type), OfEvents(one => one.Subject), OfEvents(one => one.Resident),
            OfEvents(Wire.Encode))
        {
            Seconds = CommitSeconds + ((entries.Count + states.Count) / RowsPerFurtherSecond),
        };
    }

    public static IEnumerable<Sql> Forget(string home, IEnumerable<LogEntry> entries) =>
        from entry in entries
        group entry.Sequence by EventClasses.Of(entry.Event.Type) into kind
        select new Sql($"DELETE FROM {Schema.TableOf(kind.Key)} WHERE home = $1 AND sequence = ANY ($2)", home, kind.ToArray());

    /// <summary>Gives sequence numbers and JSON; null if the query can admit nothing.</summary>
    public static Sql? Read(string home, LogQuery query)
    {
        List<object> values = [];
        string Value(object value)
        {
            values.Add(value);
            return $"${values.Count}";
        }

        var order = $"ORDER BY sequence {(query.NewestFirst ? "DESC" : "ASC")} LIMIT {Value(Math.Max(query.Limit, 0))}";
        List<string> parts =
        [
            .. from kind in Classes
               where query.MayAdmit(kind)
               let conditions = string.Join(" AND ", Conditions(home, query, kind, Value))
               select $"(SELECT sequence, json FROM {Schema.TableOf(kind)} WHERE {conditions} {order})",
        ];
        return parts.Count == 0 ? null : new Sql($"SELECT * FROM ({string.Join(" UNION ALL ", parts)}) AS log {order}", [.. values]);
    }

    private static IEnumerable<string> Conditions(string home, LogQuery query, EventClass kind, Func<object, string> value)
    {
        yield return $"home = {value(home)} AND sequence > {value(query.After)}";
        if (query.Before is { } before)
            yield return $"sequence < {value(before)}";
        if (query.Types?.Select(Storable).ToArray() is { } types)
            yield return types is [var only] ? $"type = {value(only)}" : $"type = ANY ({value(types)})";
        foreach (var prefix in query.ExceptPrefixes)
            yield return $"NOT starts_with(type, {value(Storable(prefix))})";
        if (query.Subject is { } subject)
            yield return $"subject = {value(Storable(subject))}";
        if (query.Resident is { } resident)
            yield return $"{(kind == EventClass.Routine ? "subject" : "resident")} = {value(Storable(resident))}";
        if (query.Since is { } since)
            yield return $"ticks >= {value(since.UtcTicks)}";
        if (query.Until is { } until)
            yield return $"ticks < {value(until.UtcTicks)}";
    }

    /// <summary>PostgreSQL refuses a NUL in text, and a query that has one should only find nothing.</summary>
    private static string Storable(string text) => text.Replace('\0', '\uFFFD');
}
