using System.Net.Security;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;

namespace AmbientCare.Access.Tls;

/// <summary>Reads certificates and keys, or throws <see cref="InvalidDataException"/> with the file and the fix.</summary>
public static class Pem
{
    private const int MostBytes = 1 << 20;

    public static X509Certificate2Collection ReadCertificates(string file)
    {
        X509Certificate2Collection certificates = [];
        try
        {
            certificates.ImportFromPem(TextOf(file));
        }
        catch (CryptographicException)
        {
            certificates.Clear();
        }

        return certificates.Count > 0
            ? certificates
            : throw new InvalidDataException($"{file} holds no certificate. It should have a line '-----BEGIN CERTIFICATE-----'.");
    }

    /// <summary>A certificate with its key, and the intermediate certificates that follow it in its file.</summary>
    public static SslStreamCertificateContext ReadIdentity(string certificateFile, string keyFile)
    {
        var chain = ReadCertificates(certificateFile);
        try
        {
            using var paired = X509Certificate2.CreateFromPem(chain[0].ExportCertificatePem(), TextOf(keyFile));
            // Windows cannot use a key for TLS until it has been through PKCS #12.
            var usable = X509CertificateLoader.LoadPkcs12(paired.Export(X509ContentType.Pkcs12), password: null);
            return SslStreamCertificateContext.Create(usable, [.. chain.Skip(1)], offline: true);
        }
        catch (Exception error) when (error is CryptographicException or ArgumentException)
        {
            throw new InvalidDataException(
                $"{keyFile} is not the key of {certificateFile}. Give its private key as PEM, with no passphrase.");
        }
    }

    /// <summary>A home's own authority has no list of revoked certificates to fetch, and nothing else is fetched either.</summary>
    public static X509ChainPolicy TrustingOnly(X509Certificate2Collection authorities)
    {
        var policy = new X509ChainPolicy
        {
            TrustMode = X509ChainTrustMode.CustomRootTrust,
            RevocationMode = X509RevocationMode.NoCheck,
            DisableCertificateDownloads = true,
        };
        policy.CustomTrustStore.AddRange(authorities);
        return policy;
    }

    private static string TextOf(string file)
    {
        if (!File.Exists(file))
            throw new InvalidDataException($"{file} does not exist. Give the path of a PEM file.");
        using var reader = File.OpenText(file);
        var text = new char[MostBytes + 1];
        var length = reader.ReadBlock(text);
        return length <= MostBytes
            ? new string(text, 0, length)
            : throw new InvalidDataException($"{file} is over 1 MiB, so it is not PEM.");
    }
}
