namespace AmbientCare.Platform.Tests.Access;

/// <summary>Every kind of topic, and which of the <see cref="Cast"/> may publish and read there.</summary>
internal static class TopicTable
{
    private const string Oak = "ambientcare/oak";
    private const string Staff = "administrator nurse carer";
    private const string Admin = "administrator";

    public static IReadOnlyList<(string Topic, string Publishers, string Readers)> Rows { get; } =
    [
        ($"{Oak}/sensors/ada-button/call", "sensor", Admin),
        ($"{Oak}/sensors/ada-button/call/more", "", Admin),
        ($"{Oak}/sensors/ben-button/call", "", Admin),
        ($"{Oak}/events/resident.called/ada", "", $"{Staff} integrator"),
        ($"{Oak}/events/stress.assessed/ada", "", Staff),
        ($"{Oak}/residents/ada/state", "", $"{Staff} assistant"),
        ($"{Oak}/alerts", "", $"{Staff} assistant"),
        ($"{Oak}/status", "", $"{Staff} assistant"),
        ($"{Oak}/devices/robot-1/commands", "", $"{Admin} device"),
        ($"{Oak}/devices/robot-1/replies", "device", Admin),
        ($"{Oak}/devices/robot-1/state", "device", Staff),
        ($"{Oak}/devices/rail-1/commands", "", Admin),
        ($"{Oak}/devices/rail-1/replies", "", Admin),
        ($"{Oak}/devices/rail-1/state", "", Staff),
        ($"{Oak}/staff/alerts/a1/acknowledge", Staff, Admin),
        ($"{Oak}/staff/alerts/a1/resolve", Staff, Admin),
        ($"{Oak}/staff/alerts/a1/shelve", Staff, Admin),
        ($"{Oak}/staff/alerts/a1/approve", "nurse", Admin),
        ($"{Oak}/staff/alerts/a1/decline", "nurse", Admin),
        ($"{Oak}/staff/residents/ada/observations", Staff, Admin),
        ($"{Oak}/staff/residents/ada/rating", Staff, Admin),
        ($"{Oak}/staff/residents/ada/dose", Staff, Admin),
        ($"{Oak}/staff/residents/ada/presence", Staff, Admin),
        ($"{Oak}/staff/residents/ada/pause", Staff, Admin),
        ($"{Oak}/staff/residents/ada/resume", Staff, Admin),
        ($"{Oak}/staff/residents/ada/comfort", Staff, Admin),
        ($"{Oak}/staff/residents/ada/anything-else", "", Admin),
        ("ambientcare/elm/sensors/ada-button/call", "neighbour", "neighbour"),
        ("ambientcare/elm/events/resident.called/ada", "", "neighbour"),
        ("ambientcare/elm/devices/robot-1/commands", "", "neighbour"),
        ("ambientcare/elm/staff/alerts/a1/approve", "neighbour", "neighbour"),
        ("uagv/v2/acme/r1/order", "", "agv"),
        ("uagv/v2/acme/r1/instantActions", "", "agv"),
        ("uagv/v2/acme/r1/state", "agv", ""),
        ("uagv/v2/acme/r1/connection", "agv", ""),
        ("uagv/v2/acme/r1/visualization", "agv", ""),
        ("uagv/v2/acme/r1/factsheet", "agv", ""),
        ("uagv/v2/acme/r2/order", "", "neighbour"),
        ("uagv/v2/acme/r2/state", "neighbour", ""),
        ("zigbee2mqtt/bed lamp", "bridge", ""),
        ("zigbee2mqtt/bed lamp/availability", "bridge", ""),
        ("zigbee2mqtt/bed lamp/set", "", "bridge"),
        ("zigbee2mqtt/bed lamp/get", "", "bridge"),
        ("zigbee2mqtt/hall/cord", "bridge", ""),
        ("zigbee2mqtt/bridge/state", "bridge", ""),
        ("homeassistant/device/ambientcare_oak_ada/config", "", "assistant"),
        ("homeassistant/status", "assistant", ""),
        ("ambientcare/nowhere/status", "", ""),
        ("elsewhere", "", ""),
        ("$SYS/broker/version", "", ""),
    ];

    public static IEnumerable<string> PublishedBy(string who) =>
        Rows.Where(row => row.Publishers.Split(' ').Contains(who)).Select(row => row.Topic);

    public static IEnumerable<string> ReadBy(string who) =>
        Rows.Where(row => row.Readers.Split(' ').Contains(who)).Select(row => row.Topic);
}
