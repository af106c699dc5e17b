using AmbientCare.Access.Roles;
using AmbientCare.Care.Audit;
using AmbientCare.Care.Yaml;

namespace AmbientCare.Access.Accounts;

/// <summary>Each change leaves a note for the audit trail, or throws <see cref="InvalidDataException"/> and changes nothing.</summary>
public static class AccountChanges
{
    public static AccountBook Add(this AccountBook book, Account account)
    {
        Account.CheckName(account.Name);
        return book.Find(account.Name) is { } taken
            ? throw new InvalidDataException(
                $"There is already an account '{taken.Name}'. Use 'account grant' to give it a role, or 'account rotate' for a new secret.")
            : book.Put(null, account, $"added {account.Name} as {account.Roles()}", account.Changed);
    }

    /// <summary>Gives a role, in place of the same role in the same home.</summary>
    public static AccountBook Give(this AccountBook book, string name, Grant grant, DateTimeOffset now)
    {
        var before = book.Get(name);
        var after = before with { Grants = [.. before.Grants.Where(held => (held.Home, held.Role) != (grant.Home, grant.Role)), grant] };
        return book.Put(before, after, $"made {before.Name} {(before with { Grants = [grant] }).Roles()}", now, [grant]);
    }

    public static AccountBook Rotate(this AccountBook book, string name, SecretHash secret, DateTimeOffset now)
    {
        var before = book.Get(name);
        return book.Put(before, before with { Secret = secret }, $"gave {before.Name} a new secret", now);
    }

    /// <summary>Takes away the roles that match, and the account with its last.</summary>
    public static AccountBook Remove(this AccountBook book, string name, string? home, Role? role, DateTimeOffset now)
    {
        var before = book.Get(name);
        var gone = before.Grants.Where(grant => (home ?? grant.Home) == grant.Home && (role ?? grant.Role) == grant.Role).ToList();
        if (gone.Count == 0)
            throw new InvalidDataException($"'{before.Name}' has no such role. It is {before.Roles()}.");
        var after = gone.Count == before.Grants.Count ? null : before with { Grants = [.. before.Grants.Except(gone)] };
        return book.Put(before, after, $"removed {before.Name} as {(before with { Grants = gone }).Roles()}", now, gone);
    }

    public static Account Get(this AccountBook book, string name) => book.Find(name) ?? throw new InvalidDataException(
        $"There is no account {Spelling.Quote(name)}. {Spelling.Suggest(name, book.Accounts.Select(account => account.Name))}");

    private static AccountBook Put(
        this AccountBook book, Account? before, Account? after, string what, DateTimeOffset now, IEnumerable<Grant>? touched = null)
    {
        var others = before is null ? book.Accounts : book.Accounts.Remove(before);
        return (book with { Accounts = after is null ? others : others.Add(after with { Changed = now }) })
            .Noting((touched ?? after!.Grants).Select(grant => grant.Home), AuditTypes.AccountChanged, what, now);
    }
}
