using System.Text.Json;
using AmbientCare.Care.Devices;
using AmbientCare.Contracts;
using AmbientCare.Contracts.Devices;

namespace AmbientCare.Care.Tests.Equipment;

/// <summary>Stands in for the dispatcher and the room keeper at a device's bench.</summary>
internal static class Commanding
{
    public static void Command(this Bench bench, string id, string action, object args)
    {
        var named = Wire.ToElement(args).Deserialize<Dictionary<string, JsonElement>>()!;
        bench.Follow(
            EventTypes.CommandIssued,
            "device",
            new DeviceCommand(id, action, named, "cause", "rule", bench.Now + CommandTimes.ToAccept(action)));
    }

    /// <summary>Null while the command is open.</summary>
    public static CommandNews? EndOf(this Bench bench, string id) => bench.Events
        .Where(happened => happened.Type is EventTypes.CommandDone or EventTypes.CommandFailed)
        .Select(happened => happened.DataAs<CommandNews>()).SingleOrDefault(news => news.Command == id);

    public static DeviceState State(this Bench bench) => bench.Told(EventTypes.DeviceChanged).Last().DataAs<DeviceState>();
}
