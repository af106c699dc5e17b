using AmbientCare.Access.Accounts;
using AmbientCare.Care.Records;
using AmbientCare.Storage.Offices;
using AmbientCare.Storage.Postgres;

namespace AmbientCare.Storage;

/// <summary>Where a platform keeps its homes and its accounts: a data folder, or a PostgreSQL database.</summary>
public abstract class StoreLocation : IDisposable
{
    /// <summary>The database if there is a URL, and otherwise the folder.</summary>
    /// <exception cref="IOException">The database cannot be reached.</exception>
    /// <exception cref="InvalidDataException">The URL is not one, or a newer version wrote what is there.</exception>
    public static StoreLocation Of(string dataFolder, string? postgresUrl) =>
        postgresUrl is null ? new DataFolder(dataFolder) : PostgresDatabase.Connect(postgresUrl);

    public abstract IAccountStore Accounts { get; }

    /// <summary>The ids of the homes that are stored here, in order.</summary>
    public abstract IReadOnlyList<string> Homes();

    /// <summary>A new holder of a home, which need not be stored yet. It is the caller's to dispose of.</summary>
    public abstract IHomeRecords Open(string home);

    /// <summary>A way to a stored home's records that works whether or not another process is running it.</summary>
    public virtual IRecordsOffice OfficeOf(string home) => new DirectOffice(Open(home), Accounts);

    public void Dispose()
    {
        Close();
        GC.SuppressFinalize(this);
    }

    /// <summary>Fit to show: it never has a password.</summary>
    public abstract override string ToString();

    protected virtual void Close()
    {
    }
}
