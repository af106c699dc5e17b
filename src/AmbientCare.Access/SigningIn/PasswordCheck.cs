using System.Net;
using System.Net.Sockets;
using System.Security.Cryptography;
using System.Text;
using AmbientCare.Access.Accounts;

namespace AmbientCare.Access.SigningIn;

/// <summary>
/// Checks passwords, slowly. Wrong tries count against where they come from and never against the account, so nobody can be locked
/// out from elsewhere. A browser that has been signed in before has an allowance and a queue apart from its address's.
/// </summary>
internal sealed class PasswordCheck(TimeProvider clock)
{
    private static readonly TimeSpan WhenBusy = TimeSpan.FromSeconds(10);

    private readonly Allowance forOneName = new(burst: 5, TimeSpan.FromSeconds(30));
    private readonly Allowance forAllNames = new(burst: 20, TimeSpan.FromSeconds(5));
    private readonly HashingQueue strangers = new(clock);
    private readonly HashingQueue knownBrowsers = new(clock);
    private readonly byte[] markKey = RandomNumberGenerator.GetBytes(32);
    private readonly Lock gate = new();

    public async Task<Verdict> CheckAsync(Attempt attempt, string name, Member? member)
    {
        var mark = HMACSHA256.HashData(markKey, Encoding.UTF8.GetBytes(attempt.Secret));
        var (hash, who) = (member?.Account.Secret is { Rounds: > 0 } slow ? slow : SecretHash.Decoy, name.ToUpperInvariant());
        string source;
        Task<byte[]>? hashing;
        lock (gate)
        {
            var (now, browser) = (clock.GetUtcNow(), attempt.KnownBrowser is { } known ? $"browser {known}" : null);
            source = browser is not null && Wait(browser, who, now) <= TimeSpan.Zero ? browser : NetworkOf(attempt.From);
            if (Wait(source, who, now) is { Ticks: > 0 } wait)
                return new(null, wait);
            if (member?.Remembered is { } remembered && CryptographicOperations.FixedTimeEquals(remembered.Mark, mark))
                return new(new Admission(member, remembered.Proof));
            if ((hashing = (source == browser ? knownBrowsers : strangers).TryAdd(() => hash.ProofOf(attempt.Secret))) is null)
                return new(null, WhenBusy);
            forOneName.Take($"{source} {who}", now);
            forAllNames.Take(source, now);
        }

        var proof = await hashing;
        if (member is null || !hash.Accepts(proof))
            return default;
        lock (gate)
        {
            forOneName.Refund($"{source} {who}");
            forAllNames.Refund(source);
            member.Remembered = new(mark, proof);
        }

        return new(new Admission(member, proof));
    }

    /// <summary>One machine may use any address of its IPv6 /64.</summary>
    private static string NetworkOf(IPAddress address) =>
        address.IsIPv4MappedToIPv6 ? $"{address.MapToIPv4()}"
        : address.AddressFamily == AddressFamily.InterNetworkV6 ? Convert.ToHexString(address.GetAddressBytes(), 0, 8)
        : $"{address}";

    private TimeSpan Wait(string source, string who, DateTimeOffset now) =>
        new[] { forOneName.Wait($"{source} {who}", now), forAllNames.Wait(source, now) }.Max();
}
