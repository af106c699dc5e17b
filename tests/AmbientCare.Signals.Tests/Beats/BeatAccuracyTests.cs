using AmbientCare.Contracts.Readings;
using AmbientCare.Recordings.Wfdb;
using AmbientCare.Signals.Beats;
using AmbientCare.Signals.Intervals;
using Xunit.Abstractions;

namespace AmbientCare.Signals.Tests.Beats;

public class BeatAccuracyTests(ITestOutputHelper output)
{
    [TheoryWith(Needs.Recordings)]
    [InlineData("mitdb", 23, 0.995)]
    [InlineData("nstdb", 2, 0.96)]
    public void Pooled_F1_on_the_first_lead_reaches_its_mark(string folder, int records, double mark)
    {
        var headers = Recorded.Files(folder, "*.hea");
        var score = headers.Select(Score).Aggregate((sum, next) => sum + next);
        output.WriteLine($"{folder}: {score}");
        Assert.Equal(records, headers.Length);
        Assert.InRange(score.F1, mark, 1);

        static BeatScore Score(string header)
        {
            var (samples, rateHz) = Recorded.Waveform(header, Signal.Ecg);
            var truth = BeatAnnotations.Read(Path.ChangeExtension(header, "atr")).Select(beat => beat.Seconds);
            return BeatScore.Of(new EcgBeatDetector(rateHz).All(samples), [.. truth]);
        }
    }

    [FactWith(Needs.Recordings)]
    public void The_pulse_rate_is_within_3_bpm_of_the_ECG_in_every_ten_seconds_that_both_are_clean()
    {
        var (ecg, ecgHz) = Recorded.Waveform("formats/a103l.hea", Signal.Ecg);
        var (ppg, ppgHz) = Recorded.Waveform("formats/a103l.hea", Signal.Ppg);
        var heart = IntervalSeries.FromBeats(new EcgBeatDetector(ecgHz).All(ecg), IntervalSource.Ecg).Cleaned();
        var pulse = IntervalSeries.FromBeats(new PpgBeatDetector(ppgHz).All(ppg), IntervalSource.Ppg).Cleaned();

        // The pulse wave is disturbed from 160 to 180 s, and one signal or the other from 250 s on.
        var errors = Enumerable.Range(0, 25).Select(i => 10.0 * i).Where(from => from is < 160 or >= 180)
            .Select(from => Math.Abs(Rate(pulse, from) - Rate(heart, from)))
            .ToList();
        output.WriteLine($"a103l: {errors.Count} stretches, worst {errors.Max():0.00} bpm");
        Assert.InRange(errors.Max(), 0, 3);

        static double Rate(IntervalSeries series, double from) => HeartRate.Between(series, from, from + 10, irregular: false)!.Value;
    }

    [FactWith(Needs.Recordings)]
    public void A_slow_raw_optical_pulse_agrees_with_the_sensors_own_intervals()
    {
        var (ppg, rateHz) = Recorded.Waveform("formats/Polar_Sense_PPG.txt", Signal.Ppg);
        var pulse = IntervalSeries.FromBeats(new PpgBeatDetector(rateHz).All(ppg), IntervalSource.Ppg).Cleaned();
        var own = 60_000 / Recorded.Milliseconds("formats/Polar_Sense_PPI.txt").Average();
        Assert.Equal(own, HeartRate.Between(pulse, 0, pulse.Seconds, false)!.Value, 1.0);
    }

    [TheoryWith(Needs.Recordings)]
    [InlineData("s20_task.edf")]
    [InlineData("s35_task.edf")]
    public void A_real_lead_that_has_come_off_gives_no_beats(string file)
    {
        var (samples, rateHz) = Recorded.Waveform($"arithmetic/{file}", Signal.Ecg);
        var detector = new EcgBeatDetector(rateHz);
        Assert.Empty(detector.All(samples));
        Assert.Equal(SignalFault.Noise, detector.Fault);
    }
}
