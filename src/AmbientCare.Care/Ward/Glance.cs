using AmbientCare.Care.Alerts;
using AmbientCare.Care.Dispatch;
using AmbientCare.Care.Homes;
using AmbientCare.Care.Intake;
using AmbientCare.Care.Residents;
using AmbientCare.Contracts.Alerts;

namespace AmbientCare.Care.Ward;

/// <summary>A running home at one moment. Its deciders' states are immutable, so looking at them holds nothing up.</summary>
public sealed record Glance(Home Home, DateTimeOffset Now, Func<string, object?> SnapshotOf, Func<string, DateTimeOffset?> LastHeard)
{
    private static readonly ResidentState Unknown = new();

    internal IEnumerable<Alert> OpenAlerts => (SnapshotOf(AlertDesk.Name) as DeskState)?.Open.Values ?? [];

    internal DispatchState Dispatch => SnapshotOf(Dispatcher.Name) as DispatchState ?? new();

    internal ResidentState StateOf(Resident resident) => SnapshotOf(ResidentCare.KeyOf(resident.Id)) as ResidentState ?? Unknown;

    internal SensorState? StateOf(Sensor sensor) => SnapshotOf(SensorIntake.KeyOf(sensor.Id)) as SensorState;
}
