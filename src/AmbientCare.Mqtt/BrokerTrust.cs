using System.Security.Cryptography.X509Certificates;
using AmbientCare.Access.Tls;
using MQTTnet;

namespace AmbientCare.Mqtt;

/// <summary>
/// Whose word is taken for a broker's certificate, in place of the system's authorities, and the certificate shown to it.
/// </summary>
public sealed class BrokerTrust : IMqttClientCertificatesProvider
{
    private readonly X509Certificate2Collection? authorities;
    private readonly X509Certificate2? identity;

    /// <exception cref="InvalidDataException">A file is not what it should be.</exception>
    public BrokerTrust(string? authorityFile, (string CertificateFile, string KeyFile)? own)
    {
        authorities = authorityFile is null ? null : Pem.ReadCertificates(authorityFile);
        identity = own is var (certificate, key) ? Pem.ReadIdentity(certificate, key).TargetCertificate : null;
    }

    public X509CertificateCollection GetCertificates() => identity is null ? [] : new X509Certificate2Collection(identity);

    internal MqttClientTlsOptionsBuilder ApplyTo(MqttClientTlsOptionsBuilder tls) =>
        (authorities is null ? tls : tls.WithTrustChain(authorities).WithRevocationMode(X509RevocationMode.NoCheck))
            .WithClientCertificatesProvider(this);
}
