using System.Text.Json.Nodes;

namespace AmbientCare.Cli.Tests.Circulation;

public sealed class CirculationCommandTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task Score_needs_no_model_for_qrst_and_abstains_without_an_ecg()
    {
        folder.Write("ecg.csv", "time,ECG V5\n" + string.Join('\n', SyntheticHeart.Ecg(SyntheticHeart.Beats(60, 10), 10, 200, tWave: -0.4)
            .Select((value, i) => $"{i / 200.0},{value:0.####}")));
        Pressures("rr.csv", 800);
        var manifest = folder.Write("manifest.csv", "subject,file,start,end,label\na,ecg.csv,,,\nb,rr.csv,,,");

        var result = await Tool.RunAsync("score", manifest, "--method", "qrst", "--json");

        var lines = result.Output.Trim().Split('\n').Select(line => JsonNode.Parse(line)!).ToList();
        Assert.Equal(["abnormal", null], lines.Select(line => (string?)line["level"]));
        Assert.Equal("The file has no ECG.", (string?)lines[1]["reason"]);
    }

    [Fact]
    public async Task Analyze_compares_a_recording_with_the_lying_one()
    {
        var result =
            await Tool.RunAsync("analyze", Pressures("up.csv", 800), "--lying", Pressures("down.csv", 1000), "--lag", "1", "--json");

        var line = JsonNode.Parse(result.Output)!;
        Assert.Equal(1, (int)line["baroreflex"]!["lag"]!);
        Assert.Equal(1.25, (double)line["baroreflexRatio"]!["mean"]!, tolerance: 0.01);
    }

    private string Pressures(string name, double meanMs) => folder.Write(name, "rr_ms,sbp_mmHg\n" + string.Join('\n',
        Enumerable.Range(0, 60).Select(beat => $"{meanMs * (1 + (0.03 * Math.Sin(beat))):0},{120 + (6 * Math.Sin(beat)):0.#}")));
}
