using AmbientCare.Contracts.Readings;

namespace AmbientCare.Recordings.Channels;

/// <summary>A linear change of unit.</summary>
internal readonly record struct Conversion(double Factor, double Offset = 0)
{
    public double Apply(double value) => (value * Factor) + Offset;
}

internal static class Units
{
    private const double StandardGravity = 9.80665;

    /// <summary>To mV (ECG), µV (EEG), g, µS, ms, °C or mmHg. A unit that is absent or unknown is taken as the standard one.</summary>
    public static Conversion ToStandard(Signal kind, string unit) => (kind, Plain(unit)) switch
    {
        (Signal.Ecg, var volts) when Millivolts(volts) is { } factor => new(factor),
        (Signal.Eeg, var volts) when Millivolts(volts) is { } factor => new(factor * 1000),
        (Signal.Acc, "mg") => new(0.001),
        (Signal.Acc, "g/64") => new(1 / 64.0),
        (Signal.Acc, "m/s2") => new(1 / StandardGravity),
        (Signal.Eda, "s") => new(1e6),
        (Signal.Eda, "ms") => new(1000),
        (Signal.Eda, "ns") => new(0.001),
        (Signal.Rr, "s") => new(1000),
        (Signal.Rr, "us") => new(0.001),
        (Signal.Temperature, "f") => new(5 / 9.0, -32 * 5 / 9.0),
        (Signal.Temperature, "k") => new(1, -273.15),
        (Signal.Systolic or Signal.Diastolic, "kpa") => new(7.50062),
        _ => new(1),
    };

    /// <summary>One spelling for each unit: lower case, ASCII and short.</summary>
    public static string Plain(string unit)
    {
        var plain = unit.Trim().ToLowerInvariant().Replace('µ', 'u').Replace('μ', 'u').Replace('²', '2');
        return string.Concat(plain.Where(letter => letter is not ('^' or '°' or ' '))) switch
        {
            "sec" or "secs" or "second" or "seconds" => "s",
            "msec" or "millis" or "millisecond" or "milliseconds" => "ms",
            "usec" or "micros" or "microseconds" or "microsiemens" or "umho" => "us",
            "nanos" or "nanoseconds" => "ns",
            "mins" or "minute" or "minutes" => "min",
            "volt" or "volts" => "v",
            "millivolt" or "millivolts" => "mv",
            "microvolt" or "microvolts" => "uv",
            "m/s/s" or "m/sec2" or "ms-2" or "ms2" or "mps2" => "m/s2",
            "degf" or "fahrenheit" => "f",
            "degc" or "celsius" => "c",
            var other => other,
        };
    }

    private static double? Millivolts(string unit) => unit switch { "v" => 1000, "mv" => 1, "uv" => 1e-3, "nv" => 1e-6, _ => null };
}
