using System.Text.Json;
using System.Text.Json.Serialization;
using AmbientCare.Care.Detectors;
using AmbientCare.Care.Stress;
using AmbientCare.Contracts;
using AmbientCare.Contracts.Readings;
using AmbientCare.Signals.Eeg;

namespace AmbientCare.Care.Tests.Stress;

public class StressWatchTests
{
    private static readonly JsonSerializerOptions WithoutNulls = new() { DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull };

    [Theory]
    [InlineData(2)]
    [InlineData(10)]
    [InlineData(30)]
    public void It_says_that_it_is_learning_until_the_learning_time_is_up_and_then_scores(int minutes)
    {
        var person = new WatchedPerson(new() { LearningTime = TimeSpan.FromMinutes(minutes) }).Spend(minutes - 1, 70);

        Assert.All(person.Said(EventTypes.StressAssessed), assessment => Assert.StartsWith("Still learning", assessment.Reason));
        Assert.Contains("\"Score\":null", JsonSerializer.Serialize(person.Latest, WithoutNulls));
        Assert.NotNull(person.Spend(0.5, 70).Latest.Score);
    }

    [Theory]
    [InlineData(55, 15)]
    [InlineData(70, 15)]
    [InlineData(85, 15)]
    [InlineData(70, 25)]
    public void Clear_stress_opens_one_episode_within_four_minutes_and_calm_closes_it_within_four(double resting, double rise)
    {
        var person = new WatchedPerson().Spend(20, resting);
        Assert.Equal(StressLevel.Low, person.Latest.Level);

        Assert.Equal(1, person.Spend(4, resting + rise, rmssd: 18).Highs);
        Assert.Equal(0, person.Spend(11, resting + rise, rmssd: 18).Eases);
        Assert.Equal(1, person.Spend(4, resting).Eases);
        Assert.Equal(1, person.Highs);
    }

    [Fact]
    public void An_assessment_says_what_moved_which_rule_fired_and_what_each_method_saw()
    {
        var high = new WatchedPerson().Spend(15, 70).Spend(2, 92, rmssd: 15).Said(EventTypes.StressHigh).Single();

        Assert.Matches(@"^Heart rate is 9[123] a minute, above their usual 70\.$", high.Reason);
        Assert.Contains("Beat-to-beat variability is 15 ms, below their usual 30.", high.Reasons);
        Assert.Contains(high.Reasons, reason => reason.Contains("if heart rate is well up", StringComparison.Ordinal));
        Assert.Equal((3, 1.5, 0.25), (high.Methods!.HrvFuzzy!.P1, high.Methods.HrvFuzzy.P2, high.Methods.HrvFuzzy.P3));
        Assert.InRange(high.Methods.HrvFuzzy.Score!.Value, 70, 100);
    }

    [Fact]
    public void One_wild_window_opens_no_episode() => Assert.Equal(0, new WatchedPerson().Spend(15, 70).Spend(0.5, 150).Spend(5, 70).Highs);

    [Fact]
    public void A_score_that_dips_now_and_then_does_not_chatter()
    {
        var person = new WatchedPerson().Spend(15, 70);
        for (var i = 0; i < 10; i++)
            person.Spend(2, 90, rmssd: 18).Spend(1.5, 72);

        Assert.Equal((1, 0), (person.Highs, person.Eases));
    }

    [Fact]
    public void A_heart_that_surges_all_day_soon_stops_opening_episodes_but_lasting_stress_still_opens_one()
    {
        var person = new WatchedPerson(hour: 11).Spend(15, 70);
        for (var i = 0; i < 10; i++)
            person.Spend(2, 95).Spend(25, 70);

        Assert.Equal(1, person.Highs);
        Assert.Equal(2, person.Spend(4.5, 95, rmssd: 18).Highs);
    }

    [Fact]
    public void An_episode_ends_saying_why_after_ten_minutes_of_poor_signal()
    {
        var person = new WatchedPerson().Spend(15, 70).Spend(5, 95);

        static Finding Still(DateTimeOffset time) => new MovementWindow("chest", time, 0, Rhythmic: false);

        Assert.Equal(0, person.Spend(9.5, 95, alter: Unusable).Eases);
        var eased = Assert.Single(person.Spend(0.5, 95, alter: Unusable, others: Still).Said(EventTypes.StressEased));
        Assert.Null(eased.Score);
        Assert.Matches("no score for 10 minutes.*Poor signal: the strap is loose", eased.Reason);
    }

    [Fact]
    public void An_episode_ends_once_when_every_sensor_falls_silent()
    {
        var person = new WatchedPerson().Spend(15, 70).Spend(5, 95);

        foreach (var minutes in new[] { 9, 10, 11 })
            person.Watch.Silence(person.Now.AddMinutes(minutes), person.Notices);

        Assert.Equal(person.Now.AddMinutes(10), Assert.Single(person.Notices, notice => notice.Type == EventTypes.StressEased).Time);
    }

    [Fact]
    public void An_irregular_rhythm_and_a_pacemaker_are_not_scored()
    {
        var irregular = new WatchedPerson().Spend(15, 70).Spend(10, 110, alter: window => window with { Irregular = true });
        var paced = new WatchedPerson(new() { Pacemaker = true }).Spend(15, 70).Spend(10, 110);

        Assert.Contains("irregular", irregular.Latest.Reason);
        Assert.Contains("pacemaker", paced.Latest.Reason);
        Assert.All([irregular, paced], person => Assert.Equal((null, 0), (person.Latest.Score, person.Highs)));
    }

