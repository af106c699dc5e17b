using AmbientCare.Contracts.Readings;
using AmbientCare.Signals.Skin;

namespace AmbientCare.Care.Detectors;

/// <summary>Skin conductance over the minute up to <see cref="Finding.Time"/>, or as much of it as came without a gap.</summary>
public sealed record SkinWindow(string Sensor, DateTimeOffset Time, SkinMeasures Measures) : Finding(Sensor, Time);

/// <summary>Turns skin conductance at any rate into a <see cref="SkinWindow"/> every 10 seconds, from 30 seconds on.</summary>
public sealed class SkinDetector(string sensor) : IDetector
{
    private const int StepSlots = 10 * SkinMeasures.RateHz;
    private const int FewestSlots = 3 * StepSlots;
    private const double LongestGapSeconds = 5;

    private readonly float[] slots = new float[6 * StepSlots];
    private DateTimeOffset origin;
    private long closed;
    private int held;
    private double sum;
    private int samples;
    private float latest;

    private DateTimeOffset Reached => origin.AddSeconds((double)closed / SkinMeasures.RateHz);

    public void Observe(Reading reading, ICollection<Finding> findings)
    {
        if (reading is not WaveformReading { Signal: Signal.Eda } wave)
            return;
        var values = wave.Channels[0].Samples;
        for (var i = 0; i < values.Length; i++)
        {
            var time = wave.Time.AddSeconds(wave.Offsets?[i] ?? i / wave.Rate);
            if (Math.Abs((time - Reached).TotalSeconds) > LongestGapSeconds)
                (origin, closed, held, sum, samples) = (time, 0, 0, 0, 0);
            CloseSlotsBefore(time, findings);
            (sum, samples) = (sum + values[i], samples + 1);
        }

        if (wave.Offsets is null && wave.Rate * LongestGapSeconds >= 1)
            CloseSlotsBefore(wave.End, findings);
    }

    /// <summary>A slot is the mean of its samples; one that has none, as from a slow sensor, repeats the slot before.</summary>
    private void CloseSlotsBefore(DateTimeOffset time, ICollection<Finding> findings)
    {
        var due = (long)(((time - origin).TotalSeconds * SkinMeasures.RateHz) + 1e-3);
        while (closed < due)
        {
            if (held == slots.Length)
            {
                Array.Copy(slots, StepSlots, slots, 0, slots.Length - StepSlots);
                held -= StepSlots;
            }

            slots[held++] = latest = samples > 0 ? (float)(sum / samples) : latest;
            (sum, samples) = (0, 0);
            if (++closed % StepSlots == 0 && held >= FewestSlots)
                findings.Add(new SkinWindow(sensor, Reached, SkinMeasures.Of(slots.AsSpan(0, held))));
        }
    }
}
