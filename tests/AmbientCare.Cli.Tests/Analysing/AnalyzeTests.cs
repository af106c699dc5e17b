using System.Text.Json.Nodes;

namespace AmbientCare.Cli.Tests.Analysing;

public sealed class AnalyzeTests : IDisposable
{
    private static readonly string Intervals = string.Join('\n', Enumerable.Range(0, 100).Select(i => 780 + (10 * (i % 5))));

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task It_prints_the_measures_and_writes_the_beats_and_the_report()
    {
        var (beats, report) = (folder.PathOf("beats.txt"), folder.PathOf("report.html"));

        var result = await Tool.RunAsync("analyze", folder.Write("rr.txt", Intervals), "--beats", beats, "--report", report);

        Assert.Equal((0, ""), (result.ExitCode, result.Error));
        Assert.Matches(@"Mean heart rate +75 bpm", result.Output);
        Assert.Equal(["0.0000", "0.7800", "1.5700"], File.ReadLines(beats).Take(3));
        Assert.Contains("Tachogram", File.ReadAllText(report));
    }

    [Fact]
    public async Task One_bad_file_does_not_lose_the_results_of_the_others()
    {
        string[] files =
            [folder.Write("a.txt", Intervals), folder.Write("bad.txt", "800\n810\nlost\n790\n805"), folder.Write("b.txt", Intervals)];

        var result = await Tool.RunAsync(["analyze", "--json", .. files]);

        Assert.Equal(2, result.ExitCode);
        Assert.Equal([files[0], files[2]], result.Output.Trim().Split('\n').Select(line => (string?)JsonNode.Parse(line)!["file"]));
        Assert.StartsWith($"{files[1]}, line 3:", Assert.Single(result.Error.Trim().Split('\n')));
    }

    [Theory]
    [InlineData("--signal", "pulse", "must be one of")]
    [InlineData("--rate", "0", "above 0")]
    [InlineData("--channel", "V5", "no channel 'V5'")]
    [InlineData("--beats", null, "would overwrite")]
    [InlineData("--jsno", "x", "no option --jsno")]
    public async Task A_mistaken_flag_is_refused_and_leaves_the_recording_alone(string flag, string? value, string message)
    {
        var file = folder.Write("rr.txt", Intervals);

        var result = await Tool.RunAsync("analyze", file, flag, value ?? file);

        Assert.Equal((2, "", Intervals), (result.ExitCode, result.Output, File.ReadAllText(file)));
        Assert.Contains(message, result.Error);
    }
}
