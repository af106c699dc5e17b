using AmbientCare.Care.Residents;
using AmbientCare.Care.Rhythm;
using AmbientCare.Contracts;
using AmbientCare.Contracts.Readings;
using AmbientCare.Recordings.Wfdb;
using Xunit.Abstractions;

namespace AmbientCare.Care.Tests.Heart;

public class RecordedHeartTests(ITestOutputHelper output)
{
    [TheoryWith(Needs.Recordings)]
    [InlineData("mitdb", 0.95)]
    [InlineData("nstdb", 0.6)]
    public void The_last_minutes_rate_is_right_or_absent_through_arrhythmia_and_noise(string folder, double leastCoverage)
    {
        var errors = Directory.GetFiles(Checkout.Recording(folder), "*.hea").SelectMany(Errors).ToList();
        var given = errors.OfType<double>().ToList();
        var right = given.Count(error => error <= 5);
        output.WriteLine($"{folder}: {given.Count} of {errors.Count} given, {right} within 5 bpm");
        output.WriteLine($"error: mean {given.Average():0.00}, worst {given.Max():0.0} bpm");
        Assert.InRange((double)given.Count / errors.Count, leastCoverage, 1);
        Assert.InRange((double)right / given.Count, 0.97, 1);

        static IEnumerable<double?> Errors(string header)
        {
            var truth = BeatAnnotations.Read(Path.ChangeExtension(header, "atr")).Select(beat => beat.Seconds).ToList();
            return from window in HeartReadings.Recorded(header, Signal.Ecg).Windows()
                   let beats = truth.FindAll(time => window.Elapsed() - time is > 3.5 and < 63.5)
                   where beats.Count > 1
                   let trueRate = 60 * (beats.Count - 1) / (beats[^1] - beats[0])
                   select window.HeartRateLast60s is { } rate ? Math.Abs(rate - trueRate) : (double?)null;
        }
    }

    [TheoryWith(Needs.Recordings)]
    [InlineData("arithmetic", "*.edf", Signal.Ecg, 0.9)]
    [InlineData("fingertip", "*.edf", Signal.Ppg, 0.99)]
    [InlineData("wrist", "*.edf", Signal.Ppg, 0.8)]
    [InlineData("exercise", "*.edf", Signal.Ppg, 0.4)]
    [InlineData("day", "*.txt", Signal.Rr, 0.99)]
    public void Healthy_people_have_a_heart_rate_and_raise_no_irregular_rhythm(
        string folder, string pattern, Signal signal, double leastCoverage)
    {
        var people = Directory.GetFiles(Checkout.Recording(folder), pattern)
            .Select(path => HeartReadings.Recorded(path, signal).Windows()).ToList();
        var notices = new List<Notice>();
        foreach (var windows in people)
        {
            var watch = new RhythmWatch(null);
            windows.ForEach(window => watch.Take(window, notices));
        }
        var all = people.SelectMany(windows => windows).ToList();
        var coverage = all.Average(window => window.HeartRateLast60s is null ? 0 : 1);
        var irregular = all.Count(window => window.Irregular == true);
        output.WriteLine($"{folder}: {all.Count} windows, {coverage:P1} with a rate, {irregular} irregular");
        Assert.InRange(coverage, leastCoverage, 1);
        Assert.DoesNotContain(notices, notice => notice.Type == EventTypes.RhythmIrregular);
    }
}
