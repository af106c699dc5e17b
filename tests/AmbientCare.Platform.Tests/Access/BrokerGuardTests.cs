using AmbientCare.Access.Accounts;
using AmbientCare.Access.Roles;
using MQTTnet;
using MQTTnet.Protocol;

namespace AmbientCare.Platform.Tests.Access;

public sealed class BrokerGuardTests(GuardedPlatform platform) : IClassFixture<GuardedPlatform>
{
    private const string Oak = "ambientcare/oak";

    [Fact]
    public async Task The_account_overrides_a_claimed_name_and_an_integrator_reads_no_note()
    {
        using Client sensor = await platform.ConnectAsync("sensor"), carer = await platform.ConnectAsync("carer");
        using Client integrator = await platform.ConnectAsync("integrator"), assistant = await platform.ConnectAsync("assistant");
        await Task.WhenAll(carer.SubscribeAsync($"{Oak}/events/#"), integrator.SubscribeAsync("#"), assistant.SubscribeAsync("#"));
        await sensor.PublishAsync($"{Oak}/sensors/ada-button/call", "true");
        var alert = (await carer.Messages.WaitForAsync(heard => heard.Topic.EndsWith("/alert.raised/ada", StringComparison.Ordinal)))
            .Data.GetProperty("alert");

        await carer.PublishAsync($"{Oak}/staff/alerts/{alert}/acknowledge", """{"by": "nurse", "note": "Mrs Lovelace is cold."}""");
        await carer.PublishAsync($"{Oak}/staff/residents/ada/pause", """{"for": "5m", "reason": "Mrs Lovelace's bath"}""");

        var acknowledged = await carer.Messages.WaitForAsync(heard => heard.IsEvent("alert.acknowledged"));
        Assert.Equal(
            ("carer", "Mrs Lovelace is cold."), ($"{acknowledged.Data.GetProperty("by")}", $"{acknowledged.Data.GetProperty("note")}"));
        await integrator.Messages.WaitForAsync(heard => heard.IsEvent("alert.acknowledged"));
        await integrator.Messages.WaitForAsync(heard => heard.IsEvent("monitoring.paused"));
        await assistant.Messages.WaitForAsync(heard => heard.Text.Contains("acknowledged"));
        await assistant.Messages.WaitForAsync(heard => heard.Text.Contains("\"pause\""));
        var overHttp = await platform.ListAsync("oak/events", "integrator");
        Assert.Equal(["resident.called", "alert.acknowledged", "monitoring.paused"],
            overHttp.Select(one => $"{one.GetProperty("type")}").Distinct());
        Assert.DoesNotContain(
            "Lovelace", string.Concat([.. integrator.Messages.Items, .. assistant.Messages.Items, .. overHttp.Cast<object>()]));
    }

    [Fact]
    public async Task Another_account_with_the_same_client_id_gets_neither_the_connection_nor_the_session()
    {
        static void Persistent(MqttClientOptionsBuilder options) =>
            options.WithClientId("robot").WithCleanStart(false).WithSessionExpiryInterval(60);
        using var owner = await platform.ConnectAsync("carer", Persistent);
        await owner.SubscribeAsync($"{Oak}/devices/robot-1/state");

        using var other = await platform.ConnectAsync("device", Persistent);
        await other.PublishAsync($"{Oak}/devices/robot-1/state", """{"battery": 77}""");

        Assert.False(other.Welcome.IsSessionPresent);
        await owner.Messages.WaitForAsync(heard => heard.Text.Contains("77"));
        using var again = await platform.ConnectAsync("carer", Persistent);
        Assert.True(again.Welcome.IsSessionPresent);
        await owner.Lost;
    }

