namespace AmbientCare.Care.Intake;

internal enum RefusalCause
{
    Malformed,
    Oversized,
    NonFinite,
    Implausible,
    Future,
    UnknownSensor,
    UnknownSignal,
    Overload,
}

/// <summary>
/// The data of <c>reading.refused</c>. <paramref name="Count"/> readings were refused for this cause since the last such event, and
/// <paramref name="Total"/> since the platform started; the rest describes the latest.
/// </summary>
internal sealed record Refusal(RefusalCause Cause, string Reason, string Sensor, string Signal, long Count, long Total);

internal sealed class RefusedException(RefusalCause cause, string reason) : Exception(reason)
{
    public RefusalCause Cause => cause;
}
