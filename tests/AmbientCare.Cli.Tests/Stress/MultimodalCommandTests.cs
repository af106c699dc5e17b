using System.Text.Json.Nodes;

namespace AmbientCare.Cli.Tests.Stress;

public sealed class MultimodalCommandTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task A_trained_network_prints_its_rules_and_scores_by_its_own_levels()
    {
        var (manifest, model) = (Manifest(), folder.PathOf("model.json"));

        var trained = await Tool.RunAsync("train", manifest, "--method", "fuzzy-network", "--levels", "sofa,quiz", "--out", model);
        var scored = await Tool.RunAsync("score", manifest, "--model", model, "--json");

        Assert.Matches("If .*alpha power is high.*, then sofa\\.", trained.Output);
        var lines = scored.Output.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => JsonNode.Parse(line)!).ToList();
        Assert.Equal(12, lines.Count);
        Assert.All(lines, line => Assert.Equal((string?)line["label"], (string?)line["level"]));
        Assert.All(lines, line => Assert.Equal((string?)line["label"] == "quiz", (double)line["score"]! > 50));
    }

    [Fact]
    public async Task Evaluating_multi_view_names_its_protocol_and_plots_the_selection()
    {
        var result = await Tool.RunAsync("evaluate", Manifest(), "--method", "multi-view", "--json", "--report", folder.PathOf("r.html"));

        var json = JsonNode.Parse(result.Output)!;
        Assert.All(
            ["auc", "balancedAccuracy", "coverage", "accuracy", "precision", "recall", "f1"],
            key => Assert.InRange((double)json[key]!, 0.75, 1));
        Assert.Equal("by-person", (string?)json["protocol"]);
        Assert.Contains("aria-label=\"By method\"", await File.ReadAllTextAsync(folder.PathOf("r.html")));
    }

    [Theory]
    [InlineData("fused", "--views", "skin", "goes only with --method fuzzy-network or multi-view")]
    [InlineData("multi-view", "--fusion", "magic", "none of basic-co-training")]
    [InlineData("multi-view", "--views", "skin", "none of --views")]
    public async Task A_flag_that_cannot_be_met_is_exit_2(string method, string flag, string value, string cause)
    {
        var result = await Tool.RunAsync("evaluate", Manifest(), "--method", method, flag, value);

        Assert.Equal(2, result.ExitCode);
        Assert.Contains(cause, result.Error);
    }

    /// <summary>Three people whose alpha rhythm is blocked for the first 20 s, and strong for the next.</summary>
    private string Manifest()
    {
        var random = new Random(1);
        foreach (var person in "abc")
        {
            var samples = Enumerable.Range(0, 41 * 64).Select(i => i / 64.0)
                .Select(t => $"{t},{((t < 20 ? 2 : 30) * Math.Sin(Math.Tau * 10 * t)) + (20 * random.NextDouble()):0.00}");
            folder.Write($"{person}.csv", string.Join('\n', samples.Prepend("time,EEG O1")));
        }

        var rows = from person in "abc"
                   from start in new[] { 0, 10, 20, 30 }
                   select $"{person},{person}.csv,{start},{start + 10},{(start < 20 ? "quiz" : "sofa")},";
        return folder.Write("m.csv", string.Join('\n', rows.Prepend("subject,file,start,end,label,rating")));
    }
}
