using AmbientCare.Care.Homes;
using AmbientCare.Contracts.Readings;
using AmbientCare.Simulation.Bodies;

namespace AmbientCare.Simulation.Tests.Bodies;

public sealed class BodySensorTests
{
    [Fact]
    public void A_seed_gives_the_same_beats_in_every_process_and_another_seed_gives_others()
    {
        double[] pinned = [936, 955, 919, 882, 914];

        Assert.Equal(pinned, new Volunteer(1, Signal.Rr).IntervalsFor(10)[..5]);
        Assert.NotEqual(pinned, new Volunteer(2, Signal.Rr).IntervalsFor(10)[..5]);
    }

    [Fact]
    public void A_sensor_sampled_late_and_at_once_sees_the_same_beats_as_one_sampled_every_second()
    {
        var person = new Volunteer(3, Signal.Rr);
        double[] prompt =
        [
            .. person.IntervalsFor(30),
            .. person.Becomes(BodyState.Stressed).IntervalsFor(60),
            .. person.Becomes(BodyState.Walking).IntervalsFor(60),
        ];
        List<Reading> late = [];

        new BodySensor(person.Body, new Wearing(), [Signal.BleHr], seed: 99).Sample(person.Now, late);

        Assert.Equal(prompt, late.Cast<IntervalReading>().SelectMany(reading => reading.Milliseconds));
    }

    [Theory]
    [InlineData(Signal.Rr)]
    [InlineData(Signal.Ecg)]
    [InlineData(Signal.Ppg)]
    [InlineData(Signal.Eda)]
    [InlineData(Signal.Eeg)]
    [InlineData(Signal.Acc)]
    public void Readings_join_without_gaps_and_never_come_from_the_future(Signal signal)
    {
        var sensor = new Volunteer(4, signal).Sensor;
        List<Reading> readings = [];
        for (var call = 1; call <= 12; call++)
        {
            var until = Volunteer.Start.AddSeconds(2.37 * call);
            sensor.Sample(until, readings);
            Assert.InRange((until - readings[^1].End).TotalSeconds, 0, 1.2);
        }

        Assert.All(readings.Zip(readings.Skip(1)), pair => Assert.Equal(pair.First.End, pair.Second.Start, TimeSpan.FromMicroseconds(1)));
    }

    [Theory]
    [InlineData(Axis.X, 0, 1)]
    [InlineData(Axis.Y, 1, 1)]
    [InlineData(Axis.Z, 2, 1)]
    [InlineData(Axis.MinusX, 0, -1)]
    [InlineData(Axis.MinusY, 1, -1)]
    [InlineData(Axis.MinusZ, 2, -1)]
    public void The_up_axis_reads_one_g_when_standing(Axis up, int channel, double expectedG)
    {
        var person = new Volunteer(5, new Wearing(BodySite.Waist, up), Signal.Acc);
        person.Becomes(BodyState.Standing).For(10);

        Assert.Equal(expectedG, person.SamplesFor(5, channel).Average(), tolerance: 0.06);
    }

    [Fact]
    public void Stress_raises_the_pulse_over_tens_of_seconds_and_steadies_it()
    {
        var person = new Volunteer(6, Signal.Rr);
        var calm = person.IntervalsFor(180);
        var onset = person.Becomes(BodyState.Stressed).IntervalsFor(5);
        person.For(60);
        var stressed = person.IntervalsFor(180);

        Assert.InRange(60000 / onset.Average() - 60000 / calm.Average(), -5, 7);
        Assert.InRange(60000 / stressed.Average() - 60000 / calm.Average(), 9, 24);
        Assert.InRange(Rmssd(calm), 12, 50);
        Assert.InRange(Rmssd(stressed) / Rmssd(calm), 0.3, 0.85);
        Assert.InRange(Rmssd(person.Becomes(BodyState.Fibrillating).IntervalsFor(180)), 100, 300);
    }

    [Fact]
    public void Stress_raises_skin_conductance_and_blocks_occipital_alpha()
    {
        var (skin, head) = (new Volunteer(7, Signal.Eda), new Volunteer(7, Signal.Eeg));
        var (calmSkin, calmPower) = (skin.SamplesFor(120).Average(), head.SamplesFor(60, channel: 2).Average(uv => uv * uv));
        skin.Becomes(BodyState.Stressed).For(60);
        head.Becomes(BodyState.Stressed).For(60);

        Assert.InRange(skin.SamplesFor(120).Average() / calmSkin, 1.3, 2);
        Assert.InRange(head.SamplesFor(60, channel: 2).Average(uv => uv * uv) / calmPower, 0.3, 0.8);
    }

    [Fact]
    public void Rising_from_bed_unloads_it_after_a_pause_on_its_edge()
    {
        var person = new Volunteer(8, Signal.Bed).Becomes(BodyState.Lying);
        Assert.True(person.For(30) is [FlagReading { Value: true }]);
        var asked = person.Now;

        var left = person.Becomes(BodyState.Rising).For(50).Cast<FlagReading>().Single(reading => !reading.Value);

        Assert.InRange((left.Time - asked).TotalSeconds, 23, 36);
        Assert.Equal(BodyState.Standing, person.Body.Posture);
    }

    [Fact]
    public void A_call_is_one_press_and_a_release_and_a_move_is_one_location()
    {
        var person = new Volunteer(9, Signal.Call, Signal.Location);
        Assert.Empty(person.For(10));

        Assert.True(person.Becomes(BodyState.Calling).For(10) is [FlagReading { Value: true }, FlagReading { Value: false }]);
        person.Body.MoveTo("lounge");
        Assert.True(person.For(10) is [TextReading { Value: "lounge" }]);
    }

    [Fact]
    public void Off_the_skin_there_are_no_intervals_and_none_spans_the_gap()
    {
        var person = new Volunteer(10, Signal.Rr, Signal.Contact);
        person.For(10);

        person.Sensor.InContact = false;
        Assert.True(person.For(30) is [FlagReading { Value: false }]);
        person.Sensor.InContact = true;
        Assert.InRange(person.IntervalsFor(10).Max(), 700, 1100);
    }

    [Fact]
    public void A_flat_battery_loses_what_was_not_sent()
    {
        var person = new Volunteer(11, Signal.Acc);
        person.Sensor.Battery = 0;
        Assert.Empty(person.For(30));

        person.Sensor.Battery = 80;
        Assert.Equal(person.Now, Assert.Single(person.For(1)).Start);
    }

    [Fact]
    public void A_noisy_strap_misses_beats()
    {
        var person = new Volunteer(12, Signal.Rr);
        Assert.InRange(person.IntervalsFor(120).Max(), 700, 1100);

        person.Sensor.Noise = 10;
        Assert.InRange(person.IntervalsFor(120).Max(), 1500, 6000);
    }

    private static double Rmssd(double[] intervals) => Math.Sqrt(intervals.Zip(intervals.Skip(1), (a, b) => (a - b) * (a - b)).Average());
}
