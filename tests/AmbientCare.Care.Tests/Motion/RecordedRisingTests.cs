using System.Globalization;
using AmbientCare.Care.Detectors;
using AmbientCare.Care.Detectors.Motion;
using AmbientCare.Care.Homes;
using AmbientCare.Contracts.Readings;
using Xunit.Abstractions;

namespace AmbientCare.Care.Tests.Motion;

/// <summary>Older people leaving bed and chair, with a battery-less sensor on the chest (Shinmoto Torres et al.).</summary>
public sealed class RecordedRisingTests(ITestOutputHelper output)
{
    private static readonly Wearing Chest = new(BodySite.Chest, Axis.Y);

    private static readonly Lazy<List<Trial>> Trials = new(() =>
    [
        .. from row in Playback.Rows("rising", "labels.csv")
           group new Label(double.Parse(row[1], CultureInfo.InvariantCulture), row[2]) by row[0] into file
           select new Trial(file.Key, [.. file], Playback.Read("rising", file.Key)),
    ]);

    [FactWith(Needs.Recordings)]
    public void Leaving_bed_and_chair_is_found_in_time_with_few_false_events() => Hold(Judge(new MotionThresholds()));

    /// <summary>The files do not say who is who, so a trial stands for a person.</summary>
    [FactWith(Needs.Recordings)]
    public void So_it_is_with_thresholds_chosen_on_the_other_trials()
    {
        var candidates =
            from sitUp in new[] { 10, 15, 20, 25, 30, 40 }
            from lean in new[] { 15, 20, 25, 30, 35, 40 }
            select Judge(new MotionThresholds { SitUpDegrees = sitUp, LeanDegrees = lean });

        // The fewest mistakes, among the candidates that leave a quarter of the allowance of two false events an hour unused.
        Hold(Playback.LeaveEachPersonOut([.. candidates], score => score.Trial.File, scores => FalsePerHour(scores) > 1.5
            ? double.MaxValue
            : scores.Sum(score => score.False + score.BedLeads.Concat(score.ChairLeads).Count(lead => lead is null))));
    }

    [FactWith(Needs.Recordings)]
    public void Lying_is_told_from_being_up()
    {
        var agreed = Trials.Value.SelectMany(trial =>
        {
            var postures = trial.Readings.Find<PostureFound>(Chest);
            return trial.Readings.Select(reading => (reading.End - Playback.Start).TotalSeconds).Select(seconds =>
                postures.FindLast(found => found.Seconds <= seconds).Finding?.Posture == Posture.Lying
                == (trial.Labels.Last(label => label.Seconds <= seconds).State == "lying"));
        }).Average(right => right ? 1.0 : 0);

        output.WriteLine($"agreed at {agreed:F3} of readings");
        Assert.InRange(agreed, 0.95, 1);
    }

    [FactWith(Needs.Recordings)]
    public void Nobody_is_thought_to_have_fallen() =>
        Assert.All(Trials.Value, trial => Assert.Empty(trial.Readings.Find<FallFound>(Chest)));

    private static List<Score> Judge(MotionThresholds thresholds) => Trials.Value.ConvertAll(trial =>
    {
        var events = trial.Readings.Find<RisingFound>(Chest, thresholds).ConvertAll(found => found.Seconds);
        var changes = trial.Labels.Zip(trial.Labels.Skip(1), (from, to) => (From: from.State, To: to.State, to.Seconds)).ToList();
        var excuses = changes.Where(c => c.From == "lying").Select(c => c.Seconds)
            .Concat(trial.Labels.Where(label => label.State == "walking").Select(label => label.Seconds));
        var bedLeads =
            from up in changes
            let next = changes.Find(change => change.Seconds >= up.Seconds && change.To is "walking" or "lying")
            where up.From == "lying" && next.To == "walking"
            select Lead(events, up.Seconds, next.Seconds);
        var chairLeads = changes.Where(c => c is { From: "sitting-on-chair", To: "walking" })
            .Select(c => Lead(events, c.Seconds, c.Seconds));
        return new Score(trial, [.. bedLeads], [.. chairLeads], events.Count(e => excuses.All(excuse => Math.Abs(e - excuse) > 30)));
    });

    /// <summary>
    /// Seconds from the first event to the first step, if there is one from 10 s before the rest ends to 1 s after that step.
    /// </summary>
    private static double? Lead(List<double> events, double restEnds, double firstStep) =>
        events.Where(seconds => seconds >= restEnds - 10 && seconds <= firstStep + 1).Max(seconds => (double?)(firstStep - seconds));

    private static double FalsePerHour(List<Score> scores) =>
        scores.Sum(score => score.False) / scores.Sum(score => (score.Trial.Readings[^1].End - Playback.Start).TotalHours);

    private void Hold(List<Score> scores)
    {
        var (beds, chairs) = (scores.SelectMany(s => s.BedLeads).ToList(), scores.SelectMany(s => s.ChairLeads).ToList());
        output.WriteLine($"beds {Describe(beds)}; chairs {Describe(chairs)}");
        output.WriteLine($"false {scores.Sum(s => s.False)}, {FalsePerHour(scores):F2} an hour");
        Assert.Equal(37, beds.Count);
        Assert.InRange(beds.Count(lead => lead is not null), 34, 37);
        Assert.InRange(chairs.Count(lead => lead is not null), 10, chairs.Count);
        Assert.InRange(FalsePerHour(scores), 0, 2);
    }

    private static string Describe(List<double?> leads)
    {
        var found = leads.OfType<double>().Order().ToList();
        var quartiles = Enumerable.Range(1, 3).Select(quarter => $"{found[quarter * found.Count / 4]:F1}");
        return $"{found.Count} of {leads.Count}, lead quartiles {string.Join(", ", quartiles)} s";
    }

    private sealed record Label(double Seconds, string State);

    private sealed record Trial(string File, Label[] Labels, WaveformReading[] Readings);

    private sealed record Score(Trial Trial, double?[] BedLeads, double?[] ChairLeads, int False);
}
