using System.Text.Json.Nodes;
using AmbientCare.Analysis.Analysing;
using AmbientCare.Analysis.Manifests;
using AmbientCare.Analysis.Qrst;
using AmbientCare.Care.Qrst;
using AmbientCare.Recordings;
using AmbientCare.Reports.Analysing;
using AmbientCare.Reports.Qrst;

namespace AmbientCare.Analysis.Tests.Qrst;

public sealed class QrstTests : IDisposable
{
    private static readonly Lazy<QrstCase[]> Public =
        new(() => [.. QrstCase.AllIn(Manifest.Read(Checkout.Recording("qrst", "manifest.csv")))]);
    private static readonly QrstTraining Smallest = new(PriorRule.AllIn(null), QrstBasis.Dct, 16);

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [FactWith(Needs.Recordings)]
    public void On_people_it_has_not_seen_it_reaches_its_figures()
    {
        var result = new QrstEvaluation(new QrstTraining(PriorRule.AllIn(null), coefficients: 16), Public.Value);

        Assert.InRange(result.Auc, 0.83, 1);
        Assert.InRange(result.BalancedAccuracy, 0.75, 1);
        Assert.InRange(result.Coverage, 0.98, 1);
        Assert.Equal(30, result.Forms.Sum(form => form.Chosen));
        Assert.Contains("aria-label=\"ROC curve\"", QrstReport.ToHtml(result, "qrst"));
        var review = Models.Evaluation.Confusion.At(QrstWatch.ReviewScore, result.Outcomes);
        Assert.InRange(review.Recall(), 0.45, 1);
        Assert.InRange(review.FalsePositives, 0, 0.06 * (review.FalsePositives + review.TrueNegatives));
    }

    [FactWith(Needs.Recordings)]
    public void With_the_labels_shuffled_it_finds_nothing()
    {
        string[] labels = [.. Public.Value.Select(one => one.Row.Label)];
        new Random(1).Shuffle(labels);

        var result = new QrstEvaluation(
            Smallest, [.. Public.Value.Zip(labels, (one, label) => one with { Row = one.Row with { Label = label } })]);

        Assert.InRange(result.Auc, 0.3, 0.65);
    }

    [FactWith(Needs.Recordings)]
    public void Refitting_gives_the_shipped_model()
    {
        var refitted = new QrstTraining(PriorRule.AllIn(null)).Fit(Public.Value);

        Assert.Equal(QrstModel.Default.RuleNames, refitted.RuleNames);
        Assert.Contains("Kalyakulina", QrstModel.Default.Credit);
        Assert.All(Public.Value.Where(one => one.Beat is not null), one =>
            Assert.Equal(QrstModel.Default.Assess(one.Beat!).Score, refitted.Assess(one.Beat!).Score, tolerance: 0.5));
    }

    [Fact]
    public void Prior_knowledge_stays_unless_the_data_contradict_it()
    {
        var priors = PriorRule.AllIn(folder.Write("rules.yaml", """
            - { name: never seen, if: { r-wave: { near: 5, within: 0.3 } }, then: abnormal }
            - { name: wrong, if: { t-wave: { near: -0.3, within: 0.5 } }, then: normal }
            """));

        var model = new QrstTraining(priors, QrstBasis.Pca, 16).Fit(Study(people: 12));

        Assert.Contains("never seen", model.RuleNames);
        Assert.DoesNotContain("wrong", model.RuleNames);
        var saved = QrstModel.Format.Read(folder.Write("model.json", QrstModel.Format.Write(model)));
        Assert.All(Study(people: 16).Skip(12), unseen => Assert.Equal(unseen.Row.Label, saved.Assess(unseen.Beat!).Level));
    }

    [Fact]
    public void Too_few_people_in_a_class_are_refused() =>
        Assert.Contains("there are 3 and 3", Assert.Throws<InvalidDataException>(() => Smallest.Fit(Study(people: 6))).Message);

