using System.Net;

namespace AmbientCare.Access.SigningIn;

public enum Transport
{
    Http,
    Mqtt,
}

/// <summary>A try at signing in. A generated key needs no <paramref name="Name"/>.</summary>
public sealed record Attempt(string? Name, string Secret, IPAddress From, Transport Over)
{
    /// <summary>The account that last signed in on this browser, if one has.</summary>
    public string? KnownBrowser { get; init; }
}

/// <summary>How a try ended. With neither part, the name or the secret was wrong.</summary>
/// <param name="RetryAfter">There have been too many tries, and this one was not looked at.</param>
public readonly record struct Verdict(Admission? Admission, TimeSpan? RetryAfter = null);

/// <summary>Someone who has signed in, with a cookie if they have a <paramref name="Session"/>.</summary>
public sealed record Admission(Member Member, byte[] Proof, string? Session = null);
