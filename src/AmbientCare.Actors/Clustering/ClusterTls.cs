using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using Akka.Event;
using Akka.Remote.Transport.DotNetty;

namespace AmbientCare.Actors.Clustering;

/// <summary>A node's certificate, and the authority that every node's must come from. The machine's own roots count for nothing.</summary>
public sealed class ClusterTls
{
    private readonly X509Certificate2 own;
    private readonly X509Certificate2Collection authorities;

    private ClusterTls(X509Certificate2 own, X509Certificate2Collection authorities) => (this.own, this.authorities) = (own, authorities);

    /// <summary>Reads <c>ca.crt</c>, <c>tls.crt</c> and <c>tls.key</c>, all PEM.</summary>
    /// <exception cref="InvalidDataException">One is missing or unreadable, or the other nodes would refuse this certificate.</exception>
    public static ClusterTls Load(string folder)
    {
        var (ca, certificate, key) = (Find(folder, "ca.crt"), Find(folder, "tls.crt"), Find(folder, "tls.key"));
        try
        {
            X509Certificate2Collection authorities = [];
            authorities.ImportFromPemFile(ca);
            // Windows cannot use a key for TLS that was never in a key container.
            using var fromPem = X509Certificate2.CreateFromPemFile(certificate, key);
            var tls = new ClusterTls(X509CertificateLoader.LoadPkcs12(fromPem.Export(X509ContentType.Pkcs12), password: null), authorities);
            return tls.ObjectionTo(tls.own) is { } objection
                ? throw new InvalidDataException(
                    $"{certificate} would be refused by the other nodes ({objection}). It must be in date and signed by {ca}.")
                : tls;
        }
        catch (Exception error) when (error is CryptographicException or ArgumentException)
        {
            throw new InvalidDataException($"{folder} must hold PEM certificates and the unencrypted key of tls.crt: {error.Message}");
        }
    }

    internal DotNettySslSetup ToSetup() => new(own, suppressValidation: false, requireMutualAuthentication: true, (peer, _, _, _, log) =>
    {
        var objection = peer is null ? "it has none" : ObjectionTo(peer);
        if (objection is not null)
            log.Warning("{0} {1} ({2}).", ClusterLogger.RefusedCertificate, peer?.Subject ?? "a caller", objection);
        return objection is null;
    });

    private static string Find(string folder, string name) => Path.Combine(folder, name) is var path && File.Exists(path)
        ? path
        : throw new InvalidDataException($"{path} is missing. --cluster-tls takes a folder with ca.crt, tls.crt and tls.key.");

    private string? ObjectionTo(X509Certificate2 certificate)
    {
        using var chain = new X509Chain();
        chain.ChainPolicy.TrustMode = X509ChainTrustMode.CustomRootTrust;
        chain.ChainPolicy.CustomTrustStore.AddRange(authorities);
        chain.ChainPolicy.RevocationMode = X509RevocationMode.NoCheck;
        chain.ChainPolicy.DisableCertificateDownloads = true;
        return chain.Build(certificate) ? null : string.Join("; ", chain.ChainStatus.Select(status => status.StatusInformation.Trim()));
    }
}
