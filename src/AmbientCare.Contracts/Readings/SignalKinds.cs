namespace AmbientCare.Contracts.Readings;

public static class SignalKinds
{
    /// <summary>A stream may use QoS 0 and is never stored. Every other signal should use QoS 1.</summary>
    public static bool IsStream(this Signal signal) => signal.IsWaveform() || signal is Signal.Rr or Signal.BleHr;

    public static bool IsWaveform(this Signal signal) => signal is Signal.Ecg or Signal.Ppg or Signal.Eda or Signal.Acc or Signal.Eeg;

    /// <summary>Heartbeats can be found in it.</summary>
    public static bool HasBeats(this Signal signal) => signal is Signal.Rr or Signal.BleHr or Signal.Ecg or Signal.Ppg;

    /// <summary>An observation that counts towards the resident's condition.</summary>
    public static bool IsVitalSign(this Signal signal) => signal is Signal.HeartRate or Signal.Spo2 or Signal.Temperature
        or Signal.Respiration or Signal.Systolic or Signal.Diastolic or Signal.Consciousness or Signal.Oxygen;
}
