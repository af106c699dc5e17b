using System.Net;
using AmbientCare.Access.SigningIn;
using AmbientCare.Access.Tls;

namespace AmbientCare.Web;

/// <summary>Where the web server listens, and who it lets in. With no <paramref name="Gate"/>, that is anyone.</summary>
public sealed record WebSite(IPEndPoint EndPoint, Gatekeeper? Gate)
{
    public ServerTls? Tls { get; init; }

    /// <summary>The names that it goes by, besides <c>localhost</c> and those in its certificate.</summary>
    public IReadOnlyList<string> Hosts { get; init; } = [];
}
