using System.Text.Json;
using AmbientCare.Care.Bus;
using AmbientCare.Care.Devices;
using AmbientCare.Contracts;
using AmbientCare.Contracts.Devices;

namespace AmbientCare.Care.Zigbee;

/// <summary>A device behind Zigbee2MQTT. There are no replies: a state that matches a command confirms it.</summary>
internal abstract class ZigbeeProtocol(ZigbeeAddress address) : IDeviceProtocol
{
    private Reachability reachability = new();

    public IEnumerable<string> Filters => address.Filters;

    public virtual ProtocolMemory? Memory => null;

    /// <summary>The key to ask for so that the device reports, if it is one that is always listening.</summary>
    protected virtual string? KeyToGet => null;

    /// <summary>The bridge retains no state unless told to, and an undo needs to know how the room was.</summary>
    public void Connected(Exchange exchange)
    {
        if (KeyToGet is { } key)
            exchange.Step.Send(new BusMessage($"{address.Topic}/get", Wire.Encode(new Dictionary<string, string> { [key] = "" })));
    }

    public void Send(DeviceCommand command, Exchange exchange) =>
        exchange.Step.Send(new BusMessage($"{address.Topic}/set", Wire.Encode(Encode(command))));

    public void Receive(BusMessage message, Exchange exchange)
    {
        if (message.Payload.Length == 0)
            return;
        reachability = reachability.After(message, address);
        var state = new DeviceState { Online = reachability.Obstacle() is null };
        if (message.Topic == address.Topic)
        {
            var json = ForeignJson.ParseObject(message.Payload);
            state = Decode(json) with { Online = message.Retained ? null : state.Online, Battery = json.At("battery").Number() };
            var confirmed = exchange.Open.Where(open => !message.Retained && open.Tries > 0 && Confirms(state, open));
            exchange.Answers.AddRange(confirmed.Select(open => new Answer(open.Command.Id, CommandOutcome.Done)));
        }

        exchange.State = state;
    }

    protected static double? Argument(DeviceCommand command, string name) => command.Args.GetValueOrDefault(name).Number();

    protected abstract IReadOnlyDictionary<string, object> Encode(DeviceCommand command);

    protected abstract DeviceState Decode(JsonElement json);

    protected abstract bool Confirms(DeviceState state, OpenCommand open);
}
