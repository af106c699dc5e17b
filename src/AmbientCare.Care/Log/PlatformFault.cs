using AmbientCare.Care.Homes;
using AmbientCare.Contracts;

namespace AmbientCare.Care.Log;

/// <summary>
/// The data of <c>platform.fault</c> and <c>platform.recovered</c>. <paramref name="Part"/> is broker, broker-access, store,
/// home-file or a decider's key.
/// </summary>
public sealed record PlatformFault(string Part, string Reason)
{
    public const string Broker = "broker";
    public const string Access = "broker-access";
    public const string Store = "store";
    public const string HomeFile = "home-file";

    public static void Report(Step step, Home home, string part, string reason) =>
        step.Emit(EventTypes.PlatformFault, new About(home.Id), new PlatformFault(part, reason));
}

/// <summary>A part of the platform has stopped working, for a <paramref name="Reason"/>, or without one works again.</summary>
public sealed record PartStatus(string Part, string? Reason) : IHandover;
