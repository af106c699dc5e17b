using System.Diagnostics;
using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using AmbientCare.Contracts;

namespace AmbientCare.Cli.Tests.Integrating;

/// <summary>Follows <c>docs/first-robot.md</c> outside the checkout, with the packed contracts and the real process.</summary>
public sealed class FirstRobotTests : IDisposable
{
    // No cache can hold a package of this version.
    private const string Version = "0.0.0-test";
    private static readonly string[] Documents = ["README.md", "asyncapi.yaml", "schemas/data/alert.json"];

    private readonly string page = File.ReadAllText(Checkout.File("docs", "first-robot.md"));
    private readonly ScratchFolder folder = new();

    [Fact]
    public async Task The_robot_on_the_page_builds_against_the_package_and_does_its_first_command()
    {
        await BuildRobotAsync();
        await using var platform = await RunningPlatform.StartAsync(folder.Write("home.yaml", Block("yaml")), folder.PathOf("data"));
        using var probe = await Probe.ConnectAsync(platform.MqttPort);
        await using var robot = new RunningProcess(
            new ProcessStartInfo("dotnet", [folder.PathOf("out/robot.dll"), $"{platform.MqttPort}"]));
        await probe.WaitForEventAsync(EventTypes.DeviceChanged);

        await probe.PublishAsync("ambientcare/lab/sensors/ada-button/call", "true");
        Assert.Equal("visit", (await probe.WaitForEventAsync(EventTypes.CommandDone)).Data.GetProperty("action").GetString());
        await probe.WaitForEventAsync(EventTypes.CommandDone, count: 2);
        await robot.KillAsync();
        await probe.WaitForEventAsync(EventTypes.DeviceOffline);

        var api = new AsyncApi();
        Assert.All(probe.Messages.Items, heard => api.AssertDescribes(heard.Topic, Encoding.UTF8.GetBytes(heard.Text)));
    }

    public void Dispose() => folder.Dispose();

    private string Block(string language) => Regex.Match(page, $"```{language}\n(.*?)```", RegexOptions.Singleline).Groups[1].Value;

    private async Task BuildRobotAsync()
    {
        var contracts = Checkout.File("src", "AmbientCare.Contracts");
        await DotnetAsync(
            ["pack", contracts, "-o", "packages", "--artifacts-path", folder.PathOf("artifacts"), $"-p:PackageVersion={Version}"]);
        using (var package = await ZipFile.OpenReadAsync(folder.PathOf($"packages/AmbientCare.Contracts.{Version}.nupkg")))
            Assert.Empty(Documents.Except(package.Entries.Select(entry => entry.FullName)));

        var released = $"AmbientCare.Contracts@{typeof(Topics).Assembly.GetName().Version!.ToString(3)}";
        Assert.Contains(released, page);
        folder.Write("robot.cs", Block("csharp").Replace(released, $"AmbientCare.Contracts@{Version}"));
        // What it restores goes with the test, and what the checkout has restored already is not fetched again.
        var cache = (await DotnetAsync(["nuget", "locals", "global-packages", "--list"])).Split(": ", 2)[1].Trim();
        await DotnetAsync(
            ["build", "robot.cs", "-o", "out", "--artifacts-path", folder.PathOf("artifacts")],
            ("NUGET_PACKAGES", folder.PathOf("restored")),
            ("NUGET_FALLBACK_PACKAGES", cache));
    }

    private async Task<string> DotnetAsync(string[] arguments, params (string Name, string Value)[] variables)
    {
        var command = new ProcessStartInfo("dotnet", arguments) { WorkingDirectory = folder.Root };
        foreach (var (name, value) in variables.Append(("MSBUILDDISABLENODEREUSE", "1")))
            command.Environment[name] = value;
        var result = await Tool.RunAsync(command);
        Assert.True(result.ExitCode == 0, result.Output + result.Error);
        return result.Output;
    }
}
