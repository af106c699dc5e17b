using LiteDB;
using LiteDB.Engine;

namespace AmbientCare.Storage.Lite;

/// <summary>An open LiteDB database on synced files.</summary>
internal sealed class LiteDbFiles : IDisposable
{
    private readonly SyncedFile data;

    public LiteDbFiles(string path)
    {
        data = new SyncedFile(path, isLog: false);
        try
        {
            // LiteDB would cut short or overwrite whatever else had this name.
            if (data.Length > 0 && !HasLiteDbHeader(data))
                throw new IOException("it is not an AmbientCare store. Move it away, or restore the real one.");
            Log = new SyncedFile(LogPathOf(path), isLog: true);
            // By default LiteDB takes 'abc' and 'ABC' for the same key.
            Database =
                new LiteDatabase(new LiteEngine(new EngineSettings { DataStream = data, LogStream = Log, Collation = Collation.Binary }));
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

    public static string LogPathOf(string path) => $"{path}.wal";

    public void Dispose()
    {
        using (data)
        using (Log)
            Database.Dispose();
    }

    private static bool HasLiteDbHeader(FileStream file)
    {
        Span<byte> start = stackalloc byte[64];
        return start[..RandomAccess.Read(file.SafeFileHandle, start, fileOffset: 0)].IndexOf("This is a LiteDB file"u8) >= 0;
    }
}
