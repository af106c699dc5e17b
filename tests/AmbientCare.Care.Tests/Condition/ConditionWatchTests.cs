using AmbientCare.Care.Condition;
using AmbientCare.Care.Homes;
using AmbientCare.Care.Residents;
using AmbientCare.Contracts;
using AmbientCare.Contracts.Readings;

namespace AmbientCare.Care.Tests.Condition;

public sealed class ConditionWatchTests
{
    private static readonly Resident Ada = new("ada", "Ada", "room-1");

    private readonly List<Notice> notices = [];
    private ConditionWatch watch = new(Ada, null);
    private DateTimeOffset now = Bench.Noon;

    private string[] News => [.. notices.Select(notice => notice.Type).Where(type => type != EventTypes.ConditionAssessed)];

    private ConditionAssessment Latest => (ConditionAssessment)notices[^1].Data;

    [Fact]
    public void Signs_that_arrive_together_are_judged_together()
    {
        Measure((Signal.Temperature, 38.6), (Signal.Spo2, 90), (Signal.Respiration, 26));

        Assert.Equal([EventTypes.ConditionWorsened], News);
        Assert.Equal("NEWS2 7 (partial), SpO2 90 %, temperature 38.6 °C, respiration 26", Latest.Summary);
        Assert.Equal([Signal.Oxygen, Signal.Systolic, Signal.HeartRate, Signal.Consciousness], Latest.Missing);
    }

    [Fact]
    public void A_temperature_that_hovers_on_the_line_is_one_episode()
    {
        foreach (var celsius in new[] { 38.1, 37.9, 38.2, 37.8, 37.9, 38.1, 37.5, 37.4, 37.2, 37.0 })
            Measure((Signal.Temperature, celsius));

        Assert.Equal([EventTypes.ConditionWorsened, EventTypes.ConditionRecovered], News);
    }

    [Fact]
    public void A_fever_that_is_never_measured_again_goes_missing_but_does_not_recover()
    {
        Measure((Signal.Temperature, 39.2));
        Wait(TimeSpan.FromHours(5));
        Measure((Signal.Spo2, 98));
        Wait(TimeSpan.FromHours(1));

        Assert.Equal([EventTypes.ConditionWorsened], News);
        Assert.Contains(Signal.Temperature, Latest.Missing);

        Measure((Signal.Temperature, 39.2));
        Assert.Equal([EventTypes.ConditionWorsened, EventTypes.ConditionWorsened], News);
    }

    [Theory]
    [InlineData(45, 0)]
    [InlineData(180, 1)]
    public void A_continuous_oximeter_counts_only_what_is_sustained(int secondsLow, int episodes)
    {
        for (var second = 0; second < 900; second++)
        {
            watch.Observe("probe", new(Signal.Spo2, now, second >= 300 && second < 300 + secondsLow ? 84 : 97), now, notices);
            Wait(TimeSpan.FromSeconds(1));
        }

        Assert.Equal(episodes, News.Count(type => type == EventTypes.ConditionWorsened));
    }

    [Theory]
    [InlineData(100, null)]
    [InlineData(46, null)]
    [InlineData(120, "Assess")]
    [InlineData(145, "Review")]
    [InlineData(35, "Review")]
    public void A_worn_sensors_pulse_alone_troubles_staff_only_beyond_the_everyday(double pulse, string? urgency)
    {
        for (var window = 0; window < 30; window++)
        {
            watch.ObserveContinuous("strap", new(Signal.HeartRate, now, pulse), now, notices);
            Wait(TimeSpan.FromSeconds(30));
        }

        var worsened = notices.SingleOrDefault(notice => notice.Type == EventTypes.ConditionWorsened);
        Assert.Equal(urgency, (worsened?.Data as ConditionAssessment)?.Urgency.ToString());
    }

    [Fact]
    public void A_persons_own_limit_asks_for_a_review_where_the_chart_gives_nothing()
    {
        watch = new ConditionWatch(Ada with { Limits = [new Limit(Signal.Systolic, null, 160)] }, null);
        Measure((Signal.Systolic, 170));

        Assert.Equal((0, Urgency.Review), (Latest.Score, Latest.Urgency));
    }

    [Fact]
    public void A_normal_temperature_well_above_their_usual_is_drift_and_the_usual_survives_a_restart()
    {
        for (var round = 0; round < 12; round++)
        {
            Measure((Signal.Temperature, 36.2));
            Wait(TimeSpan.FromHours(6));
        }

        watch = new ConditionWatch(Ada, Wire.Decode<ConditionState>(Wire.Encode(watch.State)));
        Measure((Signal.Temperature, 37.6));
        Assert.Empty(News);

        Wait(TimeSpan.FromHours(1));
        Measure((Signal.Temperature, 37.6));
        Assert.Equal([EventTypes.ConditionWorsened], News);
        Assert.Equal([new Concern("drift", Signal.Temperature)], Latest.Concerns);
    }

    [Fact]
    public void A_pulse_that_stress_may_explain_indicates_no_medicine()
    {
        watch.Stressed = true;
        Measure((Signal.HeartRate, 118), (Signal.Temperature, 38.4));

        Assert.Equal(["fever"], Latest.Indications);
    }

    [Fact]
    public void An_observation_that_comes_after_a_newer_one_is_history()
    {
        Measure((Signal.Temperature, 36.8));
        watch.Observe("spot", new(Signal.Temperature, now.AddHours(-1), 39.5), now, notices);
        Wait(TimeSpan.FromMinutes(1));

        Assert.Equal([EventTypes.ConditionRecorded], News);
    }

    [Theory]
    [InlineData(Signal.Spo2, 90, 1)]
    [InlineData(Signal.Spo2, 80, 2)]
    [InlineData(Signal.Systolic, 65, 2)]
    public void A_red_sign_that_is_new_or_much_further_out_is_news_at_the_same_total(Signal sign, double value, int told)
    {
        Measure((Signal.Spo2, 91));
        Measure((Signal.Spo2, 97), (sign, value));

        Assert.Equal(told, News.Length);
    }

    [Fact]
    public void A_nurses_count_is_not_lost_in_another_sensors_stream()
    {
        Stream(Signal.Respiration, 16, seconds: 300);
        watch.Observe("nurse", new(Signal.Respiration, now, 34), now, notices);
        Stream(Signal.Respiration, 16, seconds: 600);

        Assert.Equal([EventTypes.ConditionWorsened], News);
        Assert.Equal(3, Latest.Score);
    }

    [Fact]
    public void A_refitted_probes_first_reading_and_a_sleepers_saturation_of_95_raise_nothing()
    {
        Stream(Signal.Spo2, 97, seconds: 300);
        Wait(TimeSpan.FromMinutes(2));
        watch = new ConditionWatch(Ada, watch.State);
        Stream(Signal.Spo2, 84, seconds: 5);
        Stream(Signal.Spo2, 95, seconds: 600);

        Assert.Empty(News);
        Assert.Equal(1, Latest.Score);
    }

    private void Stream(Signal sign, double value, int seconds)
    {
        for (var second = 0; second < seconds; second++)
        {
            watch.Observe("patch", new(sign, now, value), now, notices);
            Wait(TimeSpan.FromSeconds(1));
        }
    }

    private void Measure(params (Signal Sign, double Value)[] signs)
    {
        foreach (var (sign, value) in signs)
            watch.Observe("spot", new(sign, now, value), now, notices);
        Wait(TimeSpan.FromMinutes(2));
    }

    private void Wait(TimeSpan span)
    {
        var until = now + span;
        while (watch.Deadline is { } due && due <= until)
            watch.Wake(now = due, notices);
        now = until;
    }
}
