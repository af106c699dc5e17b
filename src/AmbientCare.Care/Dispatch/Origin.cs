using System.Collections.Immutable;
using System.Text.Json;
using AmbientCare.Care.Alerts;
using AmbientCare.Care.Devices;
using AmbientCare.Care.Log;
using AmbientCare.Contracts;
using AmbientCare.Contracts.Alerts;
using AmbientCare.Contracts.Devices;

namespace AmbientCare.Care.Dispatch;

/// <summary>The event and the rule behind a piece of work, which every command and alert that comes of it names.</summary>
internal sealed record Origin(About About, string Event, string Rule)
{
    /// <summary>Logs a command for the device's link to send, and gives its id.</summary>
    public string Command(Step step, string device, string action, IReadOnlyDictionary<string, JsonElement>? args = null)
    {
        args ??= ImmutableDictionary<string, JsonElement>.Empty;
        var command = new DeviceCommand(step.NewId(), action, args, Event, Rule, step.Now + CommandTimes.ToAccept(action));
        step.Emit(EventTypes.CommandIssued, About with { Subject = device }, command);
        return command.Id;
    }

    public void CallStaff(Step step, Priority priority, string cause, string message, string? detail = null) =>
        step.Emit(EventTypes.AttentionNeeded, About, new AttentionNeeded(priority, cause, message, Event, Rule) { Detail = detail });

    public void ReleaseStaff(Step step, string cause, string? detail = null) =>
        step.Emit(EventTypes.AttentionWithdrawn, About, new AttentionWithdrawn(cause, Rule, detail));
}
