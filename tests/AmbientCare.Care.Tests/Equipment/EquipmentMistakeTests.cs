using AmbientCare.Care.Devices;

namespace AmbientCare.Care.Tests.Equipment;

public class EquipmentMistakeTests
{
    [Theory]
    [InlineData("paths: [[store, room-1]]",
        "3:18: no path leads from 'store' to 'room-2'. Add one, or keep robots out with 'closed: [room-2]'.")]
    [InlineData("paths: [[store, room-1]], one-way: [[room-1, room-2]]", "no path leads from 'room-2' to 'store'")]
    [InlineData("paths: [[store, room-1, rom-2]]", "Did you mean 'room-2'?")]
    [InlineData("paths: [[store, room-1, room-2], [store]]", "a path joins two or more nodes")]
    [InlineData("closed: [store]", "'store' is closed to robots, but r parks or collects there")]
    [InlineData("nodes: [{ id: a }]", "lacks 'position'")]
    [InlineData("nodes: [{ id: a, position: [1, 1] }, { id: a, position: [2, 2] }]", "listed twice")]
    [InlineData("nodes: [{ id: store, position: [1, 1], room: room-1 }]", "has the id of one room and stands in another")]
    [InlineData("nodes: [{ id: a, position: [1, 1], room: store }, { id: store, position: [2, 2] }]", "already has a node to stop at")]
    public void A_route_mistake_is_given_with_its_place_and_fix(string routes, string expected) =>
        Assert.Contains(expected, Bench.MistakesIn(RobotBench.Home("", $"routes: {{ {routes} }}\n")));

    [Theory]
    [InlineData("devices: [{ id: d, kind: robot, room: store, protocol: vda5050, serial: a }]", "lacks 'manufacturer'")]
    [InlineData("devices: [{ id: d, kind: robot, room: store, protocol: vda5050, manufacturer: a/b, serial: a }]",
        "cannot be part of a topic")]
    [InlineData("devices: [{ id: d, kind: robot, room: store, protocol: vda5050, manufacturer: a, serial: a, version: 3.0.0 }]",
        "Use 2.0.0 or 2.1.0")]
    [InlineData("devices: [{ id: d, kind: handrail, room: store, protocol: vda5050, manufacturer: a, serial: a }]", "for robots only")]
    [InlineData("devices: [{ id: d, kind: robot, room: store, protocol: vda505 }]", "Did you mean 'vda5050'?")]
    [InlineData("devices: [{ id: d, kind: robot, room: store, serial: a }]", "'serial' goes with 'protocol: vda5050'")]
    [InlineData("devices: [{ id: d, kind: speaker, room: store, protocol: zigbee2mqtt, name: a }]", "lights and climate only")]
    [InlineData("devices: [{ id: d, kind: light, room: store, protocol: zigbee2mqtt, name: 'a/#' }]", "cannot be part of a topic")]
    [InlineData("devices: [{ id: d, kind: light, room: store, protocol: zigbee2mqtt, name: a/set }]", "friendly name alone")]
    [InlineData("devices: [{ id: d, kind: light, room: store, protocol: zigbee2mqtt, name: zigbee2mqtt/a }]", "Leave out 'zigbee2mqtt/'")]
    [InlineData("devices: [&a { id: d, kind: light, room: store, protocol: zigbee2mqtt, name: a }, { <<: *a, id: e }]",
        "also at zigbee2mqtt/a")]
    [InlineData("sensors: [{ id: s, room: store, signals: [rr], protocol: zigbee2mqtt, name: a }]", "'rr' is not read from Zigbee2MQTT")]
    [InlineData("webhooks: [{ id: w }]", "lacks 'url'")]
    [InlineData("webhooks: [{ id: w, url-env: A, notify: nruse }]", "Did you mean 'nurse'?")]
    [InlineData("webhooks: [{ id: w, url: 'file:///etc/passwd' }]", "is not a web address")]
    [InlineData("heartbeat: { url-env: A, every: 0s }", "too short")]
    [InlineData("home-assistant: { prefix: a/+ }", "cannot be part of a topic")]
    public void An_equipment_mistake_is_given_with_its_fix(string yaml, string expected) =>
        Assert.Contains(expected, Bench.MistakesIn(RobotBench.Rooms + yaml));

    [Theory]
    [InlineData("url-env: A, secret: hunter2")]
    [InlineData("url-env: A, token: hunter2")]
    [InlineData("url-env: A, secret-env: hunter2")]
    [InlineData("url-env: 'https://example.org/hunter2'")]
    [InlineData("url: 'https://me:hunter2@example.org'")]
    public void A_secret_in_the_file_is_refused_without_being_printed(string keys)
    {
        var mistakes = Bench.MistakesIn($"home: h\nwebhooks: [{{ id: w, {keys} }}]");
        Assert.Contains("environment variable", mistakes);
        Assert.DoesNotContain("hunter2", mistakes);
    }

    [Fact]
    public void A_job_in_a_closed_room_fails_at_once()
    {
        var robot = new RobotBench(routes: "routes: { paths: [[store, room-1]], closed: [room-2] }\n");
        robot.Deliver(room: "room-2");
        Assert.Equal((CommandOutcome.Unsent, "no route leads to room-2"), (robot.Link.EndOf("d")?.Outcome, robot.Link.EndOf("d")?.Reason));
    }
}
