using System.Text.Json.Serialization;
using AmbientCare.Care.Bus;
using AmbientCare.Care.Log;
using AmbientCare.Care.Vda5050;
using AmbientCare.Care.Zigbee;
using AmbientCare.Contracts.Devices;

namespace AmbientCare.Care.Devices;

/// <summary>Translates between the platform's commands and the topics and payloads that one device speaks.</summary>
internal interface IDeviceProtocol
{
    IEnumerable<string> Filters { get; }

    /// <summary>What must survive a restart. It is stored with the link's own state.</summary>
    ProtocolMemory? Memory => null;

    /// <summary>When it next needs <see cref="Wake"/>.</summary>
    DateTimeOffset? Deadline => null;

    /// <summary>Called for each try of a command.</summary>
    void Send(DeviceCommand command, Exchange exchange);

    /// <exception cref="Intake.RefusedException">The message makes no sense.</exception>
    void Receive(BusMessage message, Exchange exchange);

    void Connected(Exchange exchange)
    {
    }

    void Wake(Exchange exchange)
    {
    }
}

[JsonPolymorphic(TypeDiscriminatorPropertyName = "protocol")]
[JsonDerivedType(typeof(RobotMemory), "vda5050")]
[JsonDerivedType(typeof(ThermostatMemory), "zigbee2mqtt")]
internal abstract record ProtocolMemory;

/// <summary>What a device has said of a command. Without an <paramref name="Outcome"/>, that it has accepted it.</summary>
internal sealed record Answer(string Command, CommandOutcome? Outcome = null, string? Reason = null);

/// <summary>One turn of a protocol: the commands that are open, and what it finds out for the link.</summary>
internal sealed class Exchange(Step step, IReadOnlyList<OpenCommand> open)
{
    public Step Step => step;

    public IReadOnlyList<OpenCommand> Open => open;

    public List<Answer> Answers { get; } = [];

    /// <summary>Whatever part of its state the device gave.</summary>
    public DeviceState? State { get; set; }
}
