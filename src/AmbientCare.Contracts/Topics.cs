using AmbientCare.Contracts.Readings;

namespace AmbientCare.Contracts;

/// <summary>The MQTT topics of one home. Pass <c>+</c> for any part to make a filter.</summary>
public sealed class Topics(string home)
{
    public string Root { get; } = $"ambientcare/{home}";

    /// <summary>Retained: <c>online</c> or <c>offline</c>.</summary>
    public string Status => $"{Root}/status";

    /// <summary>Retained: the most urgent open alerts, and how many there are.</summary>
    public string OpenAlerts => $"{Root}/alerts";

    public string Reading(string sensor, Signal signal) => Reading(sensor, signal.Name());

    public string Reading(string sensor, string signal) => $"{Root}/sensors/{sensor}/{signal}";

    public string Event(string type, string subject) => $"{Root}/events/{type}/{subject}";

    public string ResidentState(string resident) => $"{Root}/residents/{resident}/state";

    public string Commands(string device) => $"{Root}/devices/{device}/commands";

    public string Replies(string device) => $"{Root}/devices/{device}/replies";

    public string DeviceState(string device) => $"{Root}/devices/{device}/state";

    /// <summary>From staff. <paramref name="verb"/> is acknowledge, resolve, shelve, approve or decline.</summary>
    public string AlertRequest(string alert, string verb) => $"{Root}/staff/alerts/{alert}/{verb}";

    /// <summary>From staff. <paramref name="what"/> is presence, dose, rating, observations, pause, resume or comfort.</summary>
    public string ResidentRequest(string resident, string what) => $"{Root}/staff/residents/{resident}/{what}";
}
