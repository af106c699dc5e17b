using AmbientCare.Contracts.Devices;

namespace AmbientCare.Simulation.Household.Devices;

/// <summary>What a simulated device really did, whether or not it could tell anybody.</summary>
public abstract record Deed(string Device);

/// <summary>It took up a job, and dropped the one that it was <paramref name="Holding"/>, if any.</summary>
public sealed record JobBegun(string Device, DeviceCommand Job, DeviceCommand? Holding) : Deed(Device);

public sealed record JobEnded(string Device, DeviceCommand Job, bool Done) : Deed(Device);

/// <summary>It is now like this. The state is good only until the listener returns.</summary>
public sealed record StateReached(string Device, object State) : Deed(Device);
