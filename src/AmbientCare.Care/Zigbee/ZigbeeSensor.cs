using System.Collections.Immutable;
using System.Security.Cryptography;
using System.Text.Json;
using AmbientCare.Care.Bus;
using AmbientCare.Care.Devices;
using AmbientCare.Care.Homes;
using AmbientCare.Care.Intake;
using AmbientCare.Contracts.Readings;

namespace AmbientCare.Care.Zigbee;

/// <summary>Besides its <paramref name="Reach"/>: when the platform first listened to it, and digests of the presses last seen.</summary>
internal sealed record ZigbeeMemory(Reachability Reach, DateTimeOffset? ListeningSince, ImmutableList<long> Seen, long? SeenRetained);

/// <summary>
/// What a message says: readings, and that the sensor is alive or what <paramref name="Obstacle"/> cuts it off, if either.
/// </summary>
internal sealed record ZigbeeNews(IReadOnlyList<Arrival> Readings, string? Obstacle, bool IsAlive);

/// <summary>Turns the state of a Zigbee button, or occupancy or contact sensor, into readings.</summary>
internal sealed class ZigbeeSensor(Sensor sensor, ZigbeeAddress address, ZigbeeMemory? saved)
{
    public static readonly Signal[] Signals = [Signal.Call, Signal.Door, Signal.Occupancy, Signal.Bed, Signal.Seat, Signal.Battery];

    private const int PressesRemembered = 16;
    private const double LowBatteryPercent = 10;
    private static readonly TimeSpan RetainedStateArrives = TimeSpan.FromSeconds(10);
    private static readonly TimeSpan LongestPress = TimeSpan.FromSeconds(30);

    private DateTimeOffset? pressedAt;

    public IEnumerable<string> Filters => address.Filters;

    public ZigbeeMemory Memory { get; private set; } = saved ?? new(new Reachability(), null, [], null);

    public void Connected(DateTimeOffset now) => Memory = Memory with { ListeningSince = Memory.ListeningSince ?? now };

    /// <summary>The signal to name if a message is refused. What cannot be read from a button may have been a call.</summary>
    public string NameOf(BusMessage message) => message.Topic != address.Topic ? "availability"
        : sensor.Signals.Contains(Signal.Call) ? Signal.Call.Name() : "state";

    /// <summary>Takes any message on its <see cref="Filters"/>. A call is among the readings only if it may be a new one.</summary>
    /// <exception cref="RefusedException">The message makes no sense.</exception>
    public ZigbeeNews Receive(BusMessage message, DateTimeOffset now)
    {
        var (before, isState) = (Memory.Reach.Obstacle(), message.Topic == address.Topic && message.Payload.Length > 0);
        var readings = isState ? Translate(message, now) : [];
        var pressedJustNow = !message.Retained && readings.Exists(arrival => arrival.Reading.Signal == Signal.Call);
        if (message.Payload.Length > 0)
            Memory = Memory with { Reach = pressedJustNow ? new Reachability() : Memory.Reach.After(message, address) };
        var obstacle = Memory.Reach.Obstacle();
        return new ZigbeeNews(readings, obstacle, IsAlive: obstacle is null && (before is not null || (isState && !message.Retained)));
    }

    private List<Arrival> Translate(BusMessage message, DateTimeOffset now)
    {
        var json = ForeignJson.ParseObject(message.Payload);
        var (closed, occupied) = (json.At("contact").Flag(), json.At("occupancy").Flag() ?? json.At("presence").Flag());
        // A pressure mat is wired across a contact sensor, and closes it.
        (Signal Signal, bool? Value)[] flags =
            [(Signal.Door, !closed), (Signal.Occupancy, occupied), (Signal.Bed, closed ?? occupied), (Signal.Seat, closed ?? occupied)];
        List<Arrival> arrivals =
        [
            .. from flag in flags
               where flag.Value is not null && sensor.Signals.Contains(flag.Signal)
               select new Arrival(new FlagReading(flag.Signal, now, flag.Value!.Value), Timed: false),
        ];
        if (Battery(json) is { } percent)
            arrivals.Add(new Arrival(new NumberReading(Signal.Battery, now, percent), Timed: false));
        if (sensor.Signals.Contains(Signal.Call) && IsPress(json, now) && IsNew(message, now))
            arrivals.Insert(0, new Arrival(new FlagReading(Signal.Call, LastSeen(json) ?? now, true), Timed: LastSeen(json) is not null));
        return arrivals;
    }

    /// <summary>Some report only whether it is low, and some say that it is while they still show a high figure.</summary>
    private static double? Battery(JsonElement json) => (json.At("battery").Number(), json.At("battery_low").Flag()) switch
    {
        (var percent, true) => Math.Clamp(percent ?? LowBatteryPercent, 0, LowBatteryPercent),
        ({ } percent, _) => Math.Clamp(percent, 0, 100),
        (null, false) => 100,
        _ => null,
    };

    /// <summary>The bridge adds it if asked to, in ISO 8601 or as milliseconds since 1970.</summary>
    private static DateTimeOffset? LastSeen(JsonElement json) => json.At("last_seen").Number() is { } epochMs
        ? epochMs is > 0 and < 1e14 ? DateTimeOffset.FromUnixTimeMilliseconds((long)epochMs) : null
        : json.At("last_seen").Text() is not (null or "?") ? ReadingParser.TimeOf(json.At("last_seen")) : null;

    /// <summary>Letting go is no second call, but it is a call if the press itself was lost.</summary>
    private bool IsPress(JsonElement json, DateTimeOffset now)
    {
        if (new[] { json.At("action").Text(), json.At("click").Text() }.FirstOrDefault(text => text is { Length: > 0 }) is not { } action)
            return false;
        if (address.Actions.Count > 0)
            return address.Actions.Contains(action);
        var isRelease = action.EndsWith("release", StringComparison.Ordinal);
        var followsPress = now - pressedAt < LongestPress;
        pressedAt = isRelease ? null : now;
        return !(isRelease && followsPress);
    }

    /// <summary>
    /// Two live presses may be alike to the byte, so each is new. A retained one is new only if it came while the platform was away:
    /// it had listened before, and never saw this.
    /// </summary>
    private bool IsNew(BusMessage message, DateTimeOffset now)
    {
        var digest = BitConverter.ToInt64(SHA256.HashData(message.Payload));
        var known = Memory.SeenRetained == digest || Memory.Seen.Contains(digest);
        Memory = message.Retained
            ? Memory with { SeenRetained = digest }
            : Memory with { Seen = [.. Memory.Seen.Remove(digest).TakeLast(PressesRemembered - 1), digest] };
        return !message.Retained || (!known && now - Memory.ListeningSince > RetainedStateArrives);
    }
}
