using AmbientCare.Contracts.Readings;
using static AmbientCare.Recordings.Tests.Playback;

namespace AmbientCare.Recordings.Tests;

public sealed class SampleTableTests : IDisposable
{
    private static readonly DateTime Start = new(2024, 1, 2, 23, 59, 55);

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    /// <summary>In a row, {0} is seconds, {1} the time, {2} the row's number, {3} ms, {4} Unix ms, {5} mV, {6} µV and {7} ns.</summary>
    [Theory]
    [InlineData("time,ecg", "{0:0.000},{5}")]
    [InlineData("ecg,time", "{5},{3:0.###}")]
    [InlineData("sample,timestamp,ECG (uV)", "{2},{4:0},{6}")]
    [InlineData("Time [ms]\tMLII", "{3:0}\t{5}")]
    [InlineData("time (s)  ecg (mV)", "  {0:0.00000}  {5}")]
    [InlineData("Date;Time;EKG", "{1:dd/MM/yyyy};{1:HH:mm:ss,fff};{5}")]
    [InlineData("when,lead II", "{1:M/d/yyyy h:mm:ss.fff tt},{5}")]
    [InlineData("'Elapsed time','MLII'\n'hh:mm:ss.mmm','mV'", "'{1:m:ss.fff}',{5}")]
    [InlineData("Phone timestamp;sensor timestamp [ns];timestamp [ms];ecg [uV]", "{1:s};{7};{3:0.0};{6}")]
    [InlineData("Name,Ann\nSample Rate,360 hertz\n,\nLead,Lead I\nUnit,µV\n,", "{6}")]
    [InlineData("# Sampling Rate (Hz):= 360.00\n# Labels:= ECG", "{5}")]
    public void An_ECG_saved_in_any_usual_way_has_its_rate_and_its_unit(string heading, string row)
    {
        static double Millivolts(int i) => ((i % 40) - 20) / 4.0;
        var rows = Lines(3600, i => string.Format(
            null, row, i / 360.0, Start.AddSeconds(i / 360.0), i, i / 0.36, 1.7e12 + (i / 0.36), Millivolts(i),
            Millivolts(i) * 1000, i * 2_777_778L));

        var recording = Open($"{heading}\n{rows}");

        Assert.Equal((Signal.Ecg, 360, 10), (recording.Signals[0].Kind, recording.Signals[0].RateHz, Math.Round(recording.Seconds, 6)));
        Assert.Equal(Enumerable.Range(0, 3600).Select(Millivolts), recording.Samples().Select(sample => Math.Round(sample, 9)));
    }

    [Fact]
    public void Lost_rows_and_empty_cells_are_gaps_and_do_not_change_the_rate()
    {
        var recording = Open("t,ppg\n" + Lines(1000, i => i is >= 300 and < 500 ? "" : $"{i / 100.0},{(i == 700 ? "" : i % 9)}"));

        Assert.Equal(100, recording.Signals[0].RateHz);
        Assert.Equal([(3, 5), (7, 7.01)], recording.Gaps());
    }

    [Fact]
    public void A_long_gap_does_not_change_the_unit_of_time() =>
        Assert.Equal([(1, 3601)], Open("time,ecg\n" + Lines(500, i => $"{(i / 250.0) + (i < 250 ? 0 : 3600)},{i % 9}")).Gaps());

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Samples_stamped_by_the_packet_are_spread_evenly(bool repeatsStamp)
    {
        var recording = Open("time,ecg\n" + Lines(13_001, i => $"{(repeatsStamp || i % 65 == 0 ? i / 65 * 0.5 : "")},{i % 9}"));

        Assert.Equal(130, recording.Signals[0].RateHz);
        Assert.Empty(recording.Gaps());
    }

    [Fact]
    public void A_slow_signal_that_fills_only_some_rows_has_its_own_rate()
    {
        var recording = Open("time,bvp,eda\n" + Lines(640, i => $"{i / 64.0},{i % 9},{(i % 16 == 0 ? 2.5 : "")}"));

        Assert.Equal([(Signal.Ppg, 64), (Signal.Eda, 4)], recording.Signals.Select(signal => (signal.Kind!.Value, signal.RateHz!.Value)));
    }

    [Fact]
    public void Uneven_motion_keeps_each_samples_time()
    {
        var readings = Open("time_s,acc_x_g,acc_y_g,acc_z_g\n0,0,1,0\n0.25,0,1,0\n0.9,0,1,0\n1,0,1,0\n7.5,0,1,0\n").Readings()
            .Cast<WaveformReading>();

        Assert.Equal(
            [[0, 0.25, 0.9], [1], [7.5]], readings.Select(reading => reading.Offsets!.Select(offset => reading.Time.Seconds() + offset)));
    }

