using AmbientCare.Access.Accounts;

namespace AmbientCare.Storage.Postgres;

/// <summary>The accounts as one row, which every node of a cluster reads.</summary>
internal sealed class PostgresAccounts(PostgresDatabase database) : IAccountStore
{
    private const string Row = "FROM ambientcare.documents WHERE name = 'accounts'";

    private static readonly Sql Document = new($"SELECT json {Row}");

    public string Place => $"The accounts' row in {database}";

    /// <summary>The row's transaction tells apart two versions of the same number, as after a restore.</summary>
    public string Stamp() => database.Rows(new Sql($"SELECT version || '/' || xmin {Row}"), row => row.GetString(0)).SingleOrDefault("");

    public byte[]? Read() => database.Rows(Document, row => row.GetFieldValue<byte[]>(0)).SingleOrDefault();

    public void Change(Func<byte[]?, byte[]> change) => database.Use(connection =>
    {
        using var transaction = connection.BeginTransaction();
        new Sql("SELECT pg_advisory_xact_lock(hashtext('ambientcare accounts'))").Run(connection);
        var changed = change(Document.Rows(connection, row => row.GetFieldValue<byte[]>(0)).SingleOrDefault());
        new Sql(
            """
            INSERT INTO ambientcare.documents AS kept VALUES ('accounts', 1, $1)
            ON CONFLICT (name) DO UPDATE SET version = kept.version + 1, json = $1
            """,
            changed).Run(connection);
        transaction.Commit();
        return true;
    });
}
