using AmbientCare.Access.Accounts;
using AmbientCare.Access.Mqtt;
using AmbientCare.Access.Roles;
using AmbientCare.Care.Homes;

namespace AmbientCare.Access.SigningIn;

/// <summary>An account as the running platform knows it, until the accounts or a home file next change.</summary>
public sealed class Member(Account account, IReadOnlyList<Home> homes)
{
    public Account Account => account;

    public string Name => account.Name;

    public Caller Caller => field ??= new Caller(account.Name, account.Grants);

    public TopicRights Topics => field ??= new TopicRights(TopicRules.Of(account.Grants, homes));

    /// <summary>Only a sensor or a device.</summary>
    public bool IsEquipment { get; } = account.Grants.All(grant => grant.Role is Role.Sensor or Role.Device);

    /// <summary>
    /// The last password that proved right, under a key of this process, so that a program need not pay for it each time.
    /// </summary>
    internal RememberedPassword? Remembered { get; set; }
}

internal sealed record RememberedPassword(byte[] Mark, byte[] Proof);

/// <summary>The accounts and the homes at one moment.</summary>
public sealed class Roster
{
    private readonly Dictionary<string, Member> byName;
    private readonly ILookup<string, Member> byKeyId;

    internal Roster(AccountBook book, IReadOnlyList<Home> homes)
    {
        (Book, Homes) = (book, homes);
        byName =
            book.Accounts.ToDictionary(account => account.Name, account => new Member(account, homes), StringComparer.OrdinalIgnoreCase);
        byKeyId = byName.Values.Where(member => member.Account.Secret.Rounds == 0).ToLookup(member => member.Account.Secret.KeyId());
    }

    public AccountBook Book { get; }

    public IReadOnlyList<Home> Homes { get; }

    public Member? Find(ReadOnlySpan<char> name) =>
        byName.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(name, out var member) ? member : null;

    /// <summary>Whether someone who signed in earlier still could, and has not signed out.</summary>
    public bool Honours(Admission admission) =>
        Find(admission.Member.Name)?.Account.Secret.Digest.AsSpan().SequenceEqual(admission.Member.Account.Secret.Digest) == true
        && (admission.Session is not { } session || !Book.SignedOut.ContainsKey(session));

    internal Member? FindByKey(string key) => byKeyId[SecretHash.KeyIdOf(key)].FirstOrDefault();
}
