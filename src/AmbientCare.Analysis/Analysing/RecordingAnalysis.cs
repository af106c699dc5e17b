using AmbientCare.Analysis.Baroreflex;
using AmbientCare.Analysis.Multimodal;
using AmbientCare.Analysis.Qrst;
using AmbientCare.Analysis.Stress;
using AmbientCare.Contracts.Readings;
using AmbientCare.Recordings;

namespace AmbientCare.Analysis.Analysing;

/// <summary>Every measure that a recording's signals allow, from the same detectors as the live platform's.</summary>
public sealed class RecordingAnalysis
{
    private const string NoHeart = "the file has no ECG, pulse wave or intervals";
    private const string NoV5 = "no ECG channel is labelled V5, the one lead that the classifier knows";

    /// <param name="lying">The same person lying down, to compare the baroreflex with.</param>
    public RecordingAnalysis(Recording recording, AnalysisOptions? options = null, BaroreflexAnalysis? lying = null)
    {
        (Recording, Lying) = (recording, lying);
        options ??= new AnalysisOptions();

        // Stress plays the recording for itself and takes as long as all the rest.
        var stress = Task.Run(() => StressOverTime.CanAssess(recording) ? StressOverTime.Of(recording) : null);
        Heart = HeartAnalysis.Of(recording, options.Cleaning);
        Pulse = recording.Kinds.Contains(Signal.Ppg) ? new PulseAnalysis(recording) : null;
        (Baroreflex, Qrst) = (new BaroreflexAnalysis(recording, options), QrstAnalysis.OfV5(recording));
        MentalState = new MentalStateOverTime(recording);
        Stress = stress.GetAwaiter().GetResult();
        Parts =
        [
            Heart?.Beats(new("beats", "Beats")) ?? new Part("beats", "Beats").Skip(NoHeart),
            FromBeats(new("hrv", "Heart-rate variability"), (heart, part) => heart.Hrv(part)),
            FromBeats(new("wavelet", "Wavelet powers"), (heart, part) => heart.Wavelet(part)),
            From(Signal.Ppg, "pulse wave", new("chaos", "Pulse chaos"), (_, part) => Pulse!.Chaos(part)),
            StressPart(new("stress", "Stress")),
            Baroreflex.Describe(new("baroreflex", "Baroreflex")),
            .. lying is null ? [] : new[] { Baroreflex.DescribeRatio(new("baroreflexRatio", "Lying over standing"), lying) },
            From(Signal.Ecg, "ECG", new("qrst", "QRST shape"), (_, part) => Qrst?.Describe(part) ?? part.Skip(NoV5)),
            From(Signal.Eda, "skin conductance", new("skin", "Skin conductance"), OtherSignals.Skin),
            From(Signal.Eeg, "EEG", new("eeg", "EEG"), OtherSignals.Eeg),
            From(Signal.Eeg, "EEG", new("mentalState", "Mental state, by the fuzzy network"), (_, part) => MentalState.Describe(part)),
            From(Signal.Acc, "accelerometer", new("movement", "Movement"), OtherSignals.Movement),
            OtherSignals.Vitals(recording, new("vitals", "Vital signs")),
        ];
    }

    public Recording Recording { get; }

    /// <summary>Like <see cref="Pulse"/>, <see cref="Stress"/> and <see cref="Qrst"/>, null where there is no signal for it.</summary>
    public HeartAnalysis? Heart { get; }

    public PulseAnalysis? Pulse { get; }

    public StressOverTime? Stress { get; }

    public MentalStateOverTime MentalState { get; }

    public QrstAnalysis? Qrst { get; }

    public BaroreflexAnalysis Baroreflex { get; }

    public BaroreflexAnalysis? Lying { get; }

    public IReadOnlyList<Part> Parts { get; }

    /// <summary><c>regular</c> or <c>irregular</c>, where it can be told.</summary>
    public string? Rhythm => Heart?.Irregular switch { true => "irregular", false => "regular", null => null };

    /// <summary>What a reader must know before trusting the figures.</summary>
    public IEnumerable<string> Warnings
    {
        get
        {
            if (Recording.WhyNothingPlays is { } reason)
                yield return $"No channel was measured: {reason}";
            if (Heart?.Irregular == true)
                yield return "The rhythm is irregular, as in atrial fibrillation. Variability then says nothing about stress.";
            else if (Heart is { Series: { Count: > 0, Quality: < 0.8 } series })
                yield return $"Only {100 * series.Quality:0} % of the time is in normal intervals, so variability is uncertain.";
            if (Baroreflex is { Curve: not null, Uncleaned: true })
                yield return "So few beats are normal that the baroreflex is fitted on all of them. Its figures do not measure a reflex.";
            else if (Baroreflex.Curve is not null && Heart?.Irregular == true)
                yield return "In an irregular rhythm the pressure follows the intervals. The baroreflex's figures do not measure a reflex.";
        }
    }

    /// <summary>Why each part, or single figure (<c>hrv.ulf</c>), is absent.</summary>
    public IEnumerable<(string Name, string Title, string Reason)> Skipped =>
    [
        .. Rhythm is null ? [("rhythm", "Rhythm", NoBeats ?? "too few clear beats to tell")] : Array.Empty<(string, string, string)>(),
        .. Parts.SelectMany(part => part.Skipped is { } reason
            ? [(part.Name, part.Title, reason)]
            : part.Quantities.Where(each => each.Value is null).Select(each => ($"{part.Name}.{each.Name}", each.Title, each.Reason))),
    ];

    private string? NoBeats => Heart is null ? NoHeart : Heart.NoBeats;

    /// <summary>Every beat before cleaning, in seconds from the start.</summary>
    public IEnumerable<string> BeatLines() =>
        Heart?.BeatSeconds.Select(seconds => $"{seconds:0.0000}")
        ?? throw new InvalidDataException(
            $"{Recording.Path}: there are no beats to write, because {NoHeart}. Check --signal and --channel.");

    private Part FromBeats(Part part, Func<HeartAnalysis, Part, Part> measure) =>
        NoBeats is { } reason ? part.Skip(reason) : measure(Heart!, part);

    private Part From(Signal signal, string name, Part part, Func<Recording, Part, Part> measure) =>
        Recording.Kinds.Contains(signal) ? measure(Recording, part) : part.Skip($"the file has no {name}");

    private Part StressPart(Part part)
    {
        if (Stress?.Summary is not { Score: not null } summary)
            return part.Skip(Stress?.Summary.Reason ?? "the file has no signal that shows stress");
        Remark[] remarks =
        [
            new("level", "Level", $"{summary.Level}".ToLowerInvariant()),
            new("basis", "Compared with", $"{summary.Basis}".ToLowerInvariant()),
            new("reason", "Note", summary.Reason),
        ];
        return (part with { Remarks = remarks }).With(
            new("score", "Score, 0 to 100", "", summary.Score),
            new("peak", "Highest score", "", summary.Peak),
            new("coverage", "Share of time scored", "", summary.Coverage),
            new("episodes", "Episodes of high stress", "", summary.Episodes.Count));
    }
}
