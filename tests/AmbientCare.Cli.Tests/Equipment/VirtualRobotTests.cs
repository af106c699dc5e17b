using AmbientCare.Contracts;

namespace AmbientCare.Cli.Tests.Equipment;

/// <summary>The real process, Mosquitto, and a robot that shares no code with the platform.</summary>
public sealed class VirtualRobotTests(VirtualRobot robots) : IClassFixture<VirtualRobot>, IDisposable
{
    private const string Pallet = "parameters: { stationType: floor, loadType: EPAL }";

    // Ben's room is so far that the robot is certain to be on its way when it is called back.
    private const string Ward = """
        home: h
        rooms: [{ id: store, position: [0, 0] }, { id: room-1, position: [8, 3] }, { id: room-2, position: [9000, 0] }]
        residents:
          - id: ada
            room: room-1
            medicine: &plan [{ item: aspirin, for: fever, min-interval: 6h, max-per-day: 3, approval: standing-order }]
          - { id: ben, room: room-2, medicine: *plan }
        sensors: [{ id: ada, resident: ada, signals: [temperature] }, { id: ben, resident: ben, signals: [temperature] }]

        """;

    private const string Robot = "id: robot-1, kind: robot, room: store, protocol: vda5050, manufacturer: acme, serial: r1";

    private const string Mapped = Ward + $$"""
        routes: { nodes: [{ id: hall, position: [8, 0] }], paths: [[store, hall, room-1], [hall, room-2]] }
        devices:
          - { {{Robot}}, version: 2.0.0, actions: {
                collect: { type: pick, {{Pallet}} }, deliver: &drop { type: drop, {{Pallet}} }, put-back: *drop, return: startCharging } }
        """;

    private readonly ScratchFolder folder = new();

    [FactWith(Needs.Mosquitto | Needs.Npm | Needs.Recordings)]
    public async Task It_is_called_back_from_one_delivery_and_completes_another_across_a_crash()
    {
        await using var broker = await Mosquitto.StartAsync();
        using var probe = await Probe.ConnectAsync(broker.Port);
        await using var robot = await robots.StartAsync(broker.Url, "r1");
        await probe.Messages.WaitForAsync(heard => heard.Topic.EndsWith("/r1/state", StringComparison.Ordinal));
        await using (var platform = await StartAsync(Mapped, broker))
        {
            await probe.PublishAsync("ambientcare/h/sensors/ben/temperature", "38.6");
            await probe.Messages.WaitForAsync(
                heard => heard.Text.Contains("\"lastNodeId\":\"hall\"") && heard.Text.Contains("\"driving\":true"));
            await probe.PublishAsync("ambientcare/h/staff/residents/ben/presence", "away");
            Assert.Equal("failed", (await EndOfAsync(probe, "deliver")).Data.GetProperty("outcome").GetString());
            Assert.True((await EndOfAsync(probe, "cancel")).IsEvent(EventTypes.CommandDone));
            Assert.True((await EndOfAsync(probe, "return")).IsEvent(EventTypes.CommandDone));

            await probe.PublishAsync("ambientcare/h/sensors/ada/temperature", "38.6");
            await probe.Messages.WaitForAsync(
                heard => heard.Topic.EndsWith("/order", StringComparison.Ordinal) && heard.Text.Contains("room-1"));
        }

        await using var restarted = await StartAsync(Mapped, broker);
        var dose = await probe.WaitForEventAsync(EventTypes.MedicineGiven);
        Assert.Equal(("ada", "robot"), (dose.Json.GetProperty("subject").GetString(), dose.Data.GetProperty("source").GetString()));
        Assert.DoesNotContain(probe.Messages.Items, heard => heard.Text.Contains("errorLevel"));
        AssertValid(probe, "cancelOrder", "stateRequest", "stopCharging");
    }

    [FactWith(Needs.Mosquitto | Needs.Npm | Needs.Recordings)]
    public async Task It_delivers_with_no_routes_or_actions_in_the_home_file()
    {
        await using var broker = await Mosquitto.StartAsync();
        using var probe = await Probe.ConnectAsync(broker.Port);
        await using var platform = await StartAsync($"{Ward}devices: [{{ {Robot}, version: 2.0.0 }}]", broker);
        await using var robot = await robots.StartAsync(broker.Url, "r1");
        await probe.WaitForEventAsync(EventTypes.DeviceChanged);

        await probe.PublishAsync("ambientcare/h/sensors/ada/temperature", "38.6");
        Assert.True((await EndOfAsync(probe, "deliver")).IsEvent(EventTypes.CommandDone));
        AssertValid(probe, "stateRequest");
    }

    [FactWith(Needs.Mosquitto | Needs.Npm | Needs.Recordings)]
    public async Task Its_refusal_of_a_valid_order_of_version_2_1_goes_to_staff_and_counts_no_dose()
    {
        await using var broker = await Mosquitto.StartAsync();
        using var probe = await Probe.ConnectAsync(broker.Port);
        await using var platform = await StartAsync($"{Ward}devices: [{{ {Robot}, version: 2.1.0 }}]", broker);
        await using var robot = await robots.StartAsync(broker.Url, "r1");
        await probe.WaitForEventAsync(EventTypes.DeviceChanged);

        await probe.PublishAsync("ambientcare/h/sensors/ada/temperature", "38.6");
        await probe.Messages.WaitForAsync(heard => heard.IsEvent(EventTypes.AlertRaised) && heard.Text.Contains("validationError"));
        Assert.DoesNotContain(probe.Messages.Items, heard => heard.IsEvent(EventTypes.MedicineGiven));
        AssertValid(probe, "stateRequest");
    }

    public void Dispose() => folder.Dispose();

    private static Task<Heard> EndOfAsync(Probe probe, string action) => probe.Messages.WaitForAsync(heard =>
        (heard.IsEvent(EventTypes.CommandDone) || heard.IsEvent(EventTypes.CommandFailed))
            && heard.Data.GetProperty("action").GetString() == action);

    private static void AssertValid(Probe probe, params string[] instantActions)
    {
        foreach (var topic in new[] { "order", "instantActions" })
        {
            var schema = Schemas.Load(Checkout.Shared("vda5050", $"{topic}.schema"));
            var sent = probe.Messages.Items.Where(heard => heard.Topic == $"uagv/v2/acme/r1/{topic}").ToList();
            Assert.NotEmpty(sent);
            sent.ForEach(heard => schema.AssertAccepts(heard.Json, topic));
        }

        var instants = probe.Messages.Items.Where(heard => heard.Topic.EndsWith("/instantActions", StringComparison.Ordinal));
        Assert.Equal(
            instantActions,
            instants.Select(heard => $"{heard.Json.GetProperty("actions")[0].GetProperty("actionType")}").Distinct().Order());
    }

    private Task<RunningPlatform> StartAsync(string home, Mosquitto broker) =>
        RunningPlatform.StartAsync(folder.Write("home.yaml", home), folder.PathOf("data"), "--broker", broker.Url);
}
