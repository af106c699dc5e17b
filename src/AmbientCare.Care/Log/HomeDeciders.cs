using AmbientCare.Care.Alerts;
using AmbientCare.Care.Audit;
using AmbientCare.Care.Devices;
using AmbientCare.Care.Dispatch;
using AmbientCare.Care.HomeAssistant;
using AmbientCare.Care.Homes;
using AmbientCare.Care.Intake;
using AmbientCare.Care.Residents;
using AmbientCare.Care.Rooms;
using AmbientCare.Care.Rules;
using AmbientCare.Care.Vda5050;
using AmbientCare.Care.Webhooks;
using AmbientCare.Care.Zigbee;
using AmbientCare.Contracts;

namespace AmbientCare.Care.Log;

/// <summary>
/// How to make one decider from its saved state, or from nothing. A resident's also has their <paramref name="Resident"/>.
/// </summary>
public sealed record DeciderPlan(string Key, Func<SavedState?, Decider> Restore, Resident? Resident = null)
{
    /// <summary>A home may have thousands like it, and the state that it is made with may be stored before it starts.</summary>
    public bool IsOneOfMany { get; init; }
}

/// <summary>Every decider that a home has.</summary>
public static class HomeDeciders
{
    public static string KeyOf(Sensor sensor) => SensorIntake.KeyOf(sensor.Id);

    public static IReadOnlyList<DeciderPlan> Of(Home home, IHomeStore store, StoredHome stored)
    {
        var standing = new Lazy<List<CloudEvent>>(() => StandingEvents(store, stored.Marks.Followed));
        return
        [
            Plan<PlatformState>(PlatformWatch.Name, saved => new PlatformWatch(home, saved)),
            Plan<StrayState>(StrayMessages.Name, saved => new StrayMessages(home, saved)),
            Plan<AuditState>(AuditBatch.Taker, saved => new AuditTrail(home, saved)),
            Plan<DeskState>(AlertDesk.Name, saved => new AlertDesk(home, saved)),
            Plan<DispatchState>(Dispatcher.Name, saved => new Dispatcher(home, saved)),
            Plan<RoomsState>(RoomKeeper.Name, saved => new RoomKeeper(home, saved)),
            .. home.Rules.Select(rule => Plan<RuleState>(
                RuleRunner.KeyOf(rule.Name), saved => new RuleRunner(home, rule, saved, saved is { Left: false } ? [] : standing.Value))),
            .. home.Devices.Select(device => Plan<LinkState>(
                DeviceLink.KeyOf(device.Id), saved => new DeviceLink(home, device, ProtocolOf(home, device, saved?.Protocol), saved))),
            .. Outward(home, stored),
            .. home.Residents.Select(resident =>
                Plan<ResidentState>(ResidentCare.KeyOf(resident.Id), saved => new ResidentCare(home, resident, saved))
                    with { Resident = resident, IsOneOfMany = true }),
            .. home.Sensors.Select(sensor =>
                Plan<SensorState>(SensorIntake.KeyOf(sensor.Id), saved => new SensorIntake(home, sensor, saved))
                    with { IsOneOfMany = true }),
        ];
    }

    private static IDeviceProtocol ProtocolOf(Home home, Device device, ProtocolMemory? saved) => device.Protocol switch
    {
        RobotProfile robot => new Vda5050Protocol(home, device, robot, saved as RobotMemory),
        ZigbeeAddress address when device.Kind == DeviceKind.Light => new ZigbeeLight(address),
        ZigbeeAddress address => new ZigbeeThermostat(address, saved as ThermostatMemory),
        _ => new NativeProtocol(home.Topics, device.Id),
    };

    /// <summary>Those that tell other systems. Discovery that has been turned off still has its announcements to take back.</summary>
    private static IEnumerable<DeciderPlan> Outward(Home home, StoredHome stored)
    {
        foreach (var webhook in home.Webhooks)
            yield return Plan<OutboxState>(Outbox.KeyOf(webhook), saved => new Outbox(home, webhook, saved));
        if (home.Heartbeat is { } heartbeat)
            yield return Plan<ReceiverHealth>(Pulse.Name, saved => new Pulse(home, heartbeat, saved));
        if (home.Discovery is not null || stored.States.ContainsKey(Discovery.Name))
            yield return Plan<DiscoveryState>(Discovery.Name, saved => new Discovery(home, saved));
    }

    private static DeciderPlan Plan<TState>(string key, Func<TState?, Decider> make) where TState : class =>
        new(key, saved => make(saved?.Read<TState>()));

    /// <summary>The events, up to a place in the log, that started something which has not ended.</summary>
    private static List<CloudEvent> StandingEvents(IHomeStore store, long upTo) =>
    [
        .. from kind in EventCatalog.Kinds
           where kind.EndedBy is not null
           from entry in store.ReadAll(new LogQuery { Types = [kind.Type, kind.EndedBy!], Before = upTo + 1 })
           group entry by (kind.Type, entry.Event.Subject) into history
           let latest = history.MaxBy(entry => entry.Sequence)!
           where latest.Event.Type == history.Key.Type
           orderby latest.Sequence
           select latest.Event,
    ];
}
