using AmbientCare.Access.Accounts;

namespace AmbientCare.Storage;

/// <summary>The accounts as a file in the data folder, which only its owner can read. Readers never see half a change.</summary>
internal sealed class AccountFile(string dataFolder) : IAccountStore
{
    private const int MostTriesToLock = 400;
    private static readonly TimeSpan PauseBetweenTries = TimeSpan.FromMilliseconds(25);

    public string Place { get; } = Path.Combine(dataFolder, "accounts.json");

    public string Stamp() => new FileInfo(Place) is { Exists: true } file ? $"{file.LastWriteTimeUtc.Ticks}/{file.Length}" : "";

    public byte[]? Read()
    {
        try
        {
            return File.ReadAllBytes(Place);
        }
        catch (IOException error) when (error is FileNotFoundException or DirectoryNotFoundException)
        {
            return null;
        }
    }

    public void Change(Func<byte[]?, byte[]> change)
    {
        PrivateFiles.CreateFolder(dataFolder);
        using var turn = WaitForTurn();
        var before = File.GetLastWriteTimeUtc(Place);
        PrivateFiles.Write(Place, overwrite: true, file => file.Write(change(Read())));
        // A disk's clock may be too coarse to tell two changes apart.
        if (File.GetLastWriteTimeUtc(Place) <= before)
            File.SetLastWriteTimeUtc(Place, before.AddSeconds(2));
    }

    private FileStream WaitForTurn()
    {
        for (var tries = 1; ; tries++)
        {
            try
            {
                return new FileStream($"{Place}.turn", FileMode.OpenOrCreate, FileAccess.Write, FileShare.None);
            }
            catch (IOException) when (tries < MostTriesToLock)
            {
                Task.Delay(PauseBetweenTries).Wait();
            }
        }
    }
}
