using System.Numerics;
using AmbientCare.Signals.Motion;

namespace AmbientCare.Signals.Tests.Motion;

public sealed class MotionMeasureTests
{
    [Theory]
    [InlineData(20)]
    [InlineData(32)]
    [InlineData(200)]
    public void Any_rate_gives_ten_frames_a_second_and_the_same_cadence(int rateHz)
    {
        var frames = Record(10, rateHz, seconds => new Vector3(0, 1 + 0.2f * (float)Math.Sin(Math.Tau * 1.7 * seconds), 0));

        Assert.Equal(100, frames.Length);
        Assert.Equal(0.2 / Math.Sqrt(2), frames.SpreadG(), tolerance: 0.01);
        Assert.InRange(Cadence.OfLast(frames, 10).VigourG, 0.2, 0.26);
        Assert.InRange(Cadence.OfLast(frames, 10).Regularity, 0.95, 1);
    }

    [Fact]
    public void A_long_stream_keeps_at_least_its_last_ten_seconds()
    {
        var frames = Record(1000, 20, _ => Vector3.UnitY);

        Assert.InRange(frames.Length, 100, 128);
        Assert.Equal(990.1, frames.Last(10)[0].EndSeconds, tolerance: 1e-6);
        Assert.Equal(default, Cadence.OfLast(frames, 10));
    }

    [Fact]
    public void Noise_is_not_regular_and_a_burst_is_not_sustained()
    {
        var random = new Random(1);
        var noise = Record(10, 32, _ => new Vector3(random.NextSingle(), random.NextSingle(), random.NextSingle()));
        var burst = Record(10, 32, seconds => new Vector3(seconds < 3 ? (float)Math.Sin(10 * seconds) : 0.01f * random.NextSingle(), 1, 0));

        Assert.InRange(Cadence.OfLast(noise, 10).Regularity, 0, 0.25);
        Assert.InRange(Cadence.OfLast(burst, 10).VigourG, 0, 0.02);
    }

    [Fact]
    public void A_turn_across_a_gap_is_no_jolt()
    {
        var buffer = new FrameBuffer();
        buffer.Add(0, Vector3.UnitY);
        buffer.CloseBy(5);
        buffer.Add(5, Vector3.UnitZ);
        buffer.CloseBy(6);

        Assert.Equal([0f, 0f], buffer.Closed.ToArray().Select(frame => frame.JoltG));
    }

    [Fact]
    public void A_landing_measures_the_drop_the_blow_and_the_turn_once_the_wearer_is_still()
    {
        static Vector3 Fall(double seconds) => seconds switch
        {
            < 3 => Vector3.UnitY,
            < 3.3 => Vector3.Zero,
            < 3.4 => 4 * Vector3.UnitZ,
            _ => Vector3.UnitZ,
        };

        var landing = Assert.NotNull(Landing.Find(Record(4, 50, Fall), sinceSeconds: 0, Vector3.UnitY));

        Assert.Null(Landing.Find(Record(3.6, 50, Fall), sinceSeconds: 0, Vector3.UnitY));
        Assert.Equal((4, 4), (landing.PeakG, landing.JoltG));
        Assert.Equal(0.3 * 9.81, landing.DropSpeed, tolerance: 0.2);
        Assert.Equal((90, 0, 90), (landing.TurnDegrees, landing.TiltBeforeDegrees, landing.TiltAfterDegrees));
    }

    private static ReadOnlySpan<Frame> Record(double seconds, int rateHz, Func<double, Vector3> acceleration)
    {
        var buffer = new FrameBuffer();
        for (var i = 0.0; i < seconds * rateHz; i++)
        {
            buffer.CloseBy(i / rateHz);
            buffer.Add(i / rateHz, acceleration(i / rateHz));
        }
        buffer.CloseBy(seconds);
        return buffer.Closed;
    }
}
