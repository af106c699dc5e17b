using System.Numerics;
using AmbientCare.Contracts.Readings;
using AmbientCare.Signals.Pulse;
using CsCheck;

namespace AmbientCare.Signals.Tests.Pulse;

public class ChaosMeasuresTests
{
    [Theory]
    [InlineData(25, 0.0342151, 0.114853)]
    [InlineData(64, 0.0261624, 0.508169)]
    [InlineData(256, 0.0212378, 0.831046)]
    [InlineData(1000, 0.019729, 0.942539)]
    public void They_agree_with_the_reference_at_any_rate(int rateHz, double dr, double hf)
    {
        static double Wave(double t) => Math.Sin(7.1 * t) + 0.4 * Math.Sin(14.2 * t + 1 + 0.2 * Math.Sin(t)) + 0.2 * Math.Sin(21.3 * t);
        AssertMeasures(dr, hf, [.. Reference.Noise(6 * rateHz).Select((noise, i) => Wave((double)i / rateHz) + 0.02 * noise)], rateHz);
    }

    [TheoryWith(Needs.Recordings)]
    [InlineData("fingertip/m00_0back.edf", 60, 0.0274497, 0.253859)]
    [InlineData("fingertip/m07_3back.edf", 120, 0.0566987, 0.0531732)]
    [InlineData("wrist/S01.edf", 66, 0.0481903, 0.140155)]
    [InlineData("wrist/S05.edf", 402, 0.0373144, 0.38693)]
    public void They_agree_with_the_reference_on_real_pulses(string file, int fromSeconds, double dr, double hf)
    {
        var (samples, rateHz) = Recorded.Waveform(file, Signal.Ppg);
        AssertMeasures(dr, hf, samples[(int)(fromSeconds * rateHz)..(int)((fromSeconds + 6) * rateHz)], rateHz);
    }

    [Fact]
    public void The_fast_search_finds_what_trying_every_pair_does() => Gen.Float[-1, 1].Array[4].Array[30, 90].Sample(
        coordinates =>
        {
            Vector4[] path = [.. coordinates.Select(each => new Vector4(each))];
            using var orbit = new Orbit(path);
            var near = default(Neighbours);
            foreach (var (at, point) in path.Index())
            {
                near = orbit.Nearest(at, near);
                var expected = path.Where((_, other) => Math.Abs(other - at) > 10)
                    .Select(other => Vector4.Distance(point, other)).Order().Take(3);
                var found = new[] { near.First, near.Second, near.Third }.Select(other => Vector4.Distance(point, path[other]));
                Assert.Equal(expected, found, (one, other) => Math.Abs(one - other) < 1e-4);
            }
            Assert.Equal(path.Max(one => path.Max(other => Vector4.Distance(one, other))), orbit.Diameter(), 1e-4);
        },
        seed: "0N0XIzNsQ0O2", iter: 50, threads: 1);

    [Fact]
    public void A_flat_short_or_broken_wave_has_none()
    {
        Assert.Null(ChaosMeasures.Of(Plethysmogram.Accelerated([.. Enumerable.Repeat(512.0, 384)], 64)));
        Assert.Null(ChaosMeasures.Of(Plethysmogram.Accelerated([1, 2, 1], 64)));
        Assert.Null(ChaosMeasures.Of(Plethysmogram.Accelerated([.. SyntheticHeart.Noise(383), double.NaN], 64)));
    }

    [Theory]
    [InlineData(35)]
    [InlineData(72)]
    [InlineData(180)]
    public void A_pulse_is_regular_and_noise_is_not(double perMinute)
    {
        var pulse = SyntheticHeart.Ppg(SyntheticHeart.Beats(perMinute, 6, scatter: 0.01), 6, 64);
        Assert.InRange(Plethysmogram.Regularity(Plethysmogram.Accelerated(pulse, 64)), 0.85, 1);
        Assert.InRange(Plethysmogram.Regularity(Plethysmogram.Accelerated(SyntheticHeart.Noise(384, (int)perMinute), 64)), 0, 0.5);
    }

    private static void AssertMeasures(double dr, double hf, double[] pulse, double rateHz)
    {
        var measures = ChaosMeasures.Of(Plethysmogram.Accelerated(pulse, rateHz))!;
        Reference.AssertWithin(0.001, [dr, hf], measures.Dr, measures.Hf);
    }
}