    [Theory]
    [InlineData("time,x,y,z\n0,0,9.80665,0\n0.02,0,9.80665,0")]
    [InlineData("time,X [mg],Y [mg],Z [mg]\n0,0,1000,0\n20,0,1000,0")]
    [InlineData("time,gyro_x,gyro_y,gyro_z,ax,ay,az\n0,5,5,5,0,1,0\n0.02,5,5,5,0,1,0")]
    [InlineData("1600000000.0, 1600000000.0, 1600000000.0\n32.0, 32.0, 32.0\n0,64,0\n0,64,0")]
    public void Gravity_is_one_g(string text) => Assert.Equal([1, 1], Open(text).Samples(channel: 1));

    [Theory]
    [InlineData("a.csv", "1600000000.000000\n64.000000\n-0.5\n1.5", Signal.Ppg, 64)]
    [InlineData("a.csv", "2020-09-13 12:26:40\n4.0\n0.5\n0.6", Signal.Eda, 4)]
    [InlineData("EDA.csv", "1600000000,00\n4,00\n25,5\n26,5", Signal.Eda, 4)]
    [InlineData("TEMP.csv", "1600000000.00\n4.00\n33.1\n33.2", Signal.Temperature, 4)]
    [InlineData("a.csv", "1600000000.00\n1.00\n71.5\n72", Signal.HeartRate, 1)]
    [InlineData("a.hrm", "[Params]\nDate=20200913\nStartTime=12:26:40.0\nInterval=5\n[HRData]\n83\t173\n85\t171", Signal.HeartRate, 0.2)]
    public void A_devices_header_gives_the_signal_its_rate_and_its_start(string name, string text, Signal kind, double rateHz)
    {
        var recording = Recording.Open(folder.Write(name, text));

        Assert.Equal((kind, rateHz, 2 / rateHz), (recording.Signals[0].Kind, recording.Signals[0].RateHz, recording.Seconds));
        Assert.Equal(1_600_000_000, recording.Start?.ToUnixTimeSeconds());
    }

    [Fact]
    public void On_a_chart_of_vital_signs_RR_is_the_breathing_rate()
    {
        var readings = Open("time,HR,RR,Temp (°F)\n2024-01-02 08:00,72,16,98.6\n2024-01-02 12:00,,18,\n").Readings().Cast<NumberReading>();

        Assert.Equal(
            [(Signal.HeartRate, 0, 72), (Signal.Respiration, 0, 16), (Signal.Temperature, 0, 37), (Signal.Respiration, 14_400, 18)],
            readings.Select(reading => (reading.Signal, reading.Time.Seconds(), Math.Round(reading.Value, 6))));
    }

    [Fact]
    public void A_pulse_whose_raw_counts_are_the_size_of_intervals_needs_its_kind_and_then_its_rate()
    {
        var path = folder.Write("counts.csv", Lines(1000, i => $"{500 + (300 * Math.Exp(-Math.Pow(((i % 80) - 20) / 6.0, 2))):0}"));

        Assert.Contains("--signal", Refusal(path));
        Assert.Contains("--rate", Refusal(path, RecordingOptions.Parse("ppg", null, null)));
        Assert.Equal(10, Recording.Open(path, RecordingOptions.Parse("ppg", 100, null)).Seconds);
    }

    [Fact]
    public void Several_unnamed_columns_need_the_channel()
    {
        var path = folder.Write("three.csv", Lines(10, i => $"{i / 250.0},{i % 2},{i % 3}"));

        Assert.Contains("--channel: column 2, column 3", Refusal(path, RecordingOptions.Parse("ecg", null, null)));
        Assert.Equal([0, 1, 2, 0], Recording.Open(path, RecordingOptions.Parse("ecg", null, "3")).Samples()[..4]);
    }

    [Fact]
    public void Time_that_goes_back_is_refused_unless_the_rate_overrules_it()
    {
        var path = folder.Write("joined.csv", "time,ecg\n" + Lines(4000, i => $"{i % 2000 / 100.0},{i % 9}"));

        Assert.Contains("line 2002", Refusal(path));
        Assert.Equal(40, Recording.Open(path, new RecordingOptions { RateHz = 100 }).Seconds);
    }

    [Fact]
    public void A_small_file_is_played_without_being_opened_again()
    {
        var recording = Open("time,ecg\n0,1\n0.01,2\n");
        File.Delete(recording.Path);

        Assert.Equal([1, 2], recording.Samples());
    }

    private Recording Open(string text) => Recording.Open(folder.Write("export", text));
}
