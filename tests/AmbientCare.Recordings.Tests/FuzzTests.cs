using System.Text;
using AmbientCare.Contracts.Readings;
using AmbientCare.Recordings.Wfdb;
using CsCheck;

namespace AmbientCare.Recordings.Tests;

/// <summary>A damaged file gives sound readings or one clear refusal, and never costs much memory.</summary>
public sealed class FuzzTests : IDisposable
{
    private const int Cases = 400;
    private const long MostBytesAllocated = 16 << 20;

    private static readonly string[] Splinters =
        ["0", "-1", "99999999", "1e308", "1e-308", "NaN", " ", "\n", ",", ";", "\"", "x", ":", "/", ".", "\0", "\u00FF", "2147483647"];

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Damaged_EDF_and_BDF(bool bdf)
    {
        EdfSignal[] signals = [new("ECG", "mV", 20, [.. Enumerable.Range(0, 60)]), new("SpO2", "%", 1, [97, 98, 96])];
        Fuzz("a.edf", EdfWriter.Write(signals, bdf, onsets: bdf ? null : [0, 1, 5]), Play);
    }

    [Theory]
    [InlineData("r 2 360 40 10:00:00 01/02/2003\nr.dat 212x2:1+3 200(3)/mV 11 1024 0 0 0 MLII\nr.dat 212 200 11 0 0 0 0 PLETH\n")]
    [InlineData("r/3 1 360 60\ns 20\n~ 20\ns 20\n")]
    public void Damaged_WFDB_headers(string header)
    {
        folder.Write("r.dat", WfdbTests.Pack(212, [.. Enumerable.Range(0, 131)]));
        folder.Write("s.hea", "s 1 360 20\nr.dat 212 200 11 0 0 0 0 II");
        Fuzz("r.hea", Encoding.ASCII.GetBytes(header), Play);
    }

    [Fact]
    public void Damaged_annotations()
    {
        folder.Write("r.hea", "r 1 100\nr.dat 16");
        var annotations = WfdbTests.Pack(16, [1064, 63 << 10 | 2, 7, 59 << 10, 1, 0, 1100, 1100, 1100, 0]);
        Fuzz("r.atr", annotations, path => Assert.All(BeatAnnotations.Read(path), beat => Assert.True(beat.Seconds >= 0)));
    }

    [Theory]
    [InlineData("time_s,rr_ms,sbp\n0,800,120\n0.8,810,\n1.61,790,118\n2.4,805,121\n")]
    [InlineData("Phone timestamp;ecg [uV];hr\n2024-01-02T10:00:00.000;1;60\n2024-01-02T10:00:00.010;2;\n2024-01-02T10:00:00.020;3;61\n")]
    [InlineData("t\tx\ty\tz\n0\t0\t1\t0\n0.5\t0\t1\t0\n0.6\t0\t1\t0\n2\t0\t1\t0\n")]
    [InlineData("1600000000.0\n64.0\n1.5\n2.5\n3.5\n")]
    [InlineData("1600000000.0, IBI\n1.5,0.8\n2.3,0.8\n")]
    [InlineData("[Params]\nInterval=5\nDate=20080125\nStartTime=08:57:29.0\n[HRData]\n80\n81\n")]
    public void Damaged_text(string text) => Fuzz("a.csv", Encoding.ASCII.GetBytes(text), Play);

    private static void Play(string path)
    {
        var recording = Recording.Open(path);
        Assert.All(recording.Signals, signal => Assert.True(double.IsFinite(signal.Seconds + (signal.RateHz ?? 0))));
        var readings = recording.Readings();
        Assert.Equal(readings.Select(reading => reading.End).Order(), readings.Select(reading => reading.End));
        Assert.All(readings.SelectMany(Values), value => Assert.True(double.IsFinite(value)));
    }

    private static IEnumerable<double> Values(Reading reading) => reading switch
    {
        WaveformReading wave => wave.Channels.SelectMany(channel => channel.Samples),
        IntervalReading intervals => [.. intervals.Milliseconds, .. intervals.Systolic ?? []],
        _ => [((NumberReading)reading).Value],
    };

    /// <summary>Overwrites, inserts or cuts off, mostly where the file says something.</summary>
    private static Gen<byte[]> Damaged(byte[] sound)
    {
        var telling = Enumerable.Range(0, sound.Length).Where(at => sound[at] != ' ').ToArray();
        var blows = Gen.Select(Seeded.OneOf(telling), Seeded.OneOf(Splinters).Select(Encoding.Latin1.GetBytes), Gen.Int[0, 9]);
        return blows.Array[1, 3].Select(all => all.Aggregate(sound, (bytes, blow) =>
        {
            var (at, splinter, kind) = (Math.Min(blow.Item1, bytes.Length), blow.Item2, blow.Item3);
            var resumed = kind switch { 0 => bytes.Length, < 3 => at, _ => Math.Min(at + splinter.Length, bytes.Length) };
            return [.. bytes[..at], .. splinter, .. bytes[resumed..]];
        }));
    }

    private void Fuzz(string name, byte[] sound, Action<string> read)
    {
        read(folder.Write(name, sound));
        var refused = 0;
        Seeded.Check(Damaged(sound), Cases, bytes =>
        {
            var (path, before) = (folder.Write(name, bytes), GC.GetAllocatedBytesForCurrentThread());
            if (Record.Exception(() => read(path)) is { } problem)
            {
                var clear = problem is InvalidDataException && problem.Message.Contains(folder.Root);
                Assert.True(clear, $"{Encoding.Latin1.GetString(bytes)}\n{problem}");
                refused++;
            }

            Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, MostBytesAllocated);
        });
        Assert.InRange(refused, 1, Cases - 1);
    }
}
