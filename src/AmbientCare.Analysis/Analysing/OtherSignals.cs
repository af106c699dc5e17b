using System.Text.Json;
using AmbientCare.Care.Detectors;
using AmbientCare.Care.Homes;
using AmbientCare.Contracts.Readings;
using AmbientCare.Recordings;
using AmbientCare.Signals.Eeg;
using MathNet.Numerics.Statistics;

namespace AmbientCare.Analysis.Analysing;

/// <summary>Skin, EEG, movement and spot values, each summed up over the windows that its live detector gives.</summary>
internal static class OtherSignals
{
    private const double LeastSkinQuality = 0.8;

    private static readonly (Signal Signal, string Title, string Unit)[] VitalSigns =
    [
        (Signal.HeartRate, "Heart rate", "bpm"), (Signal.Spo2, "Oxygen saturation", "%"), (Signal.Temperature, "Temperature", "°C"),
        (Signal.Respiration, "Respiration", "/min"), (Signal.Systolic, "Systolic pressure", "mmHg"),
        (Signal.Diastolic, "Diastolic pressure", "mmHg"),
    ];

    public static Part Skin(Recording recording, Part part)
    {
        var windows = Findings.Of<SkinWindow>(recording, Signal.Eda, new SkinDetector(Findings.Sensor))
            .Select(window => window.Measures).Where(window => window.Quality >= LeastSkinQuality).ToList();
        if (windows.Count == 0)
            return part.Skip("needs 30 s with the electrodes on the skin");
        var responses = windows.Sum(window => window.ResponsesPerMinute);
        var size = responses > 0
            ? windows.Sum(window => window.ResponsesPerMinute * window.ResponseMicrosiemens) / responses
            : (double?)null;
        return part.With(
            new("level", "Tonic level", "µS", windows.Select(window => window.LevelMicrosiemens).Median()),
            new("responsesPerMinute", "Responses", "/min", responses / windows.Count),
            new("responseSize", "Size of a response", "µS", size, "there are no responses"));
    }

    public static Part Eeg(Recording recording, Part part)
    {
        var windows = Findings.Of<EegWindow>(recording, Signal.Eeg, new EegDetector(Findings.Sensor))
            .Where(window => window.AlphaShare is not null)
            .Select(window => (
                Theta: window.Channels.Values.Average(channel => channel.Theta.Mean),
                Alpha: window.Channels.Values.Average(channel => channel.Alpha.Mean),
                Beta: window.Channels.Values.Average(channel => channel.Beta.Mean),
                Share: window.AlphaShare!.Value))
            .ToList();
        return windows.Count == 0
            ? part.Skip($"needs 10 s of mostly clean EEG, sampled at {EegSecond.LowestRateHz} Hz or more")
            : part.With(
                new("theta", "Theta power, 4–8 Hz", "µV²", windows.Select(window => window.Theta).Median()),
                new("alpha", "Alpha power, 8–13 Hz", "µV²", windows.Select(window => window.Alpha).Median()),
                new("beta", "Beta power, 13–30 Hz", "µV²", windows.Select(window => window.Beta).Median()),
                new("alphaShare", "Alpha's share of the three", "", windows.Select(window => window.Share).Median()));
    }

    /// <summary>Posture and falls are left out: they depend on where the sensor was worn, which a file does not say.</summary>
    public static Part Movement(Recording recording, Part part)
    {
        var windows = Findings.Of<MovementWindow>(recording, Signal.Acc, new MotionDetector(Findings.Sensor, new Wearing())).ToList();
        return windows.Count == 0
            ? part.Skip("needs 10 s of all three axes")
            : part.With(
                new("activity", "Mean activity", "g", windows.Average(window => window.ActivityG)),
                new("peakActivity", "Most active 10 s", "g", windows.Max(window => window.ActivityG)),
                new("rhythmicShare", "Share of time in rhythmic movement", "", windows.Average(window => window.Rhythmic ? 1.0 : 0)));
    }

    public static Part Vitals(Recording recording, Part part)
    {
        List<Quantity> means =
        [
            .. from sign in VitalSigns
               where recording.Kinds.Contains(sign.Signal)
               let name = JsonNamingPolicy.CamelCase.ConvertName(sign.Signal.ToString())
               select new Quantity(name, $"{sign.Title}, mean", sign.Unit, Values(recording, sign.Signal).Average(), "it has no values"),
        ];
        return means.Count == 0 ? part.Skip("the file has no vital signs") : part.With(means);
    }

    private static IEnumerable<double?> Values(Recording recording, Signal signal) =>
        recording.Play(DateTimeOffset.UnixEpoch, new Excerpt { Kinds = signal == Signal.Systolic ? [signal, Signal.Rr] : [signal] })
            .Select(reading => (reading as NumberReading)?.Value ?? (reading as IntervalReading)?.Systolic?[0]);
}
