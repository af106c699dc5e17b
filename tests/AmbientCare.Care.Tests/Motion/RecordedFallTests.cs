using AmbientCare.Care.Detectors;
using AmbientCare.Care.Detectors.Motion;
using AmbientCare.Care.Homes;
using AmbientCare.Contracts.Readings;
using Xunit.Abstractions;

namespace AmbientCare.Care.Tests.Motion;

/// <summary>SisFall (Sucerquia, López and Vargas-Bonilla): acted falls and daily activities, at the waist.</summary>
public sealed class RecordedFallTests(ITestOutputHelper output)
{
    private static readonly Wearing Waist = new(BodySite.Waist, Axis.MinusY);

    private static readonly Lazy<List<Trial>> Trials = new(() =>
    [
        .. from row in Playback.Rows("falls", "labels.csv")
           select new Trial(row[0], row[3], row[2] == "fall", Playback.Read("falls", row[1])),
    ]);

    [FactWith(Needs.Recordings)]
    public void Falls_are_told_from_daily_activities() => Hold(Judge(Waist), sensitivity: 0.98, specificity: 0.98);

    [FactWith(Needs.Recordings)]
    public void They_are_with_thresholds_chosen_on_the_other_people()
    {
        var candidates =
            from collapse in new[] { 1.1, 1.3, 1.5, 1.7, 1.9 }
            from hard in new[] { 1.6, 2, 2.4 }
            select Judge(Waist, thresholds: new MotionThresholds { CollapseG = collapse, HardJoltG = hard });

        var verdicts = Playback.LeaveEachPersonOut(
            [.. candidates], v => v.Trial.Person, v => -Right(v, falls: true) - Right(v, falls: false));

        Hold(verdicts, sensitivity: 0.98, specificity: 0.98);
    }

    [TheoryWith(Needs.Recordings)]
    [InlineData(50, 2)]
    [InlineData(20, 16)]
    [InlineData(20, 2)]
    [InlineData(32, 4)]
    [InlineData(200, 16)]
    public void They_are_at_other_rates_and_ranges(int rateHz, double rangeG) =>
        Hold(Judge(Waist, reading => Resample(reading, rateHz, rangeG)), sensitivity: 0.98, specificity: 0.98);

    [FactWith(Needs.Recordings)]
    public void They_are_from_uneven_samples_with_one_in_five_lost() => Hold(Judge(Waist, Thin), sensitivity: 0.98, specificity: 0.98);

    [FactWith(Needs.Recordings)]
    public void They_are_without_knowing_which_way_is_up() =>
        Hold(Judge(new Wearing(BodySite.Waist)), sensitivity: 0.98, specificity: 0.97);

    [FactWith(Needs.Recordings)]
    public void A_fall_is_reported_once_and_within_five_seconds_of_the_impact()
    {
        var reports = Trials.Value.Where(trial => trial.IsFall)
            .Select(trial => (trial, Found: trial.Readings.Find<FallFound>(Waist))).ToList();
        var delays = reports.Where(r => r.Found.Count > 0).Select(r => r.Found[0].Seconds - ImpactSeconds(r.trial)).Order().ToList();

        output.WriteLine($"delay: least {delays[0]:F1} s, median {delays[delays.Count / 2]:F1} s, most {delays[^1]:F1} s");
        Assert.All(delays, delay => Assert.InRange(delay, 0, 5));
        Assert.All(reports, report => Assert.InRange(report.Found.Count, 0, 1));
    }

    [TheoryWith(Needs.Recordings)]
    [InlineData(1.5, 0.9)]
    [InlineData(2.5, 0.98)]
    public void A_sensor_that_stops_soon_after_the_impact_mostly_still_reports_it(double seconds, double leastShare)
    {
        var share = Trials.Value.Where(trial => trial.IsFall)
            .Average(trial => Until(trial.Readings, ImpactSeconds(trial) + seconds).Find<FallFound>(Waist).Count);

        output.WriteLine($"found {share:F3}");
        Assert.InRange(share, leastShare, 1);
    }

    [TheoryWith(Needs.Recordings)]
    [InlineData("D01 D02 D03 D04", 0.95, 1)]
    [InlineData("D07 D08 D09 D10 D11 D12 D13 D14 D15 D16", 0, 0.02)]
    public void Walking_and_jogging_are_walking_and_sitting_bending_and_lying_are_not(string activities, double least, double most)
    {
        var share = ShareWith<PostureFound>(activities, found => found.Posture == Posture.Walking);

        Assert.InRange(share, least, most);
    }

