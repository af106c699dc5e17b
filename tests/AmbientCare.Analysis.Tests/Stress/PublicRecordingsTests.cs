using System.Collections.Concurrent;
using System.Globalization;
using System.Text.RegularExpressions;
using AmbientCare.Analysis.Manifests;
using AmbientCare.Analysis.Stress;
using AmbientCare.Care.Detectors;
using AmbientCare.Care.Residents;
using AmbientCare.Care.Stress;
using AmbientCare.Care.Stress.Scoring;
using AmbientCare.Contracts;
using AmbientCare.Contracts.Readings;
using AmbientCare.Models.Evaluation;
using AmbientCare.Recordings;
using Xunit.Abstractions;

namespace AmbientCare.Analysis.Tests.Stress;

/// <summary>The figures of the model card. Each set is measured once, for all of these tests.</summary>
public partial class PublicRecordingsTests(ITestOutputHelper output)
{
    private static readonly DateTimeOffset Midnight = new(2026, 3, 2, 0, 0, 0, TimeSpan.Zero);
    private static readonly string[] Sets = ["arithmetic", "fingertip", "wrist"];
    private static readonly ConcurrentDictionary<string, IReadOnlyList<StressCase>> Measured = [];

    [TheoryWith(Needs.Recordings)]
    [InlineData("arithmetic", 0.92)]
    [InlineData("fingertip", 0.70)]
    [InlineData("wrist", 0.84)]
    public void Fused_tells_stress_from_rest_in_people_it_has_not_seen(string set, double leastAuc)
    {
        var result = StressEvaluation.Of(new(StressMethod.Fused), Cases(set));

        Assert.InRange(result.Auc, leastAuc, 1);
        Assert.InRange(result.Coverage, 0.85, 1);
    }

    [TheoryWith(Needs.Recordings)]
    [InlineData("arithmetic", 0.92)]
    [InlineData("fingertip", 0.70)]
    [InlineData("wrist", 0.84)]
    public void A_model_fitted_on_the_other_two_devices_carries_over(string set, double leastAuc)
    {
        var model =
            new StressTraining(StressMethod.Fused).Fit([.. Sets.Where(other => other != set).SelectMany(Cases)], [StressMethod.Fused]);

        var auc = Roc.Area(
        [
            .. from one in Cases(set)
               let score = one.AssessWith(model).Score
               where score is not null
               select new Outcome(one.Row.Subject, score.Value, one.Stressed!.Value),
        ]);

        output.WriteLine($"{set}: AUC {auc:0.000} when fitted on the other two sets");
        Assert.InRange(auc, leastAuc, 1);
    }

    [FactWith(Needs.Recordings)]
    public void Refitting_gives_the_shipped_models()
    {
        StressCase[] cases = [.. Sets.SelectMany(Cases)];

        AssertAlike(StressModel.Default, new StressTraining(StressMethod.Fused).Fit(cases));
        AssertAlike(StressModel.Published, new StressTraining(StressMethod.HrvFuzzy) { Published = true }.Fit(cases));
    }

    [FactWith(Needs.Recordings)]
    public void Cycling_is_put_down_to_movement() =>
        Assert.Equal(8, Cases("exercise").Select(one => one.AssessWith(StressModel.Default))
            .Count(said => said.Score is null && said.Reason.Contains("movement", StringComparison.Ordinal)));

    [FactWith(Needs.Recordings)]
    public void A_healthy_day_gives_at_most_six_episodes_whatever_hour_it_starts()
    {
        var findings = new StressFindings(Recording.Open(Checkout.Recording("day", "16265.txt"))).Play(Midnight, new Excerpt()).ToList();

        int[] highs =
        [
            .. from hour in Enumerable.Range(0, 24)
               let shifted = findings.Select(finding => finding with { Time = finding.Time.AddHours(hour) })
               select StressOverTime.Watch(new(), shifted).Count(notice => notice.Type == EventTypes.StressHigh),
        ];

        output.WriteLine($"day: {highs.Min()} to {highs.Max()} stress.high");
        Assert.InRange(highs.Max(), 0, 6);
    }

    [FactWith(Needs.Recordings)]
    public void Live_the_score_rises_from_rest_to_arithmetic_for_most_people_on_their_ECG_alone()
    {
        var people = Directory.GetFiles(Checkout.Recording("arithmetic"), "*_rest.edf").AsParallel().Select(RestThenTask).ToList();

        var (scored, rose) = (people.Count(person => person.Rise is not null), people.Count(person => person.Rise > 0));
        var high = people.Count(person => person.HighInTask);
        output.WriteLine($"arithmetic: {scored} of {people.Count} scored, {rose} rose, {high} got stress.high");
        Assert.InRange(rose, 28, 33);
        Assert.InRange(high, 8, 33);
        Assert.DoesNotContain(people, person => person.HighAtRest);
    }

    private static (double? Rise, bool HighAtRest, bool HighInTask) RestThenTask(string restFile)
    {
        var (rest, task) = (Recording.Open(restFile), Recording.Open(restFile.Replace("_rest", "_task", StringComparison.Ordinal)));
        var (ecg, taskStart) = (new Excerpt { Kinds = [Signal.Ecg] }, Midnight.AddSeconds(rest.Seconds));
        var (heart, findings) = (new HeartDetector("chest"), new List<Finding>());
        foreach (var reading in rest.Play(Midnight, ecg).Concat(task.Play(taskStart, ecg)))
            heart.Observe(reading, findings);

        var notices =
            StressOverTime.Watch(new() { LearningTime = TimeSpan.FromSeconds(60) }, findings).ToLookup(notice => notice.Time > taskStart);
        static double? Score(Notice notice) => ((StressAssessment)notice.Data).Score;
        bool High(bool inTask) => notices[inTask].Any(notice => notice.Type == EventTypes.StressHigh);
        return (Score(notices[true].Last()) - notices[false].Average(Score), High(inTask: false), High(inTask: true));
    }

    private static IReadOnlyList<StressCase> Cases(string set) =>
        Measured.GetOrAdd(set, _ => StressCase.AllIn(Manifest.Read(Checkout.Recording(set, "manifest.csv"))));

    /// <summary>The tolerance lets a beat detector improve a little without a refit.</summary>
    private static void AssertAlike(StressModel shipped, StressModel refitted)
    {
        static double[] Parameters(string json) =>
            [.. Number().Matches(json).Select(number => double.Parse(number.Value, CultureInfo.InvariantCulture))];
        var (expected, actual) = (shipped.ToJson(), (refitted with { TrainedOn = shipped.TrainedOn }).ToJson());
        Assert.Equal(Number().Replace(expected, "#"), Number().Replace(actual, "#"));
        Assert.Equal(Parameters(expected), Parameters(actual), (a, b) => Math.Abs(a - b) <= 0.1);
    }

    [GeneratedRegex(@"(?<= )-?\d[-\d.E]*")]
    private static partial Regex Number();
}
