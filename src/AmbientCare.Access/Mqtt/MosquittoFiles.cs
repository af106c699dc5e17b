using System.Security.Cryptography;
using System.Text;
using AmbientCare.Access.Accounts;
using AmbientCare.Care.Homes;

namespace AmbientCare.Access.Mqtt;

/// <summary>The accounts and their topic rules as Mosquitto's <c>acl_file</c> and <c>password_file</c>.</summary>
/// <param name="LeftOut">Those with passwords. Mosquitto would let them be guessed without limit, and stall on each guess.</param>
public sealed record MosquittoFiles(string Acl, string Passwords, IReadOnlyList<string> LeftOut)
{
    private const int PlatformRounds = 1000;

    /// <exception cref="InvalidDataException">The platform's user cannot be had.</exception>
    public static MosquittoFiles Of(AccountBook book, IReadOnlyList<Home> homes, string platformUser, string platformPassword)
    {
        Account.CheckName(platformUser);
        if (book.Find(platformUser) is not null)
            throw new InvalidDataException($"'{platformUser}' is an account. Give the platform a user of its own in --broker.");
        var acl = new StringBuilder("# Written by 'ambientcare account mosquitto'. Change the accounts, and run that again.\n");
        var passwords = new StringBuilder($"{platformUser}:{Hash(platformPassword)}\n");
        Append(acl, platformUser, homes.SelectMany(TopicRules.OfPlatform).Distinct().Select(filter => $"readwrite {filter}"));

        List<string> leftOut = [];
        var belonging = book.Accounts.Where(account => homes.Any(home => account.Grants.Any(grant => grant.Covers(home.Id))));
        foreach (var (name, secret, grants, _) in belonging)
        {
            if (secret.Rounds > 0)
            {
                leftOut.Add(name);
                continue;
            }

            passwords.Append($"{name}:$6${Convert.ToBase64String(secret.Salt)}${Convert.ToBase64String(secret.Digest)}\n");
            Append(acl, name, TopicRules.Of(grants, homes).Select(rule => $"{(rule.Writes ? "write" : "read")} {rule.Filter}"));
        }

        return new(acl.ToString(), passwords.ToString(), leftOut);
    }

    private static void Append(StringBuilder acl, string user, IEnumerable<string> rules) =>
        acl.Append("\nuser ").Append(user).Append('\n').AppendJoin("", rules.Select(rule => $"topic {rule}\n"));

    private static string Hash(string password)
    {
        var salt = RandomNumberGenerator.GetBytes(12);
        var hash = Rfc2898DeriveBytes.Pbkdf2(password, salt, PlatformRounds, HashAlgorithmName.SHA512, 64);
        return $"$7${PlatformRounds}${Convert.ToBase64String(salt)}${Convert.ToBase64String(hash)}";
    }
}
