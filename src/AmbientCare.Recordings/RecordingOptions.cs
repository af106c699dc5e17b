using AmbientCare.Contracts.Readings;
using static AmbientCare.Contracts.Readings.Signal;

namespace AmbientCare.Recordings;

/// <summary>What the user says about a file, to settle what the file itself leaves open.</summary>
public sealed record RecordingOptions
{
    private static readonly Signal[] Recordable =
        [Rr, Ecg, Ppg, Eda, Acc, Eeg, HeartRate, Spo2, Temperature, Respiration, Systolic, Diastolic];

    /// <summary>The only kind of signal to use, and the kind of a channel whose label does not tell.</summary>
    public Signal? Signal { get; init; }

    /// <summary>Samples a second, for a table that has no time column.</summary>
    public double? RateHz { get; init; }

    /// <summary>The label, or the number from 1, of the channel to use in place of the first of its kind.</summary>
    public string? Channel { get; init; }

    /// <summary>Checks the options as a user typed them.</summary>
    public static RecordingOptions Parse(string? signal, double? rateHz, string? channel)
    {
        var kind = default(Signal);
        if (signal is not null && !(SignalNames.TryParse(signal.ToLowerInvariant(), out kind) && Recordable.Contains(kind)))
        {
            throw new InvalidDataException(
                $"--signal is '{signal}', but must be one of {string.Join(", ", Recordable.Select(SignalNames.Name))}.");
        }
        if (rateHz is { } rate && !Limits.AllowsRate(rate))
            throw new InvalidDataException($"--rate is {rate}, but must be above 0 and at most {Limits.HighestRateHz} samples a second.");
        return new RecordingOptions { Signal = signal is null ? null : kind, RateHz = rateHz, Channel = channel };
    }
}
