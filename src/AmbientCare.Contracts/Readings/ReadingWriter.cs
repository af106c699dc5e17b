using System.Buffers;
using System.Text.Json;

namespace AmbientCare.Contracts.Readings;

/// <summary>Writes readings as a sensor publishes them.</summary>
public static class ReadingWriter
{
    public static byte[] Encode(Reading reading)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(buffer))
        {
            json.WriteStartObject();
            if (reading.Id is not null)
                json.WriteString("id"u8, reading.Id);
            json.WriteString("time"u8, reading.Time.UtcDateTime);
            WriteContent(json, reading);
            json.WriteEndObject();
        }

        return buffer.WrittenSpan.ToArray();
    }

    private static void WriteContent(Utf8JsonWriter json, Reading reading)
    {
        switch (reading)
        {
            case IntervalReading intervals:
                WriteNumbers(json, "values", intervals.Milliseconds);
                if (intervals.Systolic is not null)
                    WriteNumbers(json, "systolic", intervals.Systolic);
                break;
            case WaveformReading waveform:
                WriteWaveform(json, waveform);
                break;
            case NumberReading number:
                json.WriteNumber("value"u8, number.Value);
                break;
            case FlagReading flag:
                json.WriteBoolean("value"u8, flag.Value);
                break;
            case TextReading text:
                json.WriteString("value"u8, text.Value);
                break;
        }
    }

    private static void WriteWaveform(Utf8JsonWriter json, WaveformReading waveform)
    {
        if (waveform.Offsets is null)
            json.WriteNumber("rate"u8, waveform.Rate);
        else
            WriteNumbers(json, "offsets", waveform.Offsets);

        if (waveform.Signal is not (Signal.Acc or Signal.Eeg))
        {
            WriteNumbers(json, "values", waveform.Channels[0].Samples);
            return;
        }

        json.WriteStartObject("channels"u8);
        foreach (var channel in waveform.Channels)
            WriteNumbers(json, channel.Name, channel.Samples);
        json.WriteEndObject();
    }

    private static void WriteNumbers(Utf8JsonWriter json, string key, double[] numbers)
    {
        json.WriteStartArray(key);
        foreach (var number in numbers)
        {
            // Seven digits are more than any sensor resolves, and half the size of a double's seventeen.
            if (Math.Abs(number) < 1e6)
                json.WriteNumberValue((float)number);
            else
                json.WriteNumberValue(number);
        }

        json.WriteEndArray();
    }
}
