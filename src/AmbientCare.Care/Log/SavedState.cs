using System.Buffers;
using System.Collections.Concurrent;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using AmbientCare.Care.Log.Tables;
using AmbientCare.Contracts;

namespace AmbientCare.Care.Log;

/// <summary>A row that has changed, under its key in the store. Without a <paramref name="Row"/> it has gone.</summary>
public readonly record struct RowChange(string Key, object? Row);

/// <summary>
/// A decider's state, as it stood when it had followed the log up to <see cref="Position"/>, or a part of one. A state is stored as a
/// head under the decider's key, and a part for each row of each of its tables under <c>KEY/TABLE/ROW</c>.
/// </summary>
public sealed class SavedState
{
    // One stray NaN in one resident's state must not stop the whole home from being stored.
    private static readonly JsonSerializerOptions Options =
        new(Wire.Options) { NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals };

    private static readonly JsonSerializerOptions WithoutTables = new(Options)
    {
        TypeInfoResolver = Options.TypeInfoResolver!.WithAddedModifier(type =>
        {
            foreach (var table in type.Properties.Where(IsTable))
                table.ShouldSerialize = (_, _) => false;
        }),
    };

    private static readonly ConcurrentDictionary<Type, JsonPropertyInfo[]> TablesByType = [];

    private readonly object content;
    private readonly JsonSerializerOptions options;

    public SavedState(string key, long position, byte[] json) : this(key, position, json, Options)
    {
    }

    private SavedState(string key, long position, object content, JsonSerializerOptions options) =>
        (Key, Position, this.content, this.options) = (key, position, content, options);

    public string Key { get; }

    public long Position { get; }

    /// <summary>A snapshot is immutable, so it is written out only when a store needs its bytes.</summary>
    public byte[] Json => content as byte[] ?? JsonSerializer.SerializeToUtf8Bytes(content, content.GetType(), options);

    /// <summary>A whole state, or one row.</summary>
    public static SavedState Of(string key, long position, object snapshot) => new(key, position, snapshot, Options);

    public static SavedState HeadOf(string key, long position, object snapshot) =>
        new(key, position, snapshot, TablesOf(snapshot).Length == 0 ? Options : WithoutTables);

    /// <summary>What to store besides the head, when a decider's state goes from one snapshot, or from none, to another.</summary>
    public static IReadOnlyList<RowChange> RowsChanged(string key, object? before, object after) => TablesOf(after) is [_, ..] tables
        ?
        [
            .. from table in tables
               from change in ((ITable)table.Get!(after)!).ChangesSince(before is null ? null : (ITable?)table.Get!(before))
               select new RowChange($"{key}/{table.Name}/{change.Key}", change.Row),
        ]
        : Array.Empty<RowChange>();

    /// <summary>Puts stored rows back into their heads, and gives each decider's whole state by its key.</summary>
    public static Dictionary<string, SavedState> Whole(IReadOnlyDictionary<string, SavedState> parts)
    {
        var rows = parts.Values.Where(part => part.Key.Contains('/')).Select(part => (Path: part.Key.Split('/', 3), Part: part))
            .Where(row => row.Path.Length == 3).ToLookup(row => row.Path[0]);
        return parts.Values.Where(part => !part.Key.Contains('/'))
            .ToDictionary(head => head.Key, head => rows.Contains(head.Key) ? head.JoinedWith(rows[head.Key]) : head);
    }

    /// <exception cref="JsonException">It is not a <typeparamref name="TState"/>.</exception>
    internal TState? Read<TState>() => JsonSerializer.Deserialize<TState>(Json, Options);

    private static bool IsTable(JsonPropertyInfo property) => property.PropertyType.IsAssignableTo(typeof(ITable));

    private static JsonPropertyInfo[] TablesOf(object snapshot) =>
        TablesByType.GetOrAdd(snapshot.GetType(), type => [.. Options.GetTypeInfo(type).Properties.Where(IsTable)]);

    private SavedState JoinedWith(IEnumerable<(string[] Path, SavedState Part)> rows)
    {
        var whole = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(whole))
        {
            json.WriteStartObject();
            foreach (var property in JsonElement.Parse(Json).EnumerateObject())
                property.WriteTo(json);
            foreach (var table in rows.GroupBy(row => row.Path[1]))
            {
                json.WriteStartObject(table.Key);
                foreach (var (path, part) in table)
                {
                    json.WritePropertyName(path[2]);
                    json.WriteRawValue(part.Json, skipInputValidation: true);
                }

                json.WriteEndObject();
            }

            json.WriteEndObject();
        }

        return new SavedState(Key, Position, whole.WrittenSpan.ToArray());
    }
}
