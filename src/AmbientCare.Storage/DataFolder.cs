using AmbientCare.Care.Records;

namespace AmbientCare.Storage;

/// <summary>A folder with a LiteDB file for each home. It holds health records, so only its owner may enter it.</summary>
public sealed class DataFolder(string root) : StoreLocation
{
    public string Root => root;

    private string AccountsPath => Path.Combine(root, "accounts.json");

    public override IReadOnlyList<string> Homes() => Directory.Exists(root)
        ? [.. Directory.GetFiles(root, "*.db").Select(path => Path.GetFileNameWithoutExtension(path)).Order(StringComparer.Ordinal)]
        : [];

    public override IHomeRecords Open(string home) => LiteDbStore.Open(root, home);

    public override byte[]? ReadAccounts() => File.Exists(AccountsPath) ? File.ReadAllBytes(AccountsPath) : null;

    public override void ReplaceAccounts(byte[] document)
    {
        PrivateFiles.CreateFolder(root);
        PrivateFiles.Write(AccountsPath, overwrite: true, file => file.Write(document));
    }

    public override string ToString() => root;
}
