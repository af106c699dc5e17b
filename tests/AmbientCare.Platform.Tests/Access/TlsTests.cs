using System.Net;
using System.Net.Security;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using AmbientCare.Access.Tls;
using AmbientCare.Care.Bus;
using AmbientCare.Mqtt;

namespace AmbientCare.Platform.Tests.Access;

public sealed class TlsTests(GuardedPlatform platform) : IClassFixture<GuardedPlatform>, IDisposable
{
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task The_embedded_broker_and_the_client_each_check_the_others_certificate()
    {
        var (ours, theirs) = (Authority("ours"), Authority("theirs"));
        var (server, client) = (Issue("server", ours), Issue("client", ours));
        var tls = new ServerTls(server.Certificate, server.Key, ours.Certificate);
        await using var broker = await EmbeddedBroker.StartAsync(GuardedPlatform.AnyPort, TimeProvider.System, tls);
        broker.Admit(gate: null);

        Assert.True(await ConnectsAsync(broker.Address with { Trust = new(ours.Certificate, client) }));
        Assert.False(await ConnectsAsync(broker.Address with { Trust = new(ours.Certificate, null) }));
        Assert.False(await ConnectsAsync(broker.Address with { Trust = new(ours.Certificate, Issue("stranger", theirs)) }));
        Assert.False(await ConnectsAsync(broker.Address with { Trust = new(theirs.Certificate, client) }));
        Assert.False(await ConnectsAsync(broker.Address with { Trust = new(null, client) }));
        Assert.False(await ConnectsAsync(broker.Address with { Tls = false }));
        Issue("server", ours, IPAddress.IPv6Loopback);
        Assert.False(await ConnectsAsync(broker.Address with { Trust = new(ours.Certificate, client) }), "It is now for another address.");
    }

    [FactWith(Needs.Mosquitto)]
    public async Task The_client_shows_mosquitto_its_certificate()
    {
        var (ours, port) = (Authority("ours"), Mosquitto.FreePort());
        var server = Issue("server", ours);
        await using var broker = await Mosquitto.StartWithAsync(
            $"allow_anonymous true\nlistener {port} 127.0.0.1\ncafile {ours.Certificate}\ncertfile {server.Certificate}\n"
            + $"keyfile {server.Key}\nrequire_certificate true");
        var address = BrokerAddress.Parse($"mqtts://127.0.0.1:{port}");

        Assert.True(await ConnectsAsync(address with { Trust = new(ours.Certificate, Issue("client", ours)) }));
        Assert.False(await ConnectsAsync(address with { Trust = new(ours.Certificate, null) }));
    }

    [Fact]
    public async Task Https_goes_by_the_name_in_its_certificate_and_can_ask_for_the_clients()
    {
        var ours = Authority("ours");
        var (server, client) = (Issue("server", ours), Issue("client", ours));
        await using var web = await platform.ServeAsync(platform.Gate, new ServerTls(server.Certificate, server.Key, ours.Certificate));
        async Task<HttpResponseMessage> GetAsync(SslStreamCertificateContext? shown)
        {
            var trust = Pem.TrustingOnly(Pem.ReadCertificates(ours.Certificate));
            using var http = new HttpClient(
                new SocketsHttpHandler { SslOptions = { CertificateChainPolicy = trust, ClientCertificateContext = shown } });
            http.DefaultRequestHeaders.Host = "care.example";
            return await http.GetAsync($"{web.Address}/api/v1/session");
        }

        using var answer = await GetAsync(Pem.ReadIdentity(client.Certificate, client.Key));

        Assert.Equal(HttpStatusCode.Unauthorized, answer.StatusCode);
        Assert.True(answer.Headers.Contains("Strict-Transport-Security"));
        await Assert.ThrowsAsync<HttpRequestException>(() => GetAsync(null));
    }

    [Fact]
    public void A_wrong_file_is_named_with_its_fix()
    {
        var (one, other) = (Authority("one"), Authority("other"));
        static string Refusal(string certificate, string key) =>
            Assert.Throws<InvalidDataException>(() => new ServerTls(certificate, key)).Message;

        Assert.Contains("other.key is not the key of", Refusal(one.Certificate, other.Key));
        Assert.Contains("one.key holds no certificate", Refusal(one.Key, one.Certificate));
        Assert.Contains("absent does not exist", Refusal(one.Certificate, folder.PathOf("absent")));
    }

    private static async Task<bool> ConnectsAsync(BrokerAddress address)
    {
        var outcome = new FirstOutcome();
        await using var session = new RemoteBroker(address, TimeProvider.System).Connect(new BusClient("c", []), outcome);
        return await outcome.Outcomes.WaitForAsync(_ => true);
    }

    private (string Certificate, string Key) Authority(string name)
    {
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        var request = new CertificateRequest($"CN={name}", key, HashAlgorithmName.SHA256);
        request.CertificateExtensions.Add(X509BasicConstraintsExtension.CreateForCertificateAuthority());
        return Save(name, request.CreateSelfSigned(DateTimeOffset.UtcNow.AddDays(-1), DateTimeOffset.UtcNow.AddDays(2)), key);
    }

    private (string Certificate, string Key) Issue(string name, (string Certificate, string Key) authority, IPAddress? address = null)
    {
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        using var issuer = X509Certificate2.CreateFromPemFile(authority.Certificate, authority.Key);
        var (request, names) = (new CertificateRequest($"CN={name}", key, HashAlgorithmName.SHA256), new SubjectAlternativeNameBuilder());
        names.AddIpAddress(address ?? IPAddress.Loopback);
        names.AddDnsName("care.example");
        request.CertificateExtensions.Add(names.Build());
        return Save(name, request.Create(issuer, issuer.NotBefore, issuer.NotAfter, RandomNumberGenerator.GetBytes(8)), key);
    }

    private (string, string) Save(string name, X509Certificate2 certificate, ECDsa key) =>
        (folder.Write($"{name}.pem", certificate.ExportCertificatePem()), folder.Write($"{name}.key", key.ExportPkcs8PrivateKeyPem()));

    private sealed class FirstOutcome : IBusListener
    {
        public Inbox<bool> Outcomes { get; } = new();

        public void Connected() => Outcomes.Add(true);

        public void Disconnected(string reason) => Outcomes.Add(false);

        public void Received(BusMessage message, Action acknowledge) => acknowledge();
    }
}
