namespace AmbientCare.Cli.Tests.Exploring;

public sealed class ExploreAndReportTests
{
    private const string Scenario = """
        home:
          home: test
          rooms: [{ id: depot, position: [0, 0] }, { id: room-1, position: [6, 0] }]
          residents: [{ id: ada, name: "<script>Ada</script>", room: room-1 }]
          sensors: [{ id: button, resident: ada, signals: [call, temperature] }]
          devices: [{ id: robot-1, kind: robot, room: depot }]
          rules: [{ name: visit, when: resident.called, do: [{ device: robot, action: visit }, { alert: low, cause: tea, message: "<b>Tea</b>" }] }]
        duration: 20m
        steps:
          - { at: 0s, staff: { acknowledge: 42s } }
          - { at: 1m, resident: ada, becomes: calling }
        expect:
          - { never: resident.called }
        """;

    [Fact]
    public async Task The_report_stands_alone_and_tells_what_happened_with_names_kept_as_text()
    {
        using var folder = new ScratchFolder();
        var (scenario, report) = (folder.Write("call.yaml", Scenario), folder.Write("report.html", ""));

        var result = await Tool.RunAsync("simulate", scenario, "--report", report);

        var page = await File.ReadAllTextAsync(report);
        Assert.Equal(1, result.ExitCode);
        Assert.Contains("&lt;script&gt;Ada", page);
        Assert.DoesNotMatch("<script|<b>|https?:|src=|NaN", page);
        Assert.Matches("Failed: [^<]*resident.called", page);
        Assert.Contains("<td>held</td><td>a loaded handrail never travels</td>", page);
        Assert.Matches("high alert → acknowledged</td>(<td[^>]*>[01]</td>){2}<td[^>]*>42s</td>", page);
        Assert.Matches("<td>robot-1</td><td>robot</td>(<td[^>]*>2</td>){2}<td[^>]*>12</td>", page);
        Assert.Matches("Busiest ten minutes</dt><dd>2 ", page);
    }

    [Fact]
    public async Task Exploring_takes_the_home_of_a_scenario_and_starts_from_the_seed()
    {
        using var folder = new ScratchFolder();

        var result = await Tool.RunAsync("simulate", folder.Write("call.yaml", Scenario), "--explore", "2", "--seed", "40");

        Assert.Equal(0, result.ExitCode);
        Assert.StartsWith("0 of 2 seeds broke an invariant (seeds 40 to 41", result.Output);
    }

    [Theory]
    [InlineData("", "Name a scenario file")]
    [InlineData("--explore 0", "from 1 to")]
    [InlineData("--explore 2 --report page.html", "does not go with --explore")]
    public async Task Flags_that_make_no_sense_are_refused(string flags, string complaint)
    {
        var result = await Tool.RunAsync(["simulate", .. flags.Split(' ', StringSplitOptions.RemoveEmptyEntries)]);

        Assert.Equal(2, result.ExitCode);
        Assert.Contains(complaint, result.Error);
    }
}
