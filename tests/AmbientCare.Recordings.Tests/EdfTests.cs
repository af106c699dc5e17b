using AmbientCare.Contracts.Readings;
using CsCheck;

namespace AmbientCare.Recordings.Tests;

public sealed class EdfTests : IDisposable
{
    private static readonly byte[] TenSeconds = EdfWriter.Write([new("ECG", "mV", 100, [.. Enumerable.Range(0, 1000)])]);

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Whatever_is_written_is_read_back_in_readings_of_at_most_a_second()
    {
        var files = from bdf in Gen.Bool
                    from seconds in Seeded.OneOf(0.25, 1, 2, 30)
                    from width in Gen.Int[30, 900]
                    from records in Gen.Int[1, 9]
                    from digital in Gen.Int[bdf ? -(1 << 23) : short.MinValue, bdf ? (1 << 23) - 1 : short.MaxValue].Array[width * records]
                    select (bdf, seconds, width, records, digital);
        Seeded.Check(files, 60, file =>
        {
            EdfSignal[] signals = [new("Belt", "", 7, new int[7 * file.records]), new("PPG", "", file.width, file.digital, Gain: 0.5)];
            var recording = Recording.Open(folder.Write("any.name", EdfWriter.Write(signals, file.bdf, file.seconds)));

            Assert.Equal((file.width / file.seconds, file.records * file.seconds), (recording.Played[0].RateHz, recording.Seconds));
            Assert.Equal(file.digital.Select(value => value * 0.5), recording.Samples());
            Assert.All(recording.Readings(), reading => Assert.InRange((reading.End - reading.Start).TotalSeconds, 0, 1));
            Assert.Empty(recording.Gaps());
        });
    }

    [Theory]
    [InlineData("ECG", "uV", 0.5)]
    [InlineData("ECG", "V", 500_000)]
    [InlineData("EEG Cz", "mV", 500_000)]
    [InlineData("Fp1-A2", "µV", 500)]
    [InlineData("GSR", "nS", 0.5)]
    public void Samples_come_in_the_standard_unit(string label, string unit, double expected)
    {
        var path = folder.Write("a.edf", EdfWriter.Write([new(label, unit, 1, [500])]));

        Assert.Equal(expected, Recording.Open(path).Samples()[0], precision: 6);
    }

    [Fact]
    public void Motion_is_played_as_x_y_and_z_whatever_the_order_in_the_file()
    {
        var path =
            folder.Write("a.edf", EdfWriter.Write([new("AccZ", "mg", 1, [1000]), new("AccX", "mg", 1, [0]), new("AccY", "mg", 1, [-500])]));

        var reading = (WaveformReading)Recording.Open(path).Readings()[0];

        Assert.Equal([("x", 0), ("y", -0.5), ("z", 1)], reading.Channels.Select(channel => (channel.Name, channel.Samples[0])));
    }

    [Fact]
    public void An_oximeters_values_come_once_a_second_and_its_zeros_not_at_all()
    {
        var path = folder.Write("a.edf", EdfWriter.Write([new("SpO2", "%", 2, [97, 97, 0, 0, 95, 95])]));

        var values = Recording.Open(path).Readings().Cast<NumberReading>()
            .Select(reading => (reading.Signal, reading.Time.Seconds(), reading.Value));

        Assert.Equal([(Signal.Spo2, 0, 97), (Signal.Spo2, 2, 95)], values);
    }

    [Fact]
    public void A_discontinuous_file_keeps_its_gaps_and_its_start()
    {
        var recording =
            Recording.Open(folder.Write("a.edf", EdfWriter.Write([new("ECG", "mV", 10, new int[40])], onsets: [0.5, 1.5, 60.5, 61.5])));

        Assert.Equal([(2, 60)], recording.Gaps());
        Assert.Equal(("EDF+", 62, new DateTime(2021, 3, 2, 10, 20, 30)), (recording.Format, recording.Seconds, recording.Start?.DateTime));
    }

    [Fact]
    public void An_excerpt_holds_just_its_own_samples_and_starts_at_the_time_given()
    {
        var readings = Recording.Open(folder.Write("a.edf", TenSeconds)).Readings(new Excerpt(2.5, 5)).Cast<WaveformReading>().ToList();

        Assert.Equal(
            Enumerable.Range(250, 250).Select(value => (double)value), readings.SelectMany(reading => reading.Channels[0].Samples));
        Assert.Equal((0, 2.5), (readings[0].Start.Seconds(), readings[^1].End.Seconds()));
    }

    [Fact]
    public void A_recorder_that_was_cut_off_leaves_its_whole_records() =>
        Assert.Equal(9, Recording.Open(folder.Write("a.edf", TenSeconds.With(236, "-1      ")[..^5])).Seconds);

    [Theory]
    [InlineData(236, "99999999", "truncated")]
    [InlineData(236, "5       ", "promises 5 data records")]
    [InlineData(236, "many    ", "not a number")]
    [InlineData(244, "0       ", "impossible rate")]
    [InlineData(252, "9999", "number of signals")]
    [InlineData(252, "900 ", "truncated")]
    [InlineData(184, "768     ", "header length")]
    [InlineData(472, "99999999", "number of samples")]
    [InlineData(472, "-100    ", "number of samples")]
    [InlineData(384, "-1000   ", "digital minimum and maximum")]
    public void A_lying_header_is_refused_with_the_field(int at, string field, string cause) =>
        Assert.Contains(cause, Playback.Refusal(folder.Write("lying.edf", TenSeconds.With(at, field))));

    [Theory]
    [InlineData(100)]
    [InlineData(300)]
    [InlineData(512)]
    [InlineData(2511)]
    public void A_truncated_file_is_refused(int length) =>
        Assert.Contains("truncated", Playback.Refusal(folder.Write("short.edf", TenSeconds[..length])));
}
