using AmbientCare.Care.Yaml;
using AmbientCare.Contracts.Readings;

namespace AmbientCare.Care.Intake;

/// <summary>What a sensor can truly report. The ranges are wide: a dying person's signs must get through.</summary>
internal static class Plausible
{
    private const double MmHgPerKilopascal = 7.50062;

    public static (double Least, double Most) Range(Signal signal) => signal switch
    {
        Signal.Rr => (100, 10_000),
        Signal.HeartRate => (15, 300),
        Signal.Spo2 => (40, 100),
        Signal.Temperature => (25, 45),
        Signal.Respiration => (0, 80),
        Signal.Systolic => (30, 320),
        Signal.Diastolic => (10, 220),
        Signal.Battery => (0, 100),
        Signal.Acc => (-256, 256),
        Signal.Eda => (-1, 1000),
        // Pulse, ECG and EEG come at any gain and offset; their detectors judge the quality.
        _ => (-1e12, 1e12),
    };

    public static (double Least, double Most) RateHz(Signal signal) => signal switch
    {
        Signal.Ecg => (100, 2048),
        Signal.Ppg => (25, 2048),
        Signal.Eeg => (64, 2048),
        _ => (1, 2048),
    };

    public static double Checked(Signal signal, double value)
    {
        var (least, most) = Range(signal);
        return value >= least && value <= most
            ? value
            : throw new RefusedException(RefusalCause.Implausible, $"{signal.Name()} of {value} is outside {least} to {most}.");
    }

    public static double InStandardUnit(Signal signal, double value, string? unit) => (signal, unit?.Trim().ToLowerInvariant()) switch
    {
        (_, null or "") => value,
        (Signal.Temperature, "c" or "°c" or "cel" or "degc" or "celsius") => value,
        (Signal.Temperature, "f" or "°f" or "degf" or "[degf]" or "fahrenheit") => Math.Round((value - 32) / 1.8, 2),
        (Signal.Temperature, "k") => Math.Round(value - 273.15, 2),
        (Signal.Systolic or Signal.Diastolic, "mmhg" or "mm[hg]") => value,
        (Signal.Systolic or Signal.Diastolic, "kpa") => Math.Round(value * MmHgPerKilopascal, 1),
        (Signal.Spo2 or Signal.Battery, "%" or "percent") => value,
        (Signal.HeartRate or Signal.Respiration, "/min" or "1/min" or "bpm" or "rpm" or "brpm" or "beats/min" or "breaths/min") => value,
        _ => throw new RefusedException(RefusalCause.Malformed, $"{Spelling.Quote(unit!)} is not a unit of {signal.Name()}."),
    };
}
