using AmbientCare.Care.Detectors;
using AmbientCare.Care.Residents;
using AmbientCare.Care.Stress;
using AmbientCare.Care.Stress.Baselines;
using AmbientCare.Care.Stress.Measuring;
using AmbientCare.Care.Stress.Scoring;
using AmbientCare.Contracts;
using AmbientCare.Contracts.Readings;
using AmbientCare.Recordings;
using MathNet.Numerics.Statistics;

namespace AmbientCare.Analysis.Stress;

public sealed record TimedAssessment(double Seconds, StressAssessment Assessment);

/// <summary>From <c>stress.high</c> to <c>stress.eased</c>; <paramref name="ToSeconds"/> is null if the recording ended first.</summary>
public sealed record StressEpisode(double FromSeconds, double? ToSeconds);

public enum StressBasis
{
    /// <summary>The start of the recording is taken as the person at rest.</summary>
    Baseline,

    /// <summary>Too short for a baseline, so a published method compares it with other people. That is a much weaker guide.</summary>
    Population,
}

/// <summary>A recording's stress in a few figures.</summary>
/// <param name="Score">The median of the scores; null if there is none.</param>
/// <param name="Coverage">The share of the assessments after the baseline that have a score.</param>
public sealed record StressSummary(
    double? Score,
    StressLevel? Level,
    string Reason,
    StressBasis Basis,
    double? Peak,
    double Coverage,
    IReadOnlyList<StressEpisode> Episodes);

/// <summary>What the live platform would have said of a recording, with its start as the person's baseline.</summary>
public sealed record StressOverTime(StressModel Model, IReadOnlyList<TimedAssessment> Assessments, StressSummary Summary)
{
    /// <summary>A minute to learn from, and another that does not overlap it.</summary>
    private const double ShortestWithBaselineSeconds = 118;

    private static readonly DateTimeOffset Noon = DateTimeOffset.UnixEpoch.AddHours(12);

    /// <summary>Whether the recording has any signal that shows stress.</summary>
    public static bool CanAssess(Recording recording) =>
        recording.Kinds.Any(kind => kind is Signal.Rr or Signal.Ecg or Signal.Ppg or Signal.Eda or Signal.Eeg);

    /// <summary>The baseline is the first third of the recording: at least a minute, and at most the live ten.</summary>
    public static StressOverTime Of(Recording recording, StressModel? model = null)
    {
        if (recording.Seconds < ShortestWithBaselineSeconds)
            return WithoutBaseline(recording);

        var live = new StressSettings { Model = model ?? StressModel.Default };
        var step = MomentCollector.Interval;
        var steps = Math.Clamp(Math.Floor(recording.Seconds / 3 / step.TotalSeconds), 2, live.LearningTime / step);
        var (settings, start) = (live with { LearningTime = steps * step }, recording.Start ?? Noon);
        var notices = Watch(settings, new StressFindings(recording).Play(start, new Excerpt()));

        var byType = notices.ToLookup(
            notice => notice.Type, notice => new TimedAssessment((notice.Time - start).TotalSeconds, (StressAssessment)notice.Data));
        var episodes = byType[EventTypes.StressHigh]
            .Select((high, i) => new StressEpisode(high.Seconds, byType[EventTypes.StressEased].ElementAtOrDefault(i)?.Seconds));
        TimedAssessment[] assessments = [.. byType[EventTypes.StressAssessed]];
        return new(settings.Model, assessments, Summarise(assessments, settings.LearningTime, [.. episodes]));
    }

    internal static List<Notice> Watch(StressSettings settings, IEnumerable<Finding> findings)
    {
        var (watch, notices) = (new StressWatch(settings, saved: null), new List<Notice>());
        foreach (var finding in findings)
            watch.Take(finding, notices);
        return notices;
    }

    private static StressSummary Summarise(TimedAssessment[] assessments, TimeSpan learning, StressEpisode[] episodes)
    {
        var learnt = learning + (MomentCollector.Interval / 2);
        StressAssessment[] after = [.. assessments.Where(one => one.Seconds > learnt.TotalSeconds).Select(one => one.Assessment)];
        double[] scores = [.. after.Select(assessment => assessment.Score).OfType<double>()];
        if (scores.Length == 0)
        {
            var why = after.Length > 0
                ? after.CountBy(one => one.Reason).MaxBy(reason => reason.Value).Key
                : "No signal lasts beyond the baseline.";
            return new(null, null, why, StressBasis.Baseline, null, 0, episodes);
        }

        var median = Math.Round(scores.Median(), 1);
        var reason = $"The median score against the first {learning.TotalMinutes:0.#} min, which are taken as rest.";
        var coverage = Math.Round((double)scores.Length / after.Length, 3);
        return new(median, StressAssessment.LevelOf(median), reason, StressBasis.Baseline, scores.Max(), coverage, episodes);
    }

    private static StressOverTime WithoutBaseline(Recording recording)
    {
        var moment = Moment.Pool(StressCase.Moments(recording, new Excerpt()));
        var method = moment[Measure.Dr].Exists && !moment[Measure.P2].Exists ? StressMethod.PpgChaos : StressMethod.HrvFuzzy;
        var model = StressModel.Published with { Method = method };
        var assessment = model.Assess(moment, Baseline.Empty);
        var (score, reason) = (assessment.Score, assessment.Score is null
            ? assessment.Reason
            : "Under two minutes hold no baseline, so this compares them with other people: a weak guide, and near chance on wearables.");
        var summary = new StressSummary(score, assessment.Level, reason, StressBasis.Population, score, score is null ? 0 : 1, []);
        return new(model, [new(recording.Seconds, assessment)], summary);
    }
}
