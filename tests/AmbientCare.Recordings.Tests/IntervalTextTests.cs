using System.Text;
using AmbientCare.Contracts.Readings;
using static AmbientCare.Recordings.Tests.Playback;

namespace AmbientCare.Recordings.Tests;

public sealed class IntervalTextTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("812\n1012\n790\n805")]
    [InlineData("0.812\r\n1.012\r\n0.79\r\n0.805\r\n")]
    [InlineData("0,812\r1,012\r0,79\r0,805\r")]
    [InlineData("812,0\n1012,0\n790,0\n805,0\n")]
    [InlineData("812\n\"1,012\"\n790\n805\n")]
    [InlineData("812\n1.012\n790\n805\n")]
    [InlineData("812\n1 012\n790\n805\n")]
    [InlineData("8.12e+02\n1.012e+03\n7.9e+02\n8.05e+02\n")]
    [InlineData("\n 812 \n\n1012\t\n790\n\n805\n\n\x1A")]
    [InlineData("812,\n1012,\n,\n790,\n805,\n")]
    [InlineData("Morning ECG of Mrs Adams, room 12\nExported 2024-01-02\n\n812\n1012\n790\n805\nEnd of report")]
    [InlineData("# RR\n812\n1012\n# a note\n790\n805\n")]
    [InlineData("rr\n812\n1012\nrr\n790\n805\n")]
    [InlineData("812 N\n1012 N\n790 N\n805 N\n")]
    [InlineData("1,812\n2,1012\n3,790\n4,805\n")]
    [InlineData(",RR\n0,812\n1,1012\n2,790\n3,805\n")]
    [InlineData("0.812  0.812\n1.824  1.012\n2.614  0.790\n3.419  0.805\n")]
    [InlineData("sep=;\nZeit;RR (s)\n0,812;0,812\n1,824;1,012\n2,614;0,79\n3,419;0,805\nTotal;3,419\n")]
    [InlineData("Subject;12\n\"time\";\"IBI\";\"note\"\n\"s\";\"ms\";\n0;812;\"a;\nb\"\n0.812;1012;\n1.824;790;\n2.614;805;\n")]
    [InlineData("time\trr\n23:59:58.812\t812\n23:59:59.824\t1012\n00:00:00.614\t790\n00:00:01.419\t805\n")]
    [InlineData("timestamp, rr, since_start \n\n1675889367255,812,34096\n1675889367305,1012,35108\n" +
        "1675889368243,790,35898\n1675889369266,805,36703")]
    [InlineData("[Params]\nInterval=238\n\n[IntTimes]\n00:03:05.0\t84\n[HRData]\n812\n1012\n790\n805\n")]
    public void Intervals_saved_in_any_usual_way_are_the_same(string text)
    {
        var recording = Open(text);

        Assert.Equal([812, 1012, 790, 805], recording.Intervals());
        Assert.Equal(3.419, recording.Seconds, precision: 6);
    }

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-16BE", false)]
    [InlineData("utf-32", true)]
    [InlineData("latin1", false)]
    public void The_encoding_makes_no_difference(string name, bool marked)
    {
        var encoding = Encoding.GetEncoding(name);

        var recording =
            Recording.Open(folder.Write("a.csv", [.. marked ? encoding.Preamble : [], .. encoding.GetBytes("RR Zoë\n812\n790\n")]));

        Assert.Equal([812, 790], recording.Intervals());
        Assert.Equal("RR Zoë", recording.Signals[0].Label);
    }

    [Fact]
    public void A_list_along_one_line_is_read_as_a_column() =>
        Assert.Equal([800, 810, 790, 800, 810, 790, 800, 810, 790], Open("800,810,790,800,810,790,800,810,790").Intervals());

    [Theory]
    [InlineData("time,rr\n0.8,800\n1.7,900\n2.4,700\n4.2,1000\n5,800\n")]
    [InlineData("time,rr\n0,800\n0.8,900\n1.7,700\n3.2,1000\n4.2,800\n")]
    [InlineData("time,rr\n800,800\n1700,900\n2400,700\n3200,\n4200,1000\n5000,800\n")]
    [InlineData("1600000000.000000, IBI\n0.8,0.8\n1.7,0.9\n2.4,0.7\n4.2,1.0\n5.0,0.8\n")]
    public void A_lost_beat_is_a_gap_whether_rows_are_stamped_at_their_start_or_their_end(string text) =>
        Assert.Equal([(2.4, 3.2)], Open(text).Gaps());

    [Fact]
    public void Stamps_taken_on_arrival_show_a_lost_minute_and_no_other_gap()
    {
        var text = "timestamp,rr\n" + Lines(200, i => $"{1_700_000_000_000 + (1000 * Math.Ceiling(0.7 * i)) + (i < 100 ? 0 : 60_000)},700");

        var gap = Assert.Single(Open(text).Gaps());

        Assert.Equal(70, gap.From, tolerance: 0.01);
        Assert.Equal(60, gap.To - gap.From, tolerance: 1);
    }

    [Fact]
    public void Pressure_goes_with_its_interval_where_the_cell_is_not_empty()
    {
        var readings = Open("time_s,rr_ms,sbp_mmHg\n0,800,120\n0.8,900,\n1.7,700,118.5\n").Readings().Cast<IntervalReading>();

        Assert.Equal([120, null, 118.5], readings.Select(reading => reading.Systolic?[0]));
    }

    [Fact]
    public void An_excerpt_holds_the_intervals_that_lie_wholly_inside_it() =>
        Assert.Equal([1.4, 2.1], Open("800\n700\n900\n700\n800\n").Readings(new Excerpt(1, 3.5)).Select(reading => reading.End.Seconds()));

    [Fact]
    public void The_times_of_beats_give_their_intervals() =>
        Assert.Equal(Enumerable.Repeat(800.0, 19), Open(Lines(20, i => $"{0.3 + (0.8 * i):0.0000}")).Intervals());

    [Fact]
    public void Beats_counted_in_samples_need_the_rate()
    {
        var path = folder.Write("peaks.txt", Lines(20, i => $"{77 + (288 * i)}"));

        Assert.Contains("--rate", Refusal(path));
        Assert.Equal(Enumerable.Repeat(800.0, 19), Recording.Open(path, new RecordingOptions { RateHz = 360 }).Intervals());
    }

    [Fact]
    public void Intervals_that_swing_as_smoothly_as_a_wave_are_still_intervals() =>
        Assert.Equal([Signal.Rr], Open(Lines(600, i => $"{800 + (50 * Math.Sin(i * 0.1)):0.0}")).Kinds);

    [Fact]
    public void A_file_too_large_to_keep_is_streamed_to_the_same_result()
    {
        var padding = new string(' ', 2000);

        var recording = Open(Lines(5000, i => $"{800 + (i % 7)}{padding}"));

        Assert.Equal(Enumerable.Range(0, 5000).Select(i => 800.0 + (i % 7)), recording.Intervals());
    }

    [Theory]
    [InlineData("", "empty")]
    [InlineData("Dear all,\nno numbers here", "no column of numbers")]
    [InlineData("800\n810\n8l0\n790\n800\n", "line 3: '8l0'")]
    [InlineData("800\n-810\n790\n800\n810\n790\n", "line 2")]
    [InlineData("time,rr\n0,about 800\n0.8,810\n1.6,790\n2.4,800\n", "line 2: 'about 800'")]
    [InlineData("hr,rr\n75,800 ms\n74,810 ms\n", "line 2: '800 ms'")]
    [InlineData("rr\n800\n\"810\n790\n", "line 3: a quote")]
    [InlineData("rr\n72\n75\n74\n", "--signal")]
    [InlineData("800,700\n790,710\n1,2,3\n810,705\n805,690,\n", "--channel")]
    [InlineData("800\n1e15\n790\n810\n800\n790\n", "over a year")]
    [InlineData("[Params]\nInterval=238\n", "truncated")]
    [InlineData("{\"rr\": [800, 810, 790]}", "JSON")]
    [InlineData("[800, 810, 790]", "JSON")]
    [InlineData("subject,start,end\nA,30,400\nB,0,700\nC,10,650\n", "--signal")]
    [InlineData("PK\x03\x04", "save the sheet as CSV")]
    [InlineData("\x01\x02\x03", ".hea")]
    public void What_cannot_be_read_is_refused_with_the_place_or_the_fix(string text, string expected) =>
        Assert.Contains(expected, Refusal(folder.Write("wrong.csv", text)));

    private Recording Open(string text) => Recording.Open(folder.Write("export", text));
}