    [Theory]
    [InlineData("- { name: a, if: { t-wav: { near: 0, within: 1 } }, then: abnormal }", "t-wave")]
    [InlineData("- { name: a, if: { t-wave: { near: 0, within: 0 } }, then: abnormal }", "rules.yaml:1:")]
    [InlineData("- { name: a, if: {}, then: abnormal }", "'if' is empty")]
    [InlineData("- { name: a, if: { t-wave: { near: 0, within: 1 } }, then: ill }", "is not a class")]
    public void A_mistake_in_prior_rules_is_named(string rules, string message) =>
        Assert.Contains(message, Assert.Throws<InvalidDataException>(() => PriorRule.AllIn(folder.Write("rules.yaml", rules))).Message);

    [Theory]
    [InlineData("\"input\":0,", "\"input\":99,")]
    [InlineData("\"meanBeat\":[", "\"meanBeat\":[0,")]
    [InlineData("\"ruleNames\":[", "\"ruleNames\":[\"more\",")]
    [InlineData("\"version\":1", "\"version\":2")]
    public void A_damaged_model_is_refused(string sound, string damaged)
    {
        var path = folder.Write("model.json", QrstModel.Format.Write(QrstModel.Default).Replace(sound, damaged, StringComparison.Ordinal));

        Assert.Contains("ambientcare train", Assert.Throws<InvalidDataException>(() => QrstModel.Format.Read(path)).Message);
    }

    [Fact]
    public void Analyze_classifies_lead_V5_wherever_it_stands_in_the_file()
    {
        var rows = Ecg(0.3).Zip(Ecg(-0.4), (second, fifth) => $"{second:0.####},{fifth:0.####}");
        var analysis = new RecordingAnalysis(Recording.Open(Table("a.csv", "ECG II (mV),ECG V5 (mV)", rows)));
        var report = new AnalysisReport();
        report.Add(analysis);

        var part = JsonNode.Parse(AnalysisJson.Line(analysis))!["qrst"]!;

        Assert.Equal("abnormal", (string?)part["level"]);
        Assert.Contains("inverted T wave", (string?)part["reason"]);
        Assert.Contains("aria-label=\"Prototype beat\"", report.ToHtml());
    }

    [Theory]
    [InlineData("ECG II (mV)", 1, "labelled V5")]
    [InlineData("ECG V5", 1000, "not in mV")]
    public void Analyze_says_why_it_does_not_classify(string heading, double gain, string reason)
    {
        var analysis = new RecordingAnalysis(Recording.Open(Table("a.csv", heading, Ecg(0.3).Select(value => $"{gain * value:0.####}"))));

        Assert.Contains(reason, analysis.Skipped.Single(each => each.Name == "qrst").Reason);
    }

    private static double[] Ecg(double tWave, int seed = 1) => SyntheticHeart.Ecg(SyntheticHeart.Beats(65, 10, seed: seed), 10, 200, tWave);

    private string Table(string name, string headings, IEnumerable<string> rows) =>
        folder.Write(name, string.Join('\n', rows.Select((row, i) => $"{i / 200.0},{row}").Prepend($"time,{headings}")));

    /// <summary>Every other person has an inverted T wave.</summary>
    private QrstCase[] Study(int people)
    {
        string Row(int person)
        {
            var tWave = (person % 2 == 0 ? 1 : -1) * (0.25 + (0.03 * (person % 5)));
            Table($"{person}.csv", "ECG V5 (mV)", Ecg(tWave, person).Select(value => $"{value:0.####}"));
            return $"{person},{person}.csv,,,{(tWave > 0 ? "normal" : "abnormal")}";
        }

        var rows = Enumerable.Range(0, people).Select(Row).Prepend("subject,file,start,end,label");
        return [.. QrstCase.AllIn(Manifest.Read(folder.Write("manifest.csv", string.Join('\n', rows))))];
    }
}
