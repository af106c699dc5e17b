using System.Text.Json.Nodes;

namespace AmbientCare.Cli.Tests.Stress;

public sealed class ModelCommandTests : IDisposable
{
    private const string Header = "subject,file,start,end,label,rating\n";

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task A_trained_model_scores_each_row_in_order_and_abstains_with_a_null()
    {
        var manifest = folder.Write("m.csv", Header + Person("a", 900) + Person("b", 800) + "c,a.txt,0,60,,\n");

        var trained = await Tool.RunAsync("train", manifest, "--method", "hrv-fuzzy", "--out", folder.PathOf("model.json"));
        var scored = await Tool.RunAsync("score", manifest, "--model", folder.PathOf("model.json"), "--json");

        Assert.Equal((0, 0), (trained.ExitCode, scored.ExitCode));
        var lines =
            scored.Output.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => JsonNode.Parse(line)!.AsObject()).ToList();
        Assert.Equal(
            ["a a.txt 60 low", "a a.txt 120 high", "b b.txt 60 low", "b b.txt 120 high", "c a.txt 0 "],
            lines.Select(line => $"{line["subject"]} {line["file"]} {line["start"]} {line["level"]}"));
        Assert.True(lines[^1].TryGetPropertyValue("score", out var score) && score is null);
        Assert.Contains("no baseline", (string?)lines[^1]["reason"]);
    }

    [Fact]
    public async Task Evaluate_prints_its_figures_as_JSON_and_plots_them()
    {
        var manifest = folder.Write("m.csv", Header + Person("a", 900) + Person("b", 800));

        var result = await Tool.RunAsync("evaluate", manifest, "--method", "fused", "--json", "--report", folder.PathOf("r.html"));

        var json = JsonNode.Parse(result.Output)!;
        Assert.All(["auc", "balancedAccuracy", "coverage", "precision", "recall", "f1"], key => Assert.Equal(1, (double)json[key]!));
        Assert.Equal((2, 1), ((int)json["confusion"]!["truePositives"]!, (double)json["heartRate"]!["auc"]!));
        Assert.Contains("ROC curve", await File.ReadAllTextAsync(folder.PathOf("r.html")));
    }

    [Theory]
    [InlineData("b,gone.txt,0,60,rest,\n", "fused", "m.csv, line 5: there is no file 'gone.txt'")]
    [InlineData("", "fused", "only one person")]
    [InlineData("", "magic", "must be one of fused, hrv-fuzzy, ppg-chaos")]
    public async Task Bad_input_is_exit_2_with_its_cause(string lastRow, string method, string cause)
    {
        var result = await Tool.RunAsync("evaluate", folder.Write("m.csv", Header + Person("a", 900) + lastRow), "--method", method);

        Assert.Equal((2, ""), (result.ExitCode, result.Output));
        Assert.Contains(cause, result.Error);
    }

    private string Person(string name, int restingMs)
    {
        static IEnumerable<int> Beats(int seconds, int ms) =>
            Enumerable.Range(0, (seconds * 1000 / ms) + 1).Select(beat => (int)(ms * (1 + (0.03 * Math.Sin(beat)))));

        folder.Write($"{name}.txt", string.Join('\n', [.. Beats(120, restingMs), .. Beats(60, restingMs - 200)]));
        return $"{name},{name}.txt,0,60,baseline,\n{name},{name}.txt,60,120,rest,\n{name},{name}.txt,120,180,stress,\n";
    }
}
