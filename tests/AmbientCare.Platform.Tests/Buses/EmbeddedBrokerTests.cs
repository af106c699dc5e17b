using System.Net;
using System.Net.NetworkInformation;
using AmbientCare.Care.Bus;
using AmbientCare.Mqtt;
using MQTTnet;
using MQTTnet.Formatter;

namespace AmbientCare.Platform.Tests.Buses;

public sealed class EmbeddedBrokerTests : BusSuite, IAsyncLifetime
{
    private EmbeddedBroker broker = null!;

    protected override IBus Bus => broker;

    protected override int Port => broker.Address.Port;

    public async Task InitializeAsync()
    {
        broker = await EmbeddedBroker.StartAsync(new IPEndPoint(IPAddress.Loopback, 0), new StoppedClock());
        broker.Admit(gate: null);
    }

    public async Task DisposeAsync() => await broker.DisposeAsync();

    [Theory]
    [InlineData(MqttProtocolVersion.V311)]
    [InlineData(MqttProtocolVersion.V500)]
    public Task It_keeps_the_contract(MqttProtocolVersion version) => KeepsTheContractAsync(version);

    [Fact]
    public void It_listens_only_where_it_was_told_to() => Assert.Equal(
        [IPAddress.Loopback],
        IPGlobalProperties.GetIPGlobalProperties().GetActiveTcpListeners().Where(listener => listener.Port == Port)
            .Select(listener => listener.Address));

    [Theory]
    [InlineData(MqttProtocolVersion.V311)]
    [InlineData(MqttProtocolVersion.V500)]
    public async Task A_client_without_an_id_is_admitted(MqttProtocolVersion version)
    {
        using var client = new MqttClientFactory().CreateMqttClient();
        var options = new MqttClientOptionsBuilder().WithTcpServer("127.0.0.1", Port).WithProtocolVersion(version).WithClientId("").Build();

        Assert.Equal(MqttClientConnectResultCode.Success, (await client.ConnectAsync(options)).ResultCode);
    }

    [Fact]
    public async Task A_call_that_a_home_stops_before_storing_is_kept_for_its_next_run_and_only_then_acknowledged()
    {
        using var probe = await Probe.ConnectAsync(Port);
        var (session, listener) = await ConnectAsync(new BusClient("home", ["call"]) { Persistent = true });
        var publishing = probe.PublishAsync("call", "true");
        await listener.Messages.WaitForAsync(_ => true);

        await session.DisposeAsync();
        var (next, nextListener) = await ConnectAsync(new BusClient("home", ["call"]) { Persistent = true });
        var (_, acknowledge) = await nextListener.Messages.WaitForAsync(_ => true);
        Assert.False(publishing.IsCompleted);
        acknowledge();

        Assert.True((await publishing).IsSuccess);
        await next.DisposeAsync();
    }

    /// <summary>Its timers never fire, so a slow machine is never taken for a failed store.</summary>
    private sealed class StoppedClock : TimeProvider
    {
        public override ITimer CreateTimer(TimerCallback callback, object? state, TimeSpan dueTime, TimeSpan period) =>
            base.CreateTimer(callback, state, Timeout.InfiniteTimeSpan, Timeout.InfiniteTimeSpan);
    }
}
