using System.Text.Json;
using AmbientCare.Care.Detectors;
using AmbientCare.Care.Stress;

namespace AmbientCare.Care.Tests.Stress;

public class BaselineTests
{
    [Fact]
    public void Outliers_while_learning_leave_the_baseline_where_it_belongs()
    {
        var person = new WatchedPerson().Spend(1, 150).Spend(4, 70).Spend(1.5, 130).Spend(4, 70).Spend(0.5, 90);

        Assert.Matches(@"above their usual 7[01]\.", person.Latest.Reason);
    }

    [Fact]
    public void Time_spent_walking_does_not_count_as_learning()
    {
        var person =
            new WatchedPerson().Spend(20, 100, others: time => new MovementWindow("chest", time, 0.3, Rhythmic: true)).Spend(15, 70);

        Assert.StartsWith("Still learning", person.Latest.Reason);
        Assert.Equal(1, person.Spend(6, 70).Spend(3, 95).Highs);
    }

    [Fact]
    public void Three_hours_of_stress_are_not_absorbed()
    {
        var person = new WatchedPerson().Spend(15, 70).Spend(180, 88, rmssd: 18);

        Assert.Equal((StressLevel.High, 1, 0), (person.Latest.Level, person.Highs, person.Eases));
    }

    [Fact]
    public void A_change_that_never_passes_becomes_the_new_usual()
    {
        var person = new WatchedPerson().Spend(15, 70).Spend(8 * 60, 88);

        Assert.Equal((StressLevel.Low, 1, 1), (person.Latest.Level, person.Highs, person.Eases));
    }

    [Fact]
    public void Slow_drift_is_followed_but_stress_that_builds_over_twenty_minutes_is_not()
    {
        static int Highs(double minutesPerBeat) =>
            Enumerable.Range(0, 20).Aggregate(new WatchedPerson().Spend(15, 65), (person, rise) => person.Spend(minutesPerBeat, 66 + rise))
                .Highs;

        Assert.Equal(0, Highs(minutesPerBeat: 15));
        Assert.Equal(1, Highs(minutesPerBeat: 1));
    }

    [Fact]
    public void Sitting_up_is_not_stress_and_stress_is_still_seen_in_either_posture()
    {
        var person = new WatchedPerson().Become(Posture.Lying).Spend(20, 60, rmssd: 40).Become(Posture.Sitting).Spend(1, 82);
        Assert.Contains("posture", person.Latest.Reason);

        Assert.Equal((StressLevel.Low, 0), (person.Spend(20, 74, rmssd: 25).Latest.Level, person.Highs));
        Assert.Equal(1, person.Spend(4, 92, rmssd: 16).Highs);
        Assert.Equal(2, person.Spend(10, 74, rmssd: 25).Become(Posture.Lying).Spend(5, 60, rmssd: 40).Spend(4, 76, rmssd: 22).Highs);
    }

    [Fact]
    public void Waking_is_not_stress_even_on_the_first_morning_in_the_homes_own_zone()
    {
        var tokyo = new StressSettings { Zone = TimeZoneInfo.CreateCustomTimeZone("east", TimeSpan.FromHours(9), null, null) };
        static int Highs(StressSettings settings) =>
            new WatchedPerson(settings, hour: 17).Spend(5 * 60, 56, rmssd: 45).Spend(60, 67, rmssd: 30).Highs;

        Assert.Equal(0, Highs(tokyo));
        Assert.Equal(1, Highs(new()));
    }

    [Fact]
    public void A_rise_that_comes_at_the_same_hour_each_day_scores_less_as_it_is_learnt()
    {
        var person = new WatchedPerson(hour: 0);
        double ScoreAtLunch()
        {
            var score = person.Spend(12 * 60, 68).Spend(5, 76).Latest.Score!.Value;
            person.Spend(115, 76).Spend(10 * 60, 68);
            return score;
        }

        var (first, second) = (ScoreAtLunch(), ScoreAtLunch());

        Assert.True(first > 50 && second < 40, $"{first} and then {second}");
    }

    [Fact]
    public void A_restart_changes_nothing_and_the_state_stays_small()
    {
        static WatchedPerson Day(Func<WatchedPerson, WatchedPerson> between)
        {
            var person = between(new WatchedPerson().Become(Posture.Lying).Spend(5, 70));
            person = between(between(person.Spend(24 * 60, 70)).Spend(5, 95));
            return between(person.Spend(2, 70)).Spend(5, 70);
        }

        var (steady, restarted) = (Day(person => person), Day(person => person.Restart()));

        Assert.Equal((1, 1), (restarted.Highs, restarted.Eases));
        Assert.Equal(JsonSerializer.Serialize(steady.Notices), JsonSerializer.Serialize(restarted.Notices));
        Assert.InRange(JsonSerializer.Serialize(restarted.Watch.State).Length, 100, 2000);
    }

    [Fact]
    public void Pulse_height_is_learnt_again_after_the_sensor_was_off_but_the_heart_is_not()
    {
        static Func<DateTimeOffset, Finding> Pulse(double height) => time =>
            new PulseWindow("wrist", time, 0.02, 0.6, 0.9) { Amplitude = height };

        var person = new WatchedPerson().Spend(15, 70, others: Pulse(100)).Spend(60, bpm: null).Spend(2, 70, others: Pulse(20));

        Assert.Equal(StressLevel.Low, person.Latest.Level);
        Assert.StartsWith("No measure is far", person.Latest.Reason);
    }
}