    [FactWith(Needs.Recordings)]
    public void Rolling_over_in_bed_is_not_rising() => Assert.Equal(0, ShareWith<RisingFound>("D14", _ => true));

    private double ShareWith<T>(string activities, Func<T, bool> wanted)
    {
        var trials = Trials.Value.FindAll(trial => activities.Contains(trial.Activity, StringComparison.Ordinal));
        var count = trials.Count(trial => trial.Readings.Find<T>(Waist).Any(found => wanted(found.Finding)));
        output.WriteLine($"{count} of {trials.Count} trials");
        return (double)count / trials.Count;
    }

    private static List<Verdict> Judge(
        Wearing wearing, Func<WaveformReading, WaveformReading>? alter = null, MotionThresholds? thresholds = null) =>
        Trials.Value.ConvertAll(trial =>
            new Verdict(trial, trial.Readings.Select(alter ?? (reading => reading)).Find<FallFound>(wearing, thresholds).Count > 0));

    private static double Right(List<Verdict> verdicts, bool falls) =>
        verdicts.Where(verdict => verdict.Trial.IsFall == falls).Average(verdict => verdict.Fell == falls ? 1.0 : 0);

    private void Hold(List<Verdict> verdicts, double sensitivity, double specificity)
    {
        var wrong = verdicts.Where(v => v.Fell != v.Trial.IsFall).Select(v => $"{v.Trial.Person}_{v.Trial.Activity}");
        output.WriteLine($"sensitivity {Right(verdicts, true):F3}, specificity {Right(verdicts, false):F3}");
        output.WriteLine($"wrong: {string.Join(' ', wrong)}");
        Assert.InRange(Right(verdicts, falls: true), sensitivity, 1);
        Assert.InRange(Right(verdicts, falls: false), specificity, 1);
    }

    /// <summary>
    /// The greatest acceleration. In the trip while jogging a stride can outdo the fall, so there it is the last within 70 % of
    /// that.
    /// </summary>
    private static double ImpactSeconds(Trial trial)
    {
        var sizes = trial.Readings
            .SelectMany(r => Enumerable.Range(0, r.Length).Select(i => Math.Sqrt(r.Channels.Sum(c => c.Samples[i] * c.Samples[i]))))
            .ToList();
        var leastG = sizes.Max() * (trial.Activity == "F05" ? 0.7 : 1);
        return sizes.FindLastIndex(size => size >= leastG) / trial.Readings[0].Rate;
    }

    private static IEnumerable<WaveformReading> Until(WaveformReading[] readings, double seconds) =>
        from reading in readings
        let length = (int)Math.Min(reading.Length, (seconds - (reading.Time - Playback.Start).TotalSeconds) * reading.Rate)
        where length > 0
        select reading with { Channels = [.. reading.Channels.Select(channel => channel with { Samples = channel.Samples[..length] })] };

    /// <summary>Picks samples without filtering, as a cheap sensor does, and clips each axis.</summary>
    private static WaveformReading Resample(WaveformReading reading, int rateHz, double rangeG)
    {
        var picks = Enumerable.Range(0, (int)(reading.Length * rateHz / reading.Rate)).Select(i => (int)(i * reading.Rate / rateHz));
        var channels = reading.Channels.Select(c => c with { Samples = [.. picks.Select(i => Math.Clamp(c.Samples[i], -rangeG, rangeG))] });
        return reading with { Rate = rateHz, Channels = [.. channels] };
    }

    private static WaveformReading Thin(WaveformReading reading)
    {
        var kept = Enumerable.Range(0, reading.Length).Where(i => i % 10 is not (3 or 4)).ToList();
        var channels = reading.Channels.Select(channel => channel with { Samples = [.. kept.Select(i => channel.Samples[i])] });
        return reading with { Rate = 0, Offsets = [.. kept.Select(i => i / reading.Rate)], Channels = [.. channels] };
    }

    private sealed record Trial(string Person, string Activity, bool IsFall, WaveformReading[] Readings);

    private sealed record Verdict(Trial Trial, bool Fell);
}
