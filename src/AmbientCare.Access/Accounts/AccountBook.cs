using System.Collections.Immutable;
using System.Security.Cryptography;
using System.Text.Json;
using AmbientCare.Access.Roles;
using AmbientCare.Care.Audit;
using AmbientCare.Contracts;

namespace AmbientCare.Access.Accounts;

/// <summary>What a command did while no home's log was to hand. The platform files it in the audit trail of these homes.</summary>
public sealed record AuditNote(IReadOnlyList<string> Homes, AuditEntry Entry);

/// <summary>
/// All that the account store holds. <paramref name="CookieKey"/> is shared by every node and outlasts restarts, and so do sessions.
/// <paramref name="SignedOut"/> says when each session that was ended early would have run out.
/// </summary>
public sealed record AccountBook(
    int Version, byte[] CookieKey, ImmutableList<Account> Accounts, ImmutableDictionary<string, DateTimeOffset> SignedOut,
    ImmutableList<AuditNote> Notes)
{
    private const int CurrentVersion = 1;
    private const int CookieKeyBytes = 32;
    private const int MostNotes = 2000;

    private static readonly JsonSerializerOptions Strict = new(Wire.Options) { RespectNullableAnnotations = true };

    public bool HasAdministrator() => Accounts.Any(account => account.Grants.Any(grant => grant.Role == Role.Administrator));

    public Account? Find(string name) => Accounts.Find(account => account.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    /// <exception cref="InvalidDataException">It is damaged, or from a later version.</exception>
    internal static AccountBook Parse(byte[]? json, string place)
    {
        if (json is null)
        {
            var key = RandomNumberGenerator.GetBytes(CookieKeyBytes);
            return new(CurrentVersion, key, [], ImmutableDictionary<string, DateTimeOffset>.Empty, []);
        }

        try
        {
            if (Wire.Decode<Versioned>(json).Version is > CurrentVersion and var version)
                throw new InvalidDataException($"{place} is in format {version}, from a later AmbientCare. Upgrade this one.");
            return JsonSerializer.Deserialize<AccountBook>(json, Strict) is { } book && book.IsWhole() ? book : throw new JsonException();
        }
        catch (JsonException)
        {
            throw new InvalidDataException($"{place} is damaged. Restore it from a backup, or remove it and make the accounts again.");
        }
    }

    /// <summary>Each note is later than the last, whatever the clocks say, which is how the trail knows what it has filed.</summary>
    internal AccountBook Noting(IEnumerable<string> homes, string type, string what, DateTimeOffset now, string? resident = null)
    {
        var time = Notes.LastOrDefault()?.Entry.Time is { } last && last >= now ? last.AddTicks(1) : now;
        var entry = new AuditEntry(type, time, new AuditDetail(null, what, $"{Environment.UserName}@{Environment.MachineName}"), resident);
        return this with { Notes = [.. Notes.TakeLast(MostNotes - 1), new AuditNote([.. homes.Distinct()], entry)] };
    }

    private bool IsWhole() =>
        this is { Version: CurrentVersion, CookieKey.Length: CookieKeyBytes, Accounts: not null, SignedOut: not null, Notes: not null }
        && Notes.TrueForAll(note => note is { Homes: not null, Entry.Detail: not null })
        && Accounts.TrueForAll(account =>
            account is { Name: { } name, Secret: { Rounds: >= 0, Salt: not null, Digest: not null }, Grants: { } grants }
            && Account.IsName(name) && grants.All(grant => grant?.Home is not null))
        && Accounts.DistinctBy(account => account.Name, StringComparer.OrdinalIgnoreCase).Count() == Accounts.Count;

    private sealed record Versioned(int Version);
}