    [Fact]
    public async Task What_waited_in_a_session_is_withheld_once_the_role_has_gone()
    {
        static void Persistent(MqttClientOptionsBuilder options) =>
            options.WithClientId("c").WithCleanStart(false).WithSessionExpiryInterval(60);
        platform.Cast.Add("demoted", new Grant("oak", Role.Administrator), new Grant("oak", Role.Carer));
        platform.Gate.Refresh();
        using (var before = await platform.ConnectAsync("demoted", Persistent))
        {
            await before.SubscribeAsync($"{Oak}/devices/robot-1/+");
            await before.Mqtt.DisconnectAsync(new MqttClientDisconnectOptions { SessionExpiryInterval = 60 });
        }

        using var device = await platform.ConnectAsync("device");
        await device.PublishAsync($"{Oak}/devices/robot-1/replies", "{}");
        await device.PublishAsync($"{Oak}/devices/robot-1/state", """{"battery": 66}""");
        platform.Cast.Accounts.Amend(book => book.Remove("demoted", "oak", Role.Administrator, DateTimeOffset.UtcNow));
        platform.Gate.Refresh();
        using var after = await platform.ConnectAsync("demoted", Persistent);

        await after.Messages.WaitForAsync(heard => heard.Text.Contains("66"));
        Assert.DoesNotContain(after.Messages.Items, heard => heard.Topic.EndsWith("replies", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("rotated", true)]
    [InlineData("removed", false)]
    public async Task A_changed_account_is_cut_off_and_its_will_goes_out_only_if_it_still_may(string name, bool willGoesOut)
    {
        var state = $"{Oak}/devices/{name}/state";
        platform.Cast.Add(name, new Grant("oak", Role.Device) { For = [name] });
        platform.Gate.Refresh();
        using var client = await platform.ConnectAsync(name, options => options.WithWillTopic(state).WithWillPayload("gone"));
        using Client bystander = await platform.ConnectAsync("device"), nurse = await platform.ConnectAsync("nurse");
        await nurse.SubscribeAsync($"{Oak}/devices/+/state");

        platform.Cast.Accounts.Amend(book => willGoesOut
            ? book.Rotate(name, SecretHash.NewKey().Hash, DateTimeOffset.UtcNow)
            : book.Remove(name, null, null, DateTimeOffset.UtcNow));

        await client.Lost;
        using var retry = await platform.ConnectAsync(name);
        Assert.False(retry.IsIn);
        await bystander.PublishAsync($"{Oak}/devices/robot-1/state", """{"battery": 55}""");
        await nurse.Messages.WaitForAsync(heard => willGoesOut ? heard.Topic == state : heard.Text.Contains("55"));
        Assert.Equal(willGoesOut, nurse.Messages.Items.Any(heard => heard.Topic == state));
    }

    [Theory]
    [InlineData("sensor", "#")]
    [InlineData("device", $"{Oak}/events/#")]
    [InlineData("device", $"{Oak}/devices/rail-1/+")]
    [InlineData("device", $"$share/group/{Oak}/devices/rail-1/commands")]
    [InlineData("integrator", $"{Oak}/events/stress.assessed/+")]
    [InlineData("administrator", "$SYS/#")]
    public async Task A_subscription_that_could_bring_nothing_is_refused(string who, string filter)
    {
        using var client = await platform.ConnectAsync(who);

        Assert.False(await client.SubscribeAsync(filter));
    }

    [Fact]
    public async Task A_topic_alias_is_checked_as_the_topic_that_it_stands_for()
    {
        using var sensor = await platform.ConnectAsync("sensor");
        foreach (var topic in new[] { $"{Oak}/sensors/ben-button/call", "" })
        {
            var sent = await sensor.Mqtt.PublishAsync(
                new() { Topic = topic, TopicAlias = 1, QualityOfServiceLevel = MqttQualityOfServiceLevel.AtLeastOnce });
            Assert.Equal(MqttClientPublishReasonCode.NotAuthorized, sent.ReasonCode);
        }
    }

    [Fact]
    public async Task Staff_are_told_when_a_sensor_is_being_refused()
    {
        platform.Cast.Add("elm.ada-button", new Grant("elm", Role.Sensor) { For = ["ada-button"] });
        platform.Gate.Refresh();
        using var staff = await platform.ConnectAsync("neighbour");
        await staff.SubscribeAsync("ambientcare/elm/events/alert.raised/+");

        using var button = await Client.ConnectAsync(platform.Broker.Address.Port, "elm.ada-button", SecretHash.NewKey().Key);

        var alert = (await staff.Messages.WaitForAsync(_ => true)).Data;
        Assert.Equal(("technical", "equipment.refused"), ($"{alert.GetProperty("priority")}", $"{alert.GetProperty("cause")}"));
        Assert.Contains("elm.ada-button", $"{alert.GetProperty("message")}");
    }

    [Fact]
    public async Task Only_what_could_be_used_again_is_retained()
    {
        using Client sensor = await platform.ConnectAsync("sensor"), administrator = await platform.ConnectAsync("administrator");
        await sensor.PublishAsync($"{Oak}/sensors/ada-button/junk", "1", retain: true);
        await sensor.PublishAsync($"{Oak}/sensors/ada-button/battery", "90", retain: true);

        await administrator.SubscribeAsync($"{Oak}/sensors/#");
        await sensor.PublishAsync($"{Oak}/sensors/ada-button/battery", "89");

        await administrator.Messages.WaitForAsync(heard => heard.Text == "89");
        Assert.Equal(["90", "89"], administrator.Messages.Items.Select(heard => heard.Text));
    }
}
