using AmbientCare.Care.Homes;
using AmbientCare.Care.Vda5050;
using AmbientCare.Simulation.Steps;

namespace AmbientCare.Simulation.Household.Devices;

/// <summary>The far end of one device's protocol. It is only ever called on the agenda.</summary>
internal interface ISimulatedDevice : IAsyncDisposable
{
    void Apply(ChangeDevice step);

    /// <summary>Night has fallen or ended.</summary>
    void DayTurns(bool isNight);
}

internal static class SimulatedDevices
{
    /// <summary>A connected counterpart for the device, or null where there is none for its protocol.</summary>
    public static ISimulatedDevice? For(Device device, Premises premises, IReadOnlyDictionary<string, Person> people) => device switch
    {
        { Protocol: RobotProfile profile } => new Vda5050Robot(device, profile, premises),
        { Protocol: not null } => null,
        { Kind: DeviceKind.Robot } => new SimulatedVehicle(device, premises),
        { Kind: DeviceKind.Handrail } => new SimulatedHandrail(device, premises, people),
        _ => new SimulatedFixture(device, premises),
    };
}
