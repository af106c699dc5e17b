using System.Buffers.Text;
using System.Security.Cryptography;
using System.Text;

namespace AmbientCare.Access.Accounts;

/// <summary>
/// What is kept of a secret: SHA-512 of its proof and a salt. A password's proof is slow to work out (PBKDF2). A generated key is too
/// long to guess, so it is its own proof, has no <paramref name="Rounds"/>, and is checked in a microsecond or two.
/// </summary>
/// <remarks>
/// A cookie holds the proof, so a copy of the accounts is not enough to forge one (Murdoch, "Hardened stateless session cookies", 2008).
/// </remarks>
public sealed record SecretHash(int Rounds, byte[] Salt, byte[] Digest)
{
    public const int ShortestPassword = 12;
    public const int LongestPassword = 256;

    private const int UsualRounds = 220_000;
    private const int SaltBytes = 12;
    private const int SaltCharacters = 16;
    private const string KeyPrefix = "ac_";

    /// <summary>Stands in for an account that does not exist, so that the answer takes as long.</summary>
    internal static SecretHash Decoy { get; } = new(UsualRounds, new byte[SaltBytes], []);

    /// <summary>A key begins with its salt, which is how a bearer token finds its account.</summary>
    public static (string Key, SecretHash Hash) NewKey()
    {
        var salt = RandomNumberGenerator.GetBytes(SaltBytes);
        var key = KeyPrefix + Base64Url.EncodeToString(salt) + Base64Url.EncodeToString(RandomNumberGenerator.GetBytes(18));
        return (key, Of(key, 0, salt));
    }

    /// <summary>About 79 bits, in characters that are not mistaken for each other.</summary>
    public static string NewPassword() =>
        string.Join('-', Enumerable.Range(0, 4).Select(_ => RandomNumberGenerator.GetString("abcdefghjkmnpqrstuvwxyz23456789", 4)));

    /// <exception cref="InvalidDataException">It cannot be a password.</exception>
    public static SecretHash OfPassword(string password, int rounds = UsualRounds) =>
        password.Length is < ShortestPassword or > LongestPassword
            ? throw new InvalidDataException($"A password takes {ShortestPassword} to {LongestPassword} characters. A few words will do.")
            : IsKey(password) ? throw new InvalidDataException($"A password cannot start with '{KeyPrefix}', which marks a generated key.")
            : Of(password, rounds, RandomNumberGenerator.GetBytes(SaltBytes));

    internal static bool IsKey(string secret) => secret.StartsWith(KeyPrefix, StringComparison.Ordinal);

    internal static string KeyIdOf(string key) =>
        key.Length > KeyPrefix.Length + SaltCharacters ? key.Substring(KeyPrefix.Length, SaltCharacters) : "";

    internal string KeyId() => Base64Url.EncodeToString(Salt);

    internal byte[] ProofOf(string secret) =>
        Rounds == 0 ? Encoding.UTF8.GetBytes(secret) : Rfc2898DeriveBytes.Pbkdf2(secret, Salt, Rounds, HashAlgorithmName.SHA512, 32);

    internal bool Accepts(byte[] proof) => CryptographicOperations.FixedTimeEquals(DigestOf(proof), Digest);

    private static SecretHash Of(string secret, int rounds, byte[] salt)
    {
        var hash = new SecretHash(rounds, salt, []);
        return hash with { Digest = hash.DigestOf(hash.ProofOf(secret)) };
    }

    private byte[] DigestOf(byte[] proof) => SHA512.HashData([.. proof, .. Salt]);
}
