using System.Text;

namespace AmbientCare.Recordings.Tests;

/// <summary>Its physical range is its digital range times <paramref name="Gain"/>.</summary>
internal sealed record EdfSignal(string Label, string Unit, int SamplesPerRecord, int[] Digital, double Gain = 1);

internal static class EdfWriter
{
    /// <param name="onsets">Each record's time, for a discontinuous file.</param>
    public static byte[] Write(EdfSignal[] signals, bool bdf = false, double recordSeconds = 1, double[]? onsets = null)
    {
        var records = signals[0].Digital.Length / signals[0].SamplesPerRecord;
        if (onsets is not null)
            signals = [.. signals, new("EDF Annotations", "", 8, [.. onsets.SelectMany(Annotation)])];
        string Each(int width, Func<EdfSignal, object> field) =>
            string.Concat(signals.Select(signal => $"{field(signal)}".PadRight(width)));
        var header = $"{(bdf ? "\u00FFBIOSEMI" : "0"),-8}{"X X X X",-80}{"Startdate 02-MAR-2021",-80}02.03.2110.20.30" +
            $"{256 * (signals.Length + 1),-8}{(onsets is null ? "" : "EDF+D"),-44}{records,-8}{recordSeconds,-8}{signals.Length,-4}" +
            Each(16, signal => signal.Label) + Each(80, _ => "") + Each(8, signal => signal.Unit) +
            Each(8, signal => -1000 * signal.Gain) + Each(8, signal => 3000 * signal.Gain) + Each(8, _ => -1000) + Each(8, _ => 3000) +
            Each(80, _ => "") + Each(8, signal => signal.SamplesPerRecord) + Each(32, _ => "");
        var data = from record in Enumerable.Range(0, records)
                   from signal in signals
                   from sample in signal.Digital.Skip(record * signal.SamplesPerRecord).Take(signal.SamplesPerRecord)
                   from place in Enumerable.Range(0, bdf ? 3 : 2)
                   select (byte)(sample >> (8 * place));
        return [.. Encoding.Latin1.GetBytes(header), .. data];
    }

    public static byte[] With(this byte[] file, int at, string field)
    {
        byte[] changed = [.. file];
        Encoding.ASCII.GetBytes(field).CopyTo(changed, at);
        return changed;
    }

    private static IEnumerable<int> Annotation(double onset) =>
        $"+{onset}\x14\x14".PadRight(16, '\0').Chunk(2).Select(pair => pair[0] | (pair[1] << 8));
}
