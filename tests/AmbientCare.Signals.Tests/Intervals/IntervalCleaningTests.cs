using AmbientCare.Signals.Intervals;
using AmbientCare.Signals.Variability;
using Xunit.Abstractions;
using static AmbientCare.Signals.Intervals.IntervalKind;

namespace AmbientCare.Signals.Tests.Intervals;

public class IntervalCleaningTests(ITestOutputHelper output)
{
    private static readonly double[] Steady = [.. Enumerable.Range(0, 30).Select(i => 800 + 15 * Math.Sin(1.3 * i))];

    [Theory]
    [InlineData(new[] { 1610.0 }, new[] { Missed })]
    [InlineData(new[] { 390.0, 420 }, new[] { Extra, Extra })]
    [InlineData(new[] { 720.0, 80 }, new[] { Extra, Implausible })]
    [InlineData(new[] { 560.0, 1040 }, new[] { Ectopic, Ectopic })]
    [InlineData(new[] { 640.0, 830 }, new[] { Ectopic, Ectopic })]
    [InlineData(new[] { 9000.0 }, new[] { Implausible })]
    [InlineData(new[] { 500.0, 500, 500 }, new[] { Filler, Filler, Filler })]
    public void Each_kind_of_fault_is_named_and_its_neighbours_are_kept(double[] fault, IntervalKind[] kinds)
    {
        var normal = Enumerable.Repeat(Normal, Steady.Length).ToArray();
        Assert.Equal([.. normal, .. kinds, .. normal], Clean([.. Steady, .. fault, .. Steady]).Intervals.Select(interval => interval.Kind));
    }

    [Fact]
    public void A_cluster_of_false_beats_does_not_become_the_rhythm() =>
        Assert.Equal(8, Clean([.. Steady, 400, 410, 800, 390, 400, 790, 420, 380, 805, 400, 400, .. Steady]).Rejected);

    [Fact]
    public void A_fill_value_that_outnumbers_the_beats_is_still_not_a_heart_rate()
    {
        var series = Clean([.. Steady, .. Enumerable.Repeat(500.0, 200), .. Steady]);
        Assert.Equal(200, series.Rejected);
        Assert.Equal(800, TimeDomain.Of(series)!.Avnn, 2.0);
    }

    [Fact]
    public void A_heart_that_really_beats_at_120_keeps_its_intervals_of_500_ms() =>
        Assert.Equal(0, Clean([.. Enumerable.Range(0, 100).Select(i => 500 + 8 * Math.Round(Math.Sin(0.3 * i)))]).Rejected);

    [Fact]
    public void Deep_slow_breathing_is_kept_whole() =>
        Assert.Equal(0, Clean([.. Enumerable.Range(0, 200).Select(i => 950 + 200 * Math.Sin(0.6 * i))]).Rejected);

    [Fact]
    public void Bigeminy_has_no_normal_beats_but_has_its_heart_rate()
    {
        var series = Clean([.. Enumerable.Range(0, 100).Select(i => (i % 2 == 0 ? 510.0 : 1090) + i % 7)]);
        Assert.Null(TimeDomain.Of(series));
        Assert.Equal(74.7, HeartRate.Between(series, 0, series.Seconds, irregular: false)!.Value, 0.2);
    }

    [Fact]
    public void No_difference_spans_a_dropped_beat()
    {
        double[] ramp = [.. Enumerable.Range(0, 60).Select(i => 700.0 + 5 * i)];
        Assert.Equal(5, TimeDomain.Of(Clean([.. ramp[..30], ramp[30] + ramp[31], .. ramp[32..]]))!.Rmssd, 1e-9);
    }

    [Fact]
    public void No_difference_spans_a_dropout()
    {
        var later = Enumerable.Range(1, 20).Select(i => new Interval(100 + 0.9 * i, 900));
        var series = new IntervalSeries([.. Enumerable.Range(1, 20).Select(i => new Interval(0.8 * i, 800)), .. later]).Cleaned();
        Assert.Equal(0, TimeDomain.Of(series)!.Rmssd);
        Assert.Equal(34.0 / 118, series.Quality, 1e-9);
    }

    [Fact]
    public void A_whole_day_has_its_heart_rate()
    {
        var day = Clean([.. Enumerable.Repeat(Steady, 3600).SelectMany(lengths => lengths)]);
        Assert.Equal(75, HeartRate.Between(day, 0, day.Seconds, irregular: false)!.Value, 0.2);
    }

    [TheoryWith(Needs.Recordings)]
    [InlineData("dropped")]
    [InlineData("doubled")]
    [InlineData("either")]
    public void With_5_per_cent_of_beats_spoilt_RMSSD_stays_within_10_per_cent(string how)
    {
        var random = new Random(1);
        var errors = Recorded.Milliseconds("day/16265.txt").Chunk(2000)
            .Select(clean => Math.Abs(TimeDomain.Of(Clean(Spoil(clean)))!.Rmssd / TimeDomain.Of(Clean(clean))!.Rmssd - 1)).ToList();
        output.WriteLine($"{how}: {errors.Count} stretches, mean {errors.Average():P1}, worst {errors.Max():P1}");
        Assert.InRange(errors.Max(), 0, 0.1);

        double[] Spoil(double[] clean)
        {
            var spoilt = new List<double> { clean[0] };
            foreach (var length in clean[1..])
            {
                var (isSpoilt, piece) = (random.NextDouble() < 0.05, length * (0.05 + 0.9 * random.NextDouble()));
                if (isSpoilt && (how == "dropped" || (how == "either" && random.Next(2) == 0)))
                    spoilt[^1] += length;
                else
                    spoilt.AddRange(isSpoilt ? [piece, length - piece] : [length]);
            }
            return [.. spoilt];
        }
    }

    private static IntervalSeries Clean(double[] milliseconds) => IntervalSeries.FromMilliseconds(milliseconds).Cleaned();
}
