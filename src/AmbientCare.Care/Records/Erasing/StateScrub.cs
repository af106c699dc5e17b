using System.Text.Json;
using System.Text.Json.Nodes;
using AmbientCare.Care.Devices;
using AmbientCare.Care.Dispatch;
using AmbientCare.Care.HomeAssistant;
using AmbientCare.Care.Homes;
using AmbientCare.Care.Intake;
using AmbientCare.Care.Log;
using AmbientCare.Care.Residents;
using AmbientCare.Care.Rooms;
using AmbientCare.Contracts;

namespace AmbientCare.Care.Records.Erasing;

/// <summary>
/// Takes a resident out of stored states. What is theirs alone goes. What belongs to a device stays, with their ids replaced, so that
/// its commands are still seen to an end and the room is still put back as it was.
/// </summary>
internal sealed class StateScrub(Home home, string resident, Traces traces)
{
    private const string Fixtures = $"{RoomKeeper.Name}/fixtures/";
    private const string Units = $"{Dispatcher.Name}/units/";

    /// <summary>The rules that hold some fixture for them.</summary>
    public static IEnumerable<string> RulesHoldingForNobody(IEnumerable<SavedState> scrubbed) => (
        from state in scrubbed
        where state.Key.StartsWith(Fixtures, StringComparison.Ordinal)
        from hold in state.Read<Fixture>()!.Holds
        where hold.Subject == Traces.Nobody
        select hold.Rule).Distinct();

    /// <summary>Null if all of it must go, and the same object if none of it need change.</summary>
    public SavedState? Apply(SavedState state)
    {
        bool IsUnder(string prefix) => state.Key.StartsWith(prefix, StringComparison.Ordinal);
        if (IsUnder(ResidentCare.KeyOf("")))
            return DeciderOf(state) == ResidentCare.KeyOf(resident) ? null : state;
        if (IsUnder(SensorIntake.KeyOf("")))
            return traces.Sensors.Contains(DeciderOf(state)[SensorIntake.KeyOf("").Length..]) ? null : state;
        if (state.Key == Discovery.Name)
            return Unannounced(state);

        var json = JsonNode.Parse(state.Json);
        if (state.Key.Split('/', 3) is [_, _, var row] && !IsUnder(Fixtures) && !IsUnder(Units)
            && (traces.IsTheirs(row) || traces.Concerns(json)))
        {
            return null;
        }

        var dropped = !IsUnder(DeviceLink.KeyOf("")) && traces.DropItems(json);
        return traces.Redact(json) || dropped
            ? new SavedState(state.Key, state.Position, JsonSerializer.SerializeToUtf8Bytes(json, Wire.Options))
            : state;
    }

    /// <summary>Where Home Assistant has been told of them, or would have been.</summary>
    public IEnumerable<string> Announcements(SavedState? discovery)
    {
        var ending = DeviceConfigs.TopicOf(prefix: "", home, resident);
        return (discovery?.Read<DiscoveryState>()!.Announced ?? []).Where(topic => topic.EndsWith(ending, StringComparison.Ordinal))
            .Union(home.Discovery is { } settings ? [DeviceConfigs.TopicOf(settings.Prefix, home, resident)] : []);
    }

    private static string DeciderOf(SavedState state) => state.Key.Split('/')[0];

    private SavedState Unannounced(SavedState discovery)
    {
        var announced = discovery.Read<DiscoveryState>()!.Announced;
        return announced.Except(Announcements(discovery)) is var others && others.Count < announced.Count
            ? SavedState.Of(discovery.Key, discovery.Position, new DiscoveryState(others))
            : discovery;
    }
}
