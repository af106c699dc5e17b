using AmbientCare.Care.Bus;
using AmbientCare.Contracts.Devices;

namespace AmbientCare.Care.Devices;

/// <summary>What a message from a device says: answers to commands, and whatever part of its state it gives.</summary>
internal sealed record DeviceReport(IReadOnlyList<DeviceReply> Replies, DeviceState? State = null);

/// <summary>Translates between the platform's commands and the topics and payloads that one device speaks.</summary>
internal interface IDeviceProtocol
{
    IEnumerable<string> Filters { get; }

    /// <summary>Called for each try of a command.</summary>
    IEnumerable<BusMessage> Encode(DeviceCommand command, DateTimeOffset now);

    /// <exception cref="Intake.RefusedException">The message makes no sense.</exception>
    DeviceReport Decode(BusMessage message, IReadOnlyList<DeviceCommand> open);
}
