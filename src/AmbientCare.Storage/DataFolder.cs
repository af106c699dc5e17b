using AmbientCare.Access.Accounts;
using AmbientCare.Care.Records;
using AmbientCare.Storage.Offices;

namespace AmbientCare.Storage;

/// <summary>A folder with a LiteDB file for each home. It holds health records, so only its owner may enter it.</summary>
public sealed class DataFolder(string root) : StoreLocation
{
    public string Root => root;

    public override IAccountStore Accounts => new AccountFile(root);

    public override IReadOnlyList<string> Homes() => Directory.Exists(root)
        ? [.. Directory.GetFiles(root, "*.db").Select(path => Path.GetFileNameWithoutExtension(path)).Order(StringComparer.Ordinal)]
        : [];

    public override IHomeRecords Open(string home) => LiteDbStore.Open(root, home);

    public override IRecordsOffice OfficeOf(string home)
    {
        try
        {
            return base.OfficeOf(home);
        }
        catch (HomeLockedException)
        {
            return new SocketOffice(SocketPath.Of(root, home));
        }
    }

    public override string ToString() => root;
}
