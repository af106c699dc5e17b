using System.Text.Json;

namespace AmbientCare.Contracts.Devices;

/// <summary>
/// Something for a device to do. It is repeated under the same <paramref name="Id"/> until the device replies, and must not be
/// started after <paramref name="Expires"/>. <paramref name="Cause"/> is the id of the event that set off <paramref name="Rule"/>.
/// </summary>
public sealed record DeviceCommand(
    string Id, string Action, IReadOnlyDictionary<string, JsonElement> Args, string Cause, string Rule, DateTimeOffset Expires);

public enum ReplyStatus
{
    Accepted,
    Done,
    Failed,
}

/// <summary>A device's answer to the command with this <paramref name="Id"/>.</summary>
public sealed record DeviceReply(string Id, ReplyStatus Status, string? Reason = null);

/// <summary>The <c>action</c> of every command.</summary>
public static class DeviceActions
{
    public const string Deliver = "deliver";
    public const string Visit = "visit";
    public const string Approach = "approach";
    public const string Assist = "assist";
    public const string Return = "return";
    public const string Cancel = "cancel";
    public const string Ease = "ease";
    public const string Restore = "restore";
    public const string Set = "set";
}
