namespace AmbientCare.Contracts.Readings;

/// <summary>What a reading measures. <see cref="SignalNames"/> gives the names used in topics and files.</summary>
public enum Signal
{
    Rr,
    Ecg,
    Ppg,
    Eda,
    Acc,
    Eeg,
    BleHr,
    HeartRate,
    Spo2,
    Temperature,
    Respiration,
    Systolic,
    Diastolic,
    Consciousness,
    Oxygen,
    Bed,
    Seat,
    Call,
    Location,
    Door,
    Occupancy,
    Battery,
    Contact,
}
