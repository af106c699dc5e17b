using System.Net;
using System.Net.Sockets;
using AmbientCare.Care.Bus;
using AmbientCare.Mqtt;
using AmbientCare.Simulation.Demo;
using MQTTnet;
using MQTTnet.Formatter;

namespace AmbientCare.Platform.Tests.Buses;

/// <summary>What the embedded broker does with too large a packet, and when the store stalls.</summary>
public sealed class EmbeddedLimitTests : BusSuite, IAsyncLifetime
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);
    private static readonly byte[] Connect311 = [0x10, 13, 0, 4, .. "MQTT"u8, 4, 2, 0, 0, 0, 1, (byte)'c'];

    private EmbeddedBroker broker = null!;

    protected override IBus Bus => broker;

    protected override int Port => broker.Address.Port;

    public async Task InitializeAsync()
    {
        var hurried = new FastClock(TimeProvider.System, DateTimeOffset.UnixEpoch, speed: 100);
        hurried.Start();
        broker = await EmbeddedBroker.StartAsync(new IPEndPoint(IPAddress.Loopback, 0), hurried);
        broker.Admit(gate: null);
    }

    public async Task DisposeAsync() => await broker.DisposeAsync();

    [Theory]
    [InlineData(false, new byte[] { 0x10, 0x80, 0x80, 0x08 })]
    [InlineData(true, new byte[] { 0x30, 0x80, 0x80, 0x80, 0x02 })]
    [InlineData(true, new byte[] { 0x30, 0xFF, 0xFF, 0xFF, 0x7F })]
    public async Task A_packet_over_the_limit_ends_the_connection_on_its_header_alone(bool connected, byte[] header)
    {
        using var client = await OpenAsync(connected);

        await client.GetStream().WriteAsync(header);

        Assert.Equal(0, await client.GetStream().ReadAsync(new byte[1]).AsTask().WaitAsync(Patience));
    }

    [Fact]
    public async Task A_packet_just_under_the_limit_arrives_whole()
    {
        using var probe = await Probe.ConnectAsync(Port);
        var text = string.Concat(Enumerable.Range(0, 524_280).Select(number => $"{number:D8}"));

        await probe.PublishAsync("large", text);

        Assert.Equal(text, (await probe.Messages.WaitForAsync(_ => true)).Text);
    }

    [Fact]
    public async Task While_the_store_stalls_a_version_3_sender_is_heard_but_not_acknowledged_until_it_is_stored()
    {
        var (_, home) = await ConnectAsync(new BusClient("home", ["call"]) { Persistent = true });
        using var sender = await OpenAsync(connected: true);
        static byte[] Call(byte id) => [0x32, 8, 0, 4, .. "call"u8, 0, id];

        await sender.GetStream().WriteAsync((byte[])[.. Call(1), .. Call(2), .. Call(3)]);
        await home.Messages.WaitForAsync(_ => true, count: 3);
        for (var pings = 0; pings < 3; pings++)
        {
            await sender.GetStream().WriteAsync(new byte[] { 0xC0, 0 });
            Assert.Equal([0xD0, 0], await ReadAsync(sender, 2));
        }

        foreach (var (_, acknowledge) in home.Messages.Items.Reverse())
            acknowledge();
        Assert.Equal([0x40, 2, 0, 1, 0x40, 2, 0, 2, 0x40, 2, 0, 3], await ReadAsync(sender, 12));
    }

    [Fact]
    public async Task A_version_5_sender_is_told_no_and_a_version_3_sender_waits_until_the_homes_next_run_has_stored_it()
    {
        var (session, home) = await ConnectAsync(new BusClient("home", ["call"]) { Persistent = true });
        using Probe modern = await Probe.ConnectAsync(Port), old = await Probe.ConnectAsync(Port, MqttProtocolVersion.V311);

        Assert.Equal(MqttClientPublishReasonCode.UnspecifiedError, (await modern.PublishAsync("call", "modern")).ReasonCode);
        var unanswered = old.PublishAsync("call", "old");
        await modern.Messages.WaitForAsync(heard => heard.Text == "old");
        await session.DisposeAsync();
        Assert.Equal(2, home.Messages.Items.Count);

        var (next, restarted) = await ConnectAsync(new BusClient("home", ["call"]) { Persistent = true });
        var (_, acknowledge) = await restarted.Messages.WaitForAsync(_ => true, count: 2);
        Assert.False(unanswered.IsCompleted);
        acknowledge();

        Assert.True((await unanswered.WaitAsync(Patience)).IsSuccess);
        await next.DisposeAsync();
    }

    private static async Task<byte[]> ReadAsync(TcpClient client, int count)
    {
        var bytes = new byte[count];
        await client.GetStream().ReadExactlyAsync(bytes).AsTask().WaitAsync(Patience);
        return bytes;
    }

    private async Task<TcpClient> OpenAsync(bool connected)
    {
        var client = new TcpClient();
        await client.ConnectAsync(IPAddress.Loopback, Port);
        if (connected)
        {
            await client.GetStream().WriteAsync(Connect311);
            Assert.Equal([0x20, 2, 0, 0], await ReadAsync(client, 4));
        }

        return client;
    }
}
