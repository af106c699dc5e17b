using System.Net.Security;
using System.Security.Cryptography.X509Certificates;

namespace AmbientCare.Access.Tls;

/// <summary>A server's certificate, from PEM files that are read again when they are renewed.</summary>
public sealed class ServerTls
{
    private readonly string certificateFile;
    private readonly string keyFile;
    private readonly X509Certificate2Collection? clientAuthorities;
    private volatile Loaded loaded;

    /// <param name="clientAuthorityFile">If given, every client must show a certificate from one of these authorities.</param>
    /// <exception cref="InvalidDataException">A file is not what it should be.</exception>
    public ServerTls(string certificateFile, string keyFile, string? clientAuthorityFile = null)
    {
        (this.certificateFile, this.keyFile) = (certificateFile, keyFile);
        clientAuthorities = clientAuthorityFile is null ? null : Pem.ReadCertificates(clientAuthorityFile);
        loaded = Load();
    }

    public bool IsFor(string host) =>
        Uri.CheckHostName(host) == UriHostNameType.Dns && loaded.Context.TargetCertificate.MatchesHostname(host);

    /// <summary>For one handshake.</summary>
    public SslServerAuthenticationOptions Options()
    {
        try
        {
            if (loaded.Written != Written())
                loaded = Load();
        }
        catch (Exception error) when (error is IOException or InvalidDataException or UnauthorizedAccessException)
        {
            // The two files are renewed one after the other. The old pair serves until they match.
        }

        return new SslServerAuthenticationOptions
        {
            ServerCertificateContext = loaded.Context,
            ClientCertificateRequired = clientAuthorities is not null,
            CertificateChainPolicy = clientAuthorities is null ? null : Pem.TrustingOnly(clientAuthorities),
        };
    }

    private (DateTime, DateTime) Written() => (LastWrite(certificateFile), LastWrite(keyFile));

    /// <summary>Certbot and Kubernetes renew by pointing a link elsewhere.</summary>
    private static DateTime LastWrite(string file) =>
        File.Exists(file) ? (File.ResolveLinkTarget(file, returnFinalTarget: true) ?? new FileInfo(file)).LastWriteTimeUtc : default;

    private Loaded Load() => new(Written(), Pem.ReadIdentity(certificateFile, keyFile));

    private sealed record Loaded((DateTime, DateTime) Written, SslStreamCertificateContext Context);
}