    [Fact]
    public void A_fever_is_neither_scored_nor_learnt()
    {
        var person = new WatchedPerson().Spend(15, 70);

        person.Watch.Feverish = true;
        Assert.Contains("fever", person.Spend(6 * 60, 88).Latest.Reason);
        person.Watch.Feverish = false;

        Assert.Equal(0, person.Highs);
        Assert.EndsWith("above their usual 70.", person.Spend(0.5, 88).Latest.Reason);
    }

    [Fact]
    public void A_copy_of_a_watch_scores_findings_from_before_its_last_assessment()
    {
        var state = new WatchedPerson().Spend(60, 70).Watch.State;

        var past = new WatchedPerson(saved: state).Spend(2, 70).Spend(2, 95);

        Assert.Equal(
            [.. Enumerable.Repeat(StressLevel.Low, 4), .. Enumerable.Repeat(StressLevel.High, 4)],
            past.Said(EventTypes.StressAssessed).Select(assessment => assessment.Level!.Value));
    }

    [Fact]
    public void Walking_and_the_recovery_from_it_are_not_scored()
    {
        var person =
            new WatchedPerson().Spend(15, 70).Spend(6, 105, others: time => new MovementWindow("wrist", time, 0.3, Rhythmic: true));
        Assert.Contains("Sustained movement", person.Latest.Reason);

        Assert.Contains("Recovering", person.Spend(4, 90).Latest.Reason);
        Assert.Equal((StressLevel.Low, 0), (person.Spend(3, 71).Latest.Level, person.Highs));
    }

    [Fact]
    public void Someone_who_gestures_hard_and_now_and_then_taps_is_still_scored()
    {
        var person =
            new WatchedPerson().Spend(15, 70).Spend(4, 92, others: time => new MovementWindow("wrist", time, 0.4, time.Second < 20));

        Assert.Equal((StressLevel.High, 1), (person.Latest.Level, person.Highs));
    }

    [Fact]
    public void Several_sensors_give_one_assessment_every_thirty_seconds_and_the_pulse_carries_on_when_the_heart_stops()
    {
        static Finding Pulse(DateTimeOffset time) => new PulseWindow("finger", time, 0.02, 0.6, 0.95) { Amplitude = 1 };
        static Finding OtherHeart(DateTimeOffset time) => new HeartWindow("finger", time, Signal.Ppg, 180) { RoughHeartRateLast60s = 140 };
        var person = new WatchedPerson().Spend(12, 70, others: Pulse).Spend(3, 70, others: OtherHeart);

        Assert.All(person.Notices.Zip(person.Notices.Skip(1)), pair => Assert.Equal(30, (pair.Second.Time - pair.First.Time).TotalSeconds));
        Assert.Equal(StressLevel.Low, person.Latest.Level);

        person.Spend(3, bpm: null, others: Pulse);
        Assert.InRange((person.Now - person.Notices[^1].Time).TotalSeconds, 0, 30);
        Assert.Equal(
            (null, 0.02, 0.6), (person.Latest.Methods!.HrvFuzzy, person.Latest.Methods.PpgChaos!.Dr, person.Latest.Methods.PpgChaos.Hf));
        Assert.NotNull(person.Latest.Score);
    }

    [Fact]
    public void Sweat_adds_to_the_score_as_far_as_its_signal_is_good()
    {
        static double Score(double responses, double quality) => new WatchedPerson()
            .Spend(15, 70, others: time => new SkinWindow("wrist", time, new(2, 0, 1, 0.05, 1)))
            .Spend(1, 76, others: time => new SkinWindow("wrist", time, new(2, 0, responses, 0.05, quality))).Latest.Score!.Value;

        Assert.InRange(Score(responses: 20, quality: 0.6), Score(1, 1) + 2, Score(20, 1) - 2);
        Assert.Equal(Score(1, 1), Score(20, quality: 0.2), 1.0);
    }

    [Fact]
    public void EEG_is_scored_alone_but_does_not_stand_in_for_a_failing_heart_sensor()
    {
        static Finding Eeg(DateTimeOffset time) => new EegWindow("band", time, new Dictionary<string, EegSummary>(), 0.5, 1);

        var failing = new WatchedPerson().Spend(15, 70, others: Eeg).Spend(2, 70, alter: Unusable, others: Eeg);

        Assert.Equal((null, "Poor signal: the strap is loose."), (failing.Latest.Score, failing.Latest.Reason));
        Assert.NotNull(new WatchedPerson().Spend(15, bpm: null, others: Eeg).Latest.Score);
    }

    [Fact]
    public void A_resident_with_only_a_motion_sensor_is_not_assessed() =>
        Assert.Empty(new WatchedPerson().Spend(15, bpm: null, others: time => new MovementWindow("chest", time, 0, false)).Notices);

    private static HeartWindow Unusable(HeartWindow window) =>
        new(window.Sensor, window.Time, window.Signal, 180) { Reason = "the strap is loose" };
}
