using System.Text.Json;
using System.Text.Json.Serialization;

namespace AmbientCare.Care.Log.Tables;

/// <summary>A whole table is a JSON object with a property for each row.</summary>
internal sealed class TableConverter : JsonConverterFactory
{
    public override bool CanConvert(Type typeToConvert) => typeToConvert.IsAssignableTo(typeof(ITable));

    public override JsonConverter CreateConverter(Type typeToConvert, JsonSerializerOptions options) =>
        (JsonConverter)Activator.CreateInstance(typeof(Of<>).MakeGenericType(typeToConvert.GenericTypeArguments))!;

    private sealed class Of<TRow> : JsonConverter<Table<TRow>> where TRow : class
    {
        public override Table<TRow> Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            JsonSerializer.Deserialize<Dictionary<string, TRow>>(ref reader, options)!
                .Aggregate(Table<TRow>.Empty, (table, row) => table.SetItem(row.Key, row.Value));

        public override void Write(Utf8JsonWriter writer, Table<TRow> value, JsonSerializerOptions options) =>
            JsonSerializer.Serialize<IReadOnlyDictionary<string, TRow>>(writer, value, options);
    }
}
