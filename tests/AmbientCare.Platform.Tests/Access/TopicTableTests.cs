using System.Text;
using AmbientCare.Access.Accounts;
using AmbientCare.Access.Mqtt;
using AmbientCare.Access.SigningIn;
using AmbientCare.Care.Bus;
using AmbientCare.Mqtt;
using MQTTnet.Formatter;

namespace AmbientCare.Platform.Tests.Access;

/// <summary>The same table holds on the embedded broker, and on Mosquitto with the generated files.</summary>
public sealed class TopicTableTests : IDisposable
{
    private readonly Cast cast = new();

    public void Dispose() => cast.Dispose();

    [Theory]
    [InlineData(MqttProtocolVersion.V311)]
    [InlineData(MqttProtocolVersion.V500)]
    public async Task The_embedded_broker_keeps_to_the_table(MqttProtocolVersion version)
    {
        await using var broker = await StartEmbeddedAsync();

        await KeepsToTheTableAsync(broker, broker.Address.Port, version);
    }

    [FactWith(Needs.Mosquitto)]
    public async Task Mosquitto_keeps_to_the_table()
    {
        await using var broker = await StartMosquittoAsync();
        var platform =
            new RemoteBroker(new BrokerAddress("127.0.0.1", broker.Port, User: "platform", Password: "its own"), TimeProvider.System);

        await KeepsToTheTableAsync(platform, broker.Port, MqttProtocolVersion.V311);
    }

    [FactWith(Needs.Mosquitto)]
    public async Task On_mosquitto_a_listener_that_names_clients_by_user_keeps_them_from_each_others_sessions()
    {
        var equipment = Mosquitto.FreePort();
        await using var broker = await StartMosquittoAsync($"listener {equipment} 127.0.0.1\nuse_username_as_clientid true");
        using var platform =
            await Client.ConnectAsync(broker.Port, "platform", "its own", options => options.WithClientId("ambientcare-oak"));
        await platform.SubscribeAsync("ambientcare/oak/sensors/#");

        using var sensor =
            await Client.ConnectAsync(equipment, "sensor", cast.KeyOf("sensor"), options => options.WithClientId("ambientcare-oak"));
        await sensor.PublishAsync("ambientcare/oak/sensors/ada-button/call", "true");

        Assert.Equal("true", (await platform.Messages.WaitForAsync(_ => true)).Text);
    }

    [Fact]
    public async Task A_last_will_is_accepted_only_where_its_account_may_publish()
    {
        await using var broker = await StartEmbeddedAsync();
        foreach (var who in cast.Names)
        {
            List<string> accepted = [];
            foreach (var (topic, _, _) in TopicTable.Rows)
            {
                using var client =
                    await Client.ConnectAsync(broker.Address.Port, who, cast.KeyOf(who), options => options.WithWillTopic(topic));
                accepted.AddRange(client.IsIn ? [topic] : []);
            }

            Assert.Equal(TopicTable.PublishedBy(who), accepted);
        }
    }

    private static async Task PublishEverywhereAsync(IBusSession platform, string text, bool retained = false)
    {
        var sent = new Inbox<bool>();
        foreach (var (topic, _, _) in TopicTable.Rows)
            platform.Publish(new BusMessage(topic, Encoding.UTF8.GetBytes(text)) { Retained = retained }, sent.Add);
        await sent.WaitForAsync(_ => true, TopicTable.Rows.Count);
    }

    private static IEnumerable<string> Topics(Inbox<Heard> inbox, string text) =>
        inbox.Items.Where(heard => heard.Text == text).Select(heard => heard.Topic).Order();

    private async Task<EmbeddedBroker> StartEmbeddedAsync()
    {
        var broker = await EmbeddedBroker.StartAsync(GuardedPlatform.AnyPort, TimeProvider.System);
        broker.Admit(new Gatekeeper(cast.Accounts, () => Cast.Homes, TimeProvider.System, _ => { }));
        return broker;
    }

    private Task<Mosquitto> StartMosquittoAsync(string more = "")
    {
        var files = MosquittoFiles.Of(cast.Accounts.Load(), Cast.Homes, "platform", "its own");
        return Mosquitto.StartWithAsync(
            $"acl_file {cast.Folder.Write("acl", files.Acl)}\npassword_file {cast.Folder.Write("passwords", files.Passwords)}\n{more}");
    }

    private async Task KeepsToTheTableAsync(IBus bus, int port, MqttProtocolVersion version)
    {
        foreach (var (user,
            secret) in new[] { (null, null), ("nurse", ""), ("nurse", cast.KeyOf("carer")), ("ghost", cast.KeyOf("carer")) })
        {
            using var stranger = await Client.ConnectAsync(port, user, secret, options => options.WithProtocolVersion(version));
            Assert.False(stranger.IsIn);
        }

        var heard = new Hearing();
        await using var platform = bus.Connect(new BusClient("platform", ["#"]), heard);
        await heard.Ready.WaitForAsync(_ => true);
        await PublishEverywhereAsync(platform, "kept", retained: true);
        Dictionary<string, Client> clients = [];
        foreach (var who in cast.Names)
        {
            var client = clients[who] =
                await Client.ConnectAsync(port, who, cast.KeyOf(who), options => options.WithProtocolVersion(version));
            await client.SubscribeAsync("#");
            await client.SubscribeAsync("$SYS/#");
        }

        foreach (var (who, client) in clients)
            await Task.WhenAll(TopicTable.Rows.Select(row => client.PublishAsync(row.Topic, who)));
        await PublishEverywhereAsync(platform, "live");
        await PublishEverywhereAsync(platform, "end");
        await heard.Messages.WaitForAsync(message => message.Text == "end");
        foreach (var (who, client) in clients.OrderByDescending(pair => TopicTable.ReadBy(pair.Key).Count()))
        {
            if (TopicTable.ReadBy(who).Any())
                await client.Messages.WaitForAsync(message => message.Text == "end");
            client.Dispose();
            Assert.Equal(TopicTable.PublishedBy(who).Order(), Topics(heard.Messages, who));
            Assert.Equal(TopicTable.ReadBy(who).Order(), Topics(client.Messages, "kept"));
            Assert.Equal(TopicTable.ReadBy(who).Order(), Topics(client.Messages, "live"));
            Assert.Empty(client.Messages.Items.Select(message => message.Topic).Except(TopicTable.ReadBy(who)));
        }
    }

    private sealed class Hearing : IBusListener
    {
        public Inbox<bool> Ready { get; } = new();

        public Inbox<Heard> Messages { get; } = new();

        public void Connected() => Ready.Add(true);

        public void Disconnected(string reason) => Ready.Close();

        public void Received(BusMessage message, Action acknowledge)
        {
            Messages.Add(new Heard(message.Topic, Encoding.UTF8.GetString(message.Payload), message.Retained, null));
            acknowledge();
        }
    }
}
