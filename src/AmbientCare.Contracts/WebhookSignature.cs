using System.Globalization;
using System.Security.Cryptography;
using System.Text;

namespace AmbientCare.Contracts;

/// <summary>Signs and checks posts as Standard Webhooks does: HMAC-SHA256 over the id, the timestamp and the body.</summary>
/// <param name="secret">Any text, or <c>whsec_</c> and the key in base 64.</param>
public sealed class WebhookSignature(string secret)
{
    public const string IdHeader = "webhook-id";
    public const string TimestampHeader = "webhook-timestamp";
    public const string SignatureHeader = "webhook-signature";
    private const string Base64Prefix = "whsec_";
    private const double ToleranceSeconds = 300;

    private readonly byte[] key = secret.StartsWith(Base64Prefix, StringComparison.Ordinal)
        ? Convert.FromBase64String(secret[Base64Prefix.Length..])
        : Encoding.UTF8.GetBytes(secret);

    public string Sign(string id, string timestamp, ReadOnlySpan<byte> body) =>
        $"v1,{Convert.ToBase64String(HMACSHA256.HashData(key, (byte[])[.. Encoding.UTF8.GetBytes($"{id}.{timestamp}."), .. body]))}";

    /// <summary>True if the post was signed with this secret within five minutes of <paramref name="now"/>.</summary>
    public bool Verifies(string id, string timestamp, string signature, ReadOnlySpan<byte> body, DateTimeOffset now) =>
        long.TryParse(timestamp, CultureInfo.InvariantCulture, out var seconds)
        && Math.Abs((double)now.ToUnixTimeSeconds() - seconds) <= ToleranceSeconds
        && CryptographicOperations.FixedTimeEquals(Encoding.UTF8.GetBytes(Sign(id, timestamp, body)), Encoding.UTF8.GetBytes(signature));
}
