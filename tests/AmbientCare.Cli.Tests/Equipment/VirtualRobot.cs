using System.Diagnostics;

namespace AmbientCare.Cli.Tests.Equipment;

/// <summary>The virtual robot of npm's <c>vda-5050-lib</c>, installed when a test first starts one.</summary>
public sealed class VirtualRobot : IDisposable
{
    private readonly ScratchFolder folder = new();
    private Task? installing;

    public async Task<RunningProcess> StartAsync(string brokerUrl, string serial)
    {
        await (installing ??= InstallAsync());
        return new RunningProcess(new ProcessStartInfo("node", [folder.PathOf("robot.js"), brokerUrl, serial]));
    }

    public void Dispose() => folder.Dispose();

    private async Task InstallAsync()
    {
        foreach (var file in Directory.GetFiles(Checkout.File("tests", "AmbientCare.Cli.Tests", "Equipment", "virtual-robot")))
            File.Copy(file, folder.PathOf(Path.GetFileName(file)));
        string[] install = ["install", "--no-package-lock", "--ignore-scripts", "--no-audit", "--no-fund", "--prefer-offline"];
        var npm = await Tool.RunAsync(new ProcessStartInfo("npm", install) { WorkingDirectory = folder.Root });
        Assert.True(npm.ExitCode == 0, npm.Error);
    }
}
