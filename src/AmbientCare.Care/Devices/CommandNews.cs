namespace AmbientCare.Care.Devices;

internal enum CommandOutcome
{
    Done,

    /// <summary>The device said that it did not do it.</summary>
    Failed,

    /// <summary>Called off or superseded, with no word from the device of how far it had got.</summary>
    Cancelled,

    /// <summary>The device did not answer in time.</summary>
    Expired,

    /// <summary>It ended before it was ever published.</summary>
    Unsent,

    /// <summary>It has ended, and the device's word leaves open whether it was done.</summary>
    Unknown,
}

/// <summary>The data of <c>command.accepted</c>, which has no outcome, and of <c>command.done</c> and <c>command.failed</c>.</summary>
internal sealed record CommandNews(
    string Command, string Action, string Cause, string Rule, CommandOutcome? Outcome = null, string? Reason = null);
