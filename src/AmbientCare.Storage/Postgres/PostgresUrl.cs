using Npgsql;

namespace AmbientCare.Storage.Postgres;

/// <summary>Reads the URLs that PostgreSQL's own tools take. No message repeats any of one, as it may hold a password.</summary>
internal static class PostgresUrl
{
    private const string Form =
        "--store takes postgres://[USER[:PASSWORD]@]HOST[:PORT]/DATABASE, with any @ : / ? # or % in the password percent-encoded.";

    private const string Options = "sslmode (disable, allow, prefer, require, verify-ca or verify-full), sslrootcert, sslcert and sslkey";

    public static NpgsqlConnectionStringBuilder Parse(string url)
    {
        if (!Uri.TryCreate(url, UriKind.Absolute, out var uri) || uri.Scheme is not ("postgres" or "postgresql")
            || uri.IdnHost.Length == 0 || uri.Fragment.Length > 0 || uri.PathAndQuery.Contains('@', StringComparison.Ordinal))
        {
            throw new InvalidDataException(Form);
        }

        var credentials = uri.UserInfo.Length == 0 ? [] : uri.UserInfo.Split(':', 2).Select(Uri.UnescapeDataString).ToArray();
        var settings = new NpgsqlConnectionStringBuilder
        {
            Host = uri.IdnHost,
            Port = uri.Port > 0 ? uri.Port : 5432,
            Database = uri.AbsolutePath.Length > 1 ? Uri.UnescapeDataString(uri.AbsolutePath[1..]) : throw new InvalidDataException(Form),
            Username = credentials.ElementAtOrDefault(0),
            Password = credentials.ElementAtOrDefault(1),
            // Health records do not leave this machine in the clear unless the URL says that they may.
            SslMode = uri.IsLoopback ? SslMode.Prefer : SslMode.VerifyFull,
            GssEncryptionMode = GssEncryptionMode.Disable,
        };
        foreach (var option in uri.Query.TrimStart('?').Split('&', StringSplitOptions.RemoveEmptyEntries))
            Apply([.. option.Split('=', 2).Select(Uri.UnescapeDataString)], settings);
        return settings;
    }

    private static void Apply(string[] option, NpgsqlConnectionStringBuilder settings)
    {
        switch (option)
        {
            case ["sslmode", var text] when Enum.TryParse<SslMode>(text.Replace("-", ""), ignoreCase: true, out var mode):
                settings.SslMode = mode;
                break;
            case ["sslrootcert", var path]:
                settings.RootCertificate = path;
                break;
            case ["sslcert", var path]:
                settings.SslCertificate = path;
                break;
            case ["sslkey", var path]:
                settings.SslKey = path;
                break;
            default:
                throw new InvalidDataException($"After the ? in --store, give only {Options}.");
        }
    }
}
