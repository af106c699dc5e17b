using LiteDB;
using LiteDB.Engine;

namespace AmbientCare.Storage;

/// <summary>An open LiteDB database on synced files.</summary>
internal sealed class LiteDbFiles : IDisposable
{
    private readonly SyncedFile data;

    public LiteDbFiles(string path)
    {
        data = new SyncedFile(path, isLog: false);
        try
        {
            Log = new SyncedFile($"{path}.wal", isLog: true);
            // By default LiteDB takes 'abc' and 'ABC' for the same key.
            Database = new LiteDatabase(new LiteEngine(new EngineSettings { DataStream = data, LogStream = Log, Collation = Collation.Binary }));
        }
        catch
        {
            Log?.Dispose();
            data.Dispose();
            throw;
        }
    }

    public LiteDatabase Database { get; }

    public SyncedFile Log { get; }

    public void Dispose()
    {
        using (data)
        using (Log)
            Database.Dispose();
    }
}
