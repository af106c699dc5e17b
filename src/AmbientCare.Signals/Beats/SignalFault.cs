namespace AmbientCare.Signals.Beats;

/// <summary>Why a stretch of waveform gives no beats.</summary>
public enum SignalFault
{
    None,
    Flat,
    Clipped,
    Noise,
}

public static class SignalFaults
{
    public static string? Reason(this SignalFault fault) => fault switch
    {
        SignalFault.Flat => "the signal is flat; check that the sensor is on and in contact",
        SignalFault.Clipped => "the signal is clipped at the ends of its range; lower the gain or refit the sensor",
        SignalFault.Noise => "the signal is noise, with no heartbeat to be seen in it; check the sensor's contact",
        _ => null,
    };
}
