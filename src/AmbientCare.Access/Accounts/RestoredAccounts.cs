using AmbientCare.Access.Roles;
using AmbientCare.Contracts;

namespace AmbientCare.Access.Accounts;

public static class RestoredAccounts
{
    /// <summary>Puts back the accounts of a backup of these homes, such that nothing of another home loses its sign-in.</summary>
    public static void PutBack(this IAccountStore store, byte[] backup, IReadOnlyList<string> homes) => store.Change(json =>
        Readable(json, store.Place) is { } present
            ? Wire.Encode(Merge(present, AccountBook.Parse(backup, "The backup's list of accounts"), homes))
            : backup);

    private static AccountBook? Readable(byte[]? json, string place)
    {
        try
        {
            return json is null ? null : AccountBook.Parse(json, place);
        }
        catch (InvalidDataException)
        {
            // Restoring is how damaged accounts are mended.
            return null;
        }
    }

    private static AccountBook Merge(AccountBook present, AccountBook backup, IReadOnlyList<string> homes)
    {
        var merged = present.Accounts.Select(account => backup.Find(account.Name) is { } saved ? Merge(account, saved, homes) : account);
        return present with
        {
            Accounts = [.. merged, .. backup.Accounts.Where(saved => present.Find(saved.Name) is null)],
            Notes = [.. present.Notes.UnionBy(backup.Notes, note => note.Entry.Time).OrderBy(note => note.Entry.Time)],
        };
    }

    /// <summary>One that has a role beyond these homes keeps its present secret too.</summary>
    private static Account Merge(Account present, Account saved, IReadOnlyList<string> homes)
    {
        var elsewhere = present.Grants.Where(grant => !homes.Contains(grant.Home)).ToList();
        var restored = saved.Grants.Where(grant => grant.Home == Grant.Every || homes.Contains(grant.Home));
        return elsewhere.Count == 0 ? saved : present with { Grants = [.. elsewhere.UnionBy(restored, grant => (grant.Home, grant.Role))] };
    }
}
