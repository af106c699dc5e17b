using System.Text.Json;
using AmbientCare.Care.Devices;
using AmbientCare.Contracts.Devices;

namespace AmbientCare.Care.Zigbee;

/// <summary>The key under which this model reports its set point.</summary>
internal sealed record ThermostatMemory(string Setpoint) : ProtocolMemory;

/// <summary>
/// A thermostat or radiator valve. Models differ in the key of the set point, so both are sent until it has shown its own.
/// </summary>
internal sealed class ZigbeeThermostat(ZigbeeAddress address, ThermostatMemory? saved) : ZigbeeProtocol(address)
{
    private static readonly string[] Setpoints = ["occupied_heating_setpoint", "current_heating_setpoint"];

    private ThermostatMemory? model = saved;

    public override ProtocolMemory? Memory => model;

    protected override IReadOnlyDictionary<string, object> Encode(DeviceCommand command) => Setpoints
        .Where(key => key == (model?.Setpoint ?? key) && Argument(command, "celsius") is not null)
        .ToDictionary(key => key, _ => (object)(Math.Round(Argument(command, "celsius")!.Value * 2) / 2));

    protected override DeviceState Decode(JsonElement json)
    {
        if (Setpoints.FirstOrDefault(key => json.At(key).Number() is not null) is not { } key)
            return new DeviceState();
        model = new ThermostatMemory(key);
        return new DeviceState { Celsius = json.At(key).Number() };
    }

    /// <summary>Some valves move in whole degrees, but so near a value counts only once it has been told twice.</summary>
    protected override bool Confirms(DeviceState state, OpenCommand open) =>
        Argument(open.Command, "celsius") is not { } wanted
        || (state.Celsius is { } shown && Math.Abs(shown - wanted) <= (open.Tries > 1 ? 0.75 : 0.25));
}
