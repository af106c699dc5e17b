using System.Text;
using AmbientCare.Contracts.Readings;

namespace AmbientCare.Recordings.Channels;

/// <summary>Tells a channel's kind from the labels that devices and databases use.</summary>
internal static class ChannelLabels
{
    private static readonly string[] Leads =
        ["i", "ii", "iii", "avr", "avl", "avf", "v", "vx", "vy", "vz", "ml", "mli", "mlii", "mliii", "mcl", "cm", "cc", "cs", "mv"];

    /// <summary>The letters of the 10–10 system's electrode names, which end in a number or z.</summary>
    private static readonly string[] ScalpRegions = ["fp", "af", "f", "ft", "fc", "t", "c", "tp", "cp", "p", "po", "o"];

    /// <summary>Words that make a channel a remark on a signal, or another sensor's, rather than the signal.</summary>
    private static readonly string[] Asides =
    [
        "quality", "status", "flag", "error", "confidence", "peak", "peaks", "label", "annotation", "marker", "ambient", "phasic",
        "gyro", "gyr", "gyroscope", "mag", "magnetometer", "rmssd", "sdnn", "count", "index", "id",
    ];

    public static Signal? KindOf(string label, string unit)
    {
        var words = Words(label);
        var plainUnit = Units.Plain(unit);
        bool Has(params string[] any) => words.Intersect(any).Any();
        var perMinute = Has("rate", "bpm") || plainUnit is "bpm" or "/min" or "1/min" or "pm" or "rpm" or "brpm";
        return words switch
        {
            [] => null,
            _ when Has(Asides) => null,
            _ when Has("resp", "respiration", "respiratory", "breathing", "br") => perMinute ? Signal.Respiration : null,
            _ when Has("rr", "rri", "ibi", "nn", "nni", "ppi", "interbeat", "rrinterval", "rrintervals", "rtor") || NamesInterval(words) =>
                perMinute ? Signal.Respiration : Signal.Rr,
            _ when Has("hr", "heartrate", "pulserate") || (perMinute && Has("heart", "pulse", "ecg", "ppg", "bpm")) => Signal.HeartRate,
            _ when Has("ecg", "ekg", "electrocardiogram") => Signal.Ecg,
            _ when Has("ppg", "pleth", "bvp", "plethysmogram", "photoplethysmogram", "pulsewave") => Signal.Ppg,
            _ when Has("eda", "gsr", "scl", "conductance", "electrodermal") => Signal.Eda,
            _ when Has("eeg") => Signal.Eeg,
            _ when Has("spo", "sao", "osat") => Signal.Spo2,
            _ when Has("temp", "temperature") => Signal.Temperature,
            _ when Has("sbp", "sys", "systolic", "sap", "abpsys", "nbpsys") => Signal.Systolic,
            _ when Has("dbp", "dia", "dias", "diastolic", "dap", "abpdias", "nbpdias") => Signal.Diastolic,
            _ when AxisOf(label) is not null && (plainUnit is "g" or "mg" or "m/s2" || words.Any(NamesAcceleration)) => Signal.Acc,
            _ when plainUnit is not ("" or "v" or "mv" or "uv" or "nv") => null,
            _ when IsLead(words) => Signal.Ecg,
            _ when IsElectrode(words) => Signal.Eeg,
            _ => null,
        };
    }

    /// <summary>For a channel sampled at a fixed rate, where "RR" cannot be a list of intervals.</summary>
    public static Signal? KindOfSampled(string label, string unit) => KindOf(label, unit) is { } kind and not Signal.Rr ? kind : null;

    /// <summary><c>x</c>, <c>y</c> or <c>z</c>, from labels such as <c>Acc X</c>, <c>accY</c> and <c>az</c>.</summary>
    public static string? AxisOf(string label) =>
        Words(label).Where(word => word is [.., 'x' or 'y' or 'z'] && word[..^1] is "" or "a" or "acc" or "accel")
            .Select(word => word[^1..]).FirstOrDefault();

    /// <summary><c>Fp1</c> from <c>EEG Fp1</c>.</summary>
    public static string ElectrodeOf(string label) =>
        label.StartsWith("EEG", StringComparison.OrdinalIgnoreCase) && label[3..].Trim(' ', '_', '-', '.', ':') is [_, ..] name
            ? name
            : label;

    /// <summary>Lower-case runs of letters or of digits, also split where camel case turns upper: <c>accX_2</c> gives acc, x, 2.</summary>
    public static string[] Words(string label)
    {
        var spaced = new StringBuilder();
        for (var i = 0; i < label.Length; i++)
        {
            var turnsUpper = i > 1 && char.IsUpper(label[i]) && char.IsLower(label[i - 1]) && char.IsLetter(label[i - 2])
                && !label.AsSpan(i - 2).StartsWith("SpO") && !label.AsSpan(i - 2).StartsWith("SaO");
            if (turnsUpper || (i > 0 && char.IsDigit(label[i]) != char.IsDigit(label[i - 1])))
                spaced.Append(' ');
            spaced.Append(char.IsLetterOrDigit(label[i]) ? char.ToLowerInvariant(label[i]) : ' ');
        }

        return spaced.ToString().Split(' ', StringSplitOptions.RemoveEmptyEntries);
    }

    private static bool NamesInterval(string[] words) =>
        words is ["r", "r", ..] or ["interval" or "intervals"] or ["pp" or "beat" or "pulse", "interval" or "intervals", ..]
            or ["inter", "beat", ..] or ["heart", "period", ..];

    private static bool NamesAcceleration(string word) => word.StartsWith("acc", StringComparison.Ordinal) || word is "ax" or "ay" or "az";

    private static bool IsLead(string[] words) =>
        words is ["lead", ..] || (Leads.Contains(words[0]) && words.Skip(1).All(word => char.IsDigit(word[0])));

    private static bool IsElectrode(string[] words) => words switch
    {
        ["raw", .. var rest] => IsElectrode(rest),
        [[.. var region, 'z'], ..] => ScalpRegions.Contains(region),
        [var region, [>= '1' and <= '9'] or "10", ..] => ScalpRegions.Contains(region),
        _ => false,
    };
}
