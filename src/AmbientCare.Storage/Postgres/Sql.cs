using Npgsql;

namespace AmbientCare.Storage.Postgres;

/// <summary>A statement and its values, which stand for <c>$1</c>, <c>$2</c> and so on.</summary>
internal sealed record Sql(string Text, params object[] Values)
{
    /// <summary>How long it may take; 0 for no limit.</summary>
    public int Seconds { get; init; } = 10;

    public int Run(NpgsqlConnection connection)
    {
        using var command = On(connection);
        return command.ExecuteNonQuery();
    }

    public List<T> Rows<T>(NpgsqlConnection connection, Func<NpgsqlDataReader, T> read)
    {
        using var command = On(connection);
        using var reader = command.ExecuteReader();
        List<T> rows = [];
        while (reader.Read())
            rows.Add(read(reader));
        return rows;
    }

    private NpgsqlCommand On(NpgsqlConnection connection)
    {
        var command = new NpgsqlCommand(Text, connection) { CommandTimeout = Seconds };
        foreach (var value in Values)
            command.Parameters.Add(new NpgsqlParameter { Value = value });
        return command;
    }
}
