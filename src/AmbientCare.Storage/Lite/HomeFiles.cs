using AmbientCare.Care.Log;
using LiteDB;

namespace AmbientCare.Storage.Lite;

/// <summary>One home's files, claimed for this process, and opened again from the disk after any failure.</summary>
internal sealed class HomeFiles(string folder, string home) : IDisposable
{
    private readonly FileStream claim = Claim(folder, home);
    private readonly string path = Path.Combine(folder, $"{home}.db");
    private HomeTables? tables;

    private string DraftPath => $"{path}.restoring";

    public T Use<T>(Func<HomeTables, T> work)
    {
        ObjectDisposedException.ThrowIf(!claim.CanRead, this);
        try
        {
            return work(tables ??= new HomeTables(path));
        }
        catch (Exception error) when (error is not InvalidDataException)
        {
            CloseQuietly();
            throw new IOException($"{path}: {error.Message}", error);
        }
    }

    /// <summary>Fills a new database beside this one, and only then puts it in its place.</summary>
    public void Replace(IEnumerable<Batch> batches)
    {
        try
        {
            DeleteDraft();
            using (var draft = new HomeTables(DraftPath))
            {
                foreach (var batch in batches)
                    draft.Commit(batch, forgotten: []);
                draft.Checkpoint();
            }

            CloseQuietly();
            File.Delete(LiteDbFiles.LogPathOf(path));
            File.Move(DraftPath, path, overwrite: true);
        }
        catch (LiteException error)
        {
            throw new IOException($"{DraftPath}: {error.Message}", error);
        }
        finally
        {
            DeleteDraft();
        }
    }

    /// <summary>A restore that was killed leaves one behind.</summary>
    public void DeleteDraft()
    {
        File.Delete(DraftPath);
        File.Delete(LiteDbFiles.LogPathOf(DraftPath));
    }

    public void Dispose()
    {
        CloseQuietly();
        claim.Dispose();
    }

    private static FileStream Claim(string folder, string home)
    {
        var path = Path.Combine(folder, $"{home}.lock");
        try
        {
            PrivateFiles.CreateFolder(folder);
            return new FileStream(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw error is IOException && File.Exists(path)
                ? new HomeLockedException(folder, home)
                : new IOException($"The data folder {folder} cannot be used: {error.Message}");
        }
    }

    private void CloseQuietly()
    {
        try
        {
            tables?.Dispose();
        }
        catch (Exception error) when (error is IOException or LiteException)
        {
            // Closing only tidies the write-ahead log into the data file; what was committed is in one or the other.
        }

        tables = null;
    }
}
