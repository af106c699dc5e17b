using AmbientCare.Analysis.Stress;
using AmbientCare.Care.Stress;
using AmbientCare.Care.Stress.Scoring;
using AmbientCare.Reports.Stress;

namespace AmbientCare.Analysis.Tests.Stress;

public sealed class StressModellingTests : IDisposable
{
    private static readonly StressTraining Fused = new(StressMethod.Fused);

    private readonly MadeUpStudy study = new();

    public void Dispose() => study.Dispose();

    [Fact]
    public void The_same_heart_rate_is_stress_for_one_person_and_rest_for_another()
    {
        var cases = study.Cases([.. study.Person("slow", 50, 25), .. study.Person("fast", 75, 25)]);

        Assert.Equal(
            [StressLevel.Low, StressLevel.High, StressLevel.Low, StressLevel.High],
            cases.Select(one => one.AssessWith(StressModel.Default).Level));
    }

    [Fact]
    public void A_rows_score_depends_on_its_persons_baseline_and_on_no_other_row_or_label()
    {
        var rows = study.Person("a", 70, 8);

        var among = study.Cases([.. rows, .. study.Person("b", 60, 30)])[1].AssessWith(StressModel.Default);
        var alone = study.Cases(rows[2].Replace("stress,40", ",", StringComparison.Ordinal), rows[0])[0].AssessWith(StressModel.Default);

        Assert.InRange(among.Score!.Value, 50, 95);
        Assert.Equal(among.Score, alone.Score);
    }

    [Fact]
    public void A_short_baseline_counts_but_a_short_row_or_one_without_a_baseline_abstains()
    {
        study.Person("a", 70, 20);

        var said = study.Cases("a,a.txt,0,15,baseline,", "a,a.txt,120,180,,", "a,a.txt,120,130,,", "b,a.txt,120,180,,")
            .Select(one => one.AssessWith(StressModel.Default)).ToList();

        Assert.Equal([StressLevel.High, null, null], said.Select(one => one.Level));
        Assert.Contains("under 30 s", said[1].Reason);
        Assert.Contains("no baseline", said[2].Reason);
    }

    [Fact]
    public void A_person_is_evaluated_by_a_model_that_never_saw_them()
    {
        string[] others = [.. study.Person("a", 60, 10), .. study.Person("b", 70, 5), .. study.Person("c", 80, 8)];
        var cases = study.Cases([.. others, .. study.Person("odd", 75, -6)]);
        double[] Scores(StressModel model) => [.. cases.TakeLast(2).Select(one => one.AssessWith(model).Score!.Value)];

        double[] evaluated = [.. StressEvaluation.Of(Fused, cases).Outcomes.TakeLast(2).Select(outcome => outcome.Score)];

        Assert.Equal(Scores(Fused.Fit(study.Cases(others))), evaluated);
        Assert.NotEqual(Scores(Fused.Fit(cases)), evaluated);
    }

    [Fact]
    public void An_evaluation_counts_what_it_could_not_score_and_its_report_keeps_names_as_text()
    {
        var cases =
            study.Cases([.. study.Person("a", 60, 15), .. study.Person("b", 70, 15), "c,a.txt,60,120,rest,", "a,a.txt,0,60,exercise,"]);

        var result = StressEvaluation.Of(Fused, cases);

        Assert.Equal((1, 1, 0.8, 1), (result.Auc, result.HeartRate!.Auc, result.Coverage, result.IgnoredRows));
        Assert.Equal(1, Assert.Single(result.Abstentions).Value);
        Assert.Contains("&lt;b&gt;", EvaluationReport.ToHtml(result, "<b>"));
    }

    [Theory]
    [InlineData(null)]
    [InlineData(0.1)]
    public void The_fuzzy_rules_learn_ratings_in_place_of_labels_at_either_rate(double? constantRate)
    {
        var cases = study.Cases([.. Enumerable.Range(0, 6).SelectMany(i => study.Person($"p{i}", 60 + (4 * i), 12 + i))]);

        var model = new StressTraining(StressMethod.HrvFuzzy) { FromRatings = true, ConstantRate = constantRate }.Fit(cases);

        Assert.All(cases, one => Assert.Equal(one.Row.Rating!.Value, one.AssessWith(model).Score!.Value, 6.0));
    }

    [Fact]
    public void One_class_one_person_or_the_wrong_signal_is_refused_with_the_rows_and_the_cause()
    {
        var (a, b) = (study.Person("a", 60, 15), study.Person("b", 70, 15));
        string Refusal(StressTraining training, params string[] rows) =>
            Assert.Throws<InvalidDataException>(() => training.Fit(study.Cases(rows))).Message;

        Assert.Contains("lines 3 to 5: there is only one class: every row is labelled 'rest'", Refusal(Fused, a[0], a[1], b[0], b[1]));
        Assert.Contains("lines 3 to 4: there is only one person: every row is of subject 'a'", Refusal(Fused, a));
        Assert.Contains("line 5: this row cannot be scored. There is no baseline", Refusal(Fused, [.. a, b[1], b[2]]));
        Assert.Contains(
            "line 3: this row cannot be scored. The method needs a pulse wave", Refusal(new(StressMethod.PpgChaos), [.. a, .. b]));
        Assert.Contains("Relabel rows that have 'calm'", Refusal(Fused, a[0], "a,a.txt,60,120,calm,"));
        Assert.Contains("manifest.csv: every row is a baseline", Refusal(Fused, a[0], b[0]));
    }
}
