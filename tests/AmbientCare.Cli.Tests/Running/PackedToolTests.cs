using System.Diagnostics;

namespace AmbientCare.Cli.Tests.Running;

public sealed class PackedToolTests
{
    [Fact]
    public async Task The_tool_installed_outside_the_checkout_shows_all_three_services_in_its_demo()
    {
        using var folder = new ScratchFolder();
        var configuration = new DirectoryInfo(AppContext.BaseDirectory).Name.StartsWith("release", StringComparison.Ordinal)
            ? "Release"
            : "Debug";
        await DotnetAsync(
            folder, "pack", Checkout.File("src", "AmbientCare.Cli"), "--no-build", "-c", configuration, "-o", folder.PathOf("packages"));
        await DotnetAsync(
            folder, "tool", "install", "AmbientCare", "--tool-path", folder.PathOf("tools"), "--source", folder.PathOf("packages"));

        var command = new ProcessStartInfo(Path.Combine(folder.Root, "tools", "ambientcare"), ["demo", "--mqtt-port=0", "--http-port=0"])
        {
            WorkingDirectory = folder.Root,
            Environment = { ["DOTNET_ROOT"] = DotnetRoot(), ["NO_COLOR"] = "1" },
        };
        await using var demo = new RunningProcess(command);

        foreach (var service in new[] { "approach: room room-1", "deliver: room room-2", "ease (rule", "set: brightness 30" })
            Assert.Contains("command", await demo.Lines.WaitForAsync(line => line.Contains(service)));
        using var browser = new HttpClient();
        var page = new Uri((await demo.Lines.WaitForAsync(line => line.Contains("The staff page"))).Split(' ')[^1]);
        Assert.Contains("/page/main.js", await browser.GetStringAsync(page));
        Assert.Contains("export function patch", await browser.GetStringAsync(new Uri(page, "/page/kit/dom.js")));
        Assert.Equal(0, await demo.TerminateAsync());
    }

    /// <summary>The runtime lives in <c>{root}/shared/Microsoft.NETCore.App/{version}</c>.</summary>
    private static string DotnetRoot() =>
        Path.GetFullPath(Path.Combine(Path.GetDirectoryName(typeof(object).Assembly.Location)!, "..", "..", ".."));

    private static async Task DotnetAsync(ScratchFolder folder, params string[] arguments)
    {
        var result = await Tool.RunAsync(new ProcessStartInfo("dotnet", arguments)
        {
            WorkingDirectory = folder.Root,
            // A build node left running would hold the pipes open.
            Environment = { ["MSBUILDDISABLENODEREUSE"] = "1" },
        });
        Assert.True(result.ExitCode == 0, result.Output + result.Error);
    }
}
