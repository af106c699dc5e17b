using AmbientCare.Contracts.Devices;

namespace AmbientCare.Care.Devices;

/// <summary>How long a device has to answer each kind of command.</summary>
internal static class CommandTimes
{
    /// <summary>From issue to <c>expires</c>. A handrail that sets off late is no use, and a late push is a danger.</summary>
    public static TimeSpan ToAccept(string action) => TimeSpan.FromSeconds(action switch
    {
        DeviceActions.Assist => 10,
        DeviceActions.Cancel => 15,
        DeviceActions.Approach => 30,
        _ => 60,
    });

    /// <summary>From <c>accepted</c> to <c>done</c>.</summary>
    public static TimeSpan ToFinish(string action) => TimeSpan.FromMinutes(action switch
    {
        DeviceActions.Deliver or DeviceActions.Visit or DeviceActions.Return => 10,
        DeviceActions.Approach => 5,
        DeviceActions.Cancel => 0.5,
        _ => 2,
    });

    /// <summary>2, 4, 8 and then 16 seconds.</summary>
    public static TimeSpan BeforeRetry(int tries) => TimeSpan.FromSeconds(1 << Math.Min(tries, 4));
}
