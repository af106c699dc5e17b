using AmbientCare.Care.Detectors;
using AmbientCare.Care.Homes;
using AmbientCare.Contracts.Readings;
using AmbientCare.Signals.Beats;
using AmbientCare.Simulation.Bodies;

namespace AmbientCare.Simulation.Tests.Bodies;

public sealed class DetectedBeatTests
{
    [Theory]
    [InlineData(Signal.Ecg, BodyState.Calm, 0.995)]
    [InlineData(Signal.Ecg, BodyState.Critical, 0.995)]
    [InlineData(Signal.Ecg, BodyState.Fibrillating, 0.995)]
    [InlineData(Signal.Ecg, BodyState.Walking, 0.995)]
    [InlineData(Signal.Ppg, BodyState.Calm, 0.97)]
    [InlineData(Signal.Ppg, BodyState.Stressed, 0.97)]
    [InlineData(Signal.Ppg, BodyState.Critical, 0.97)]
    [InlineData(Signal.Ppg, BodyState.Fibrillating, 0.9)]
    public void A_waveform_gives_back_the_beats_that_the_strap_reports(Signal signal, BodyState state, double leastShare)
    {
        var (site, earliest, latest) = signal == Signal.Ecg ? (BodySite.Chest, -0.02, 0.02) : (BodySite.Wrist, 0.15, 0.45);
        var (matched, reported, found) = (0, 0, 0);
        for (var seed = 0; seed < 8; seed++)
        {
            var readings = new Volunteer(seed, new Wearing(site), Signal.Rr, signal).Becomes(state).For(180);
            var truth = readings.OfType<IntervalReading>().SelectMany(BeatSeconds).Where(seconds => seconds is > 10 and < 170).ToList();
            var beats = Detect(signal, readings).FindAll(seconds => seconds > truth[0] + earliest && seconds < truth[^1] + latest);
            matched += truth.Count(beat => beats.Exists(seconds => seconds > beat + earliest && seconds < beat + latest));
            (reported, found) = (reported + truth.Count, found + beats.Count);
        }

        Assert.InRange((double)matched / Math.Max(reported, found), leastShare, 1);
    }

    private static IEnumerable<double> BeatSeconds(IntervalReading reading) =>
        reading.Milliseconds.Select((_, i) => (reading.End - Volunteer.Start).TotalSeconds - reading.Milliseconds[(i + 1)..].Sum() / 1000);

    private static List<double> Detect(Signal signal, List<Reading> readings)
    {
        List<Beat> beats = [];
        var track = new HeartTrack(signal) { Beats = beats };
        readings.FindAll(reading => reading.Signal == signal).ForEach(track.Take);
        return beats.ConvertAll(beat => beat.Seconds);
    }
}
