using AmbientCare.Analysis.Stress;
using AmbientCare.Recordings;
using AmbientCare.Reports.Pages;
using AmbientCare.Reports.Stress;

namespace AmbientCare.Analysis.Tests.Stress;

public sealed class StressOverTimeTests : IDisposable
{
    private readonly MadeUpStudy study = new();

    public void Dispose() => study.Dispose();

    [Fact]
    public void A_long_recording_gives_its_episode_and_its_plots()
    {
        var stress = StressOverTime.Of(Recording.Open(study.Heart("long.txt", (1200, 68), (600, 88), (1200, 68))));

        var episode = Assert.Single(stress.Summary.Episodes);
        Assert.InRange(episode.FromSeconds, 1230, 1380);
        Assert.InRange(episode.ToSeconds!.Value, 1900, 2100);
        Assert.Equal((StressBasis.Baseline, 1), (stress.Summary.Basis, stress.Summary.Coverage));
        Assert.Matches("(?s)Stress score.*Stress map", new ReportPage("").Figures(StressPlots.For(stress)).ToHtml());
    }

    [Fact]
    public void One_minute_is_compared_with_other_people_and_says_so()
    {
        var summary = StressOverTime.Of(Recording.Open(study.Heart("short.txt", (60, 68)))).Summary;

        Assert.NotNull(summary.Score);
        Assert.Equal(StressBasis.Population, summary.Basis);
        Assert.Contains("weak guide", summary.Reason);
    }

    [Fact]
    public void Two_minutes_are_enough_for_a_baseline_and_a_score()
    {
        var summary = StressOverTime.Of(Recording.Open(study.Heart("two.txt", (60, 68), (60, 95)))).Summary;

        Assert.Equal(StressBasis.Baseline, summary.Basis);
        Assert.InRange(summary.Peak!.Value, 90, 100);
    }

    [Fact]
    public void A_few_seconds_give_a_reason_and_no_score() =>
        Assert.Null(StressOverTime.Of(Recording.Open(study.Heart("blink.txt", (20, 68)))).Summary.Score);
}
