using System.Buffers.Text;
using System.Security.Cryptography;
using System.Text;
using AmbientCare.Contracts;

namespace AmbientCare.Access.SigningIn;

/// <summary>
/// What a browser holds, sealed with AES-GCM under the accounts' key. Nothing is stored for a session, so any node can honour it, after
/// a restart too, and signing in works while the store does not.
/// </summary>
public static class Cookies
{
    /// <summary>A session ends when it has not been used for this long, and at no set hour.</summary>
    public static readonly TimeSpan LongestIdle = TimeSpan.FromDays(7);

    private const int NonceBytes = 12;
    private const int TagBytes = 16;

    private static readonly TimeSpan RenewAfter = TimeSpan.FromHours(1);

    public static string SessionCookie(this Roster roster, Admission admission, DateTimeOffset now) => Seal(
        roster, new Session(admission.Member.Name, admission.Proof, admission.Session ?? RandomNumberGenerator.GetHexString(24), now));

    public static (Admission Admission, bool NeedsRenewing)? ReadSession(this Roster roster, string? cookie, DateTimeOffset now) =>
        Open<Session>(roster, cookie) is { } session && now - session.Issued < LongestIdle && !roster.Book.SignedOut.ContainsKey(session.Id)
        && roster.Find(session.Account) is { } member && member.Account.Secret.Accepts(session.Proof)
            ? (new Admission(member, session.Proof, session.Id), now - session.Issued > RenewAfter)
            : null;

    /// <summary>Lets nobody in. It only shows that someone once signed in on this browser.</summary>
    public static string BrowserCookie(this Roster roster, Member member) => Seal(roster, new Browser(member.Name));

    public static string? ReadBrowser(this Roster roster, string? cookie) =>
        Open<Browser>(roster, cookie) is { } browser ? roster.Find(browser.Account)?.Name : null;

    private static string Seal<T>(Roster roster, T contents) where T : class
    {
        var (plain, nonce, tag) = (Wire.Encode(contents), RandomNumberGenerator.GetBytes(NonceBytes), new byte[TagBytes]);
        using var cipher = new AesGcm(roster.Book.CookieKey, TagBytes);
        cipher.Encrypt(nonce, plain, plain, tag, Encoding.UTF8.GetBytes(typeof(T).Name));
        return Base64Url.EncodeToString([.. nonce, .. tag, .. plain]);
    }

    private static T? Open<T>(Roster roster, string? cookie) where T : class
    {
        if (cookie is null || !Base64Url.IsValid(cookie, out var length) || length <= NonceBytes + TagBytes)
            return null;
        try
        {
            var bytes = Base64Url.DecodeFromChars(cookie).AsSpan();
            var body = bytes[(NonceBytes + TagBytes)..];
            using var cipher = new AesGcm(roster.Book.CookieKey, TagBytes);
            cipher.Decrypt(bytes[..NonceBytes], body, bytes.Slice(NonceBytes, TagBytes), body, Encoding.UTF8.GetBytes(typeof(T).Name));
            return Wire.Decode<T>(body);
        }
        catch (Exception error) when (error is CryptographicException or FormatException)
        {
            return null;
        }
    }

    private sealed record Session(string Account, byte[] Proof, string Id, DateTimeOffset Issued);

    private sealed record Browser(string Account);
}
