using System.Globalization;
using System.Text.RegularExpressions;

namespace AmbientCare.Cli.Tests;

/// <summary>The real <c>ambientcare run</c>, on free ports, from the moment that it says it is ready.</summary>
internal sealed partial record RunningPlatform(RunningProcess Process, int MqttPort, string HttpAddress) : IAsyncDisposable
{
    public string? FirstStartLink => Process.Lines.Items.FirstOrDefault(line => line.Contains("/first-start#"))?.Trim();

    public static Task<RunningPlatform> StartAsync(string homeFile, string dataFolder, params string[] flags) =>
        StartGuardedAsync(homeFile, dataFolder, ["--open", .. flags]);

    public static async Task<RunningPlatform> StartGuardedAsync(string homeFile, string dataFolder, params string[] flags)
    {
        var command = Tool.Command(["run", homeFile, "--data", dataFolder, .. flags]);
        command.Environment["AMBIENTCARE_MQTT_PORT"] = command.Environment["AMBIENTCARE_HTTP_PORT"] = "0";
        var process = new RunningProcess(command);
        try
        {
            var ready = ReadyLine().Match(await process.Lines.WaitForAsync(ReadyLine().IsMatch));
            return new RunningPlatform(process, int.Parse(ready.Groups[1].Value, CultureInfo.InvariantCulture), ready.Groups[2].Value);
        }
        catch
        {
            await process.DisposeAsync();
            throw;
        }
    }

    public ValueTask DisposeAsync() => Process.DisposeAsync();

    [GeneratedRegex(@"^Ready: .* on mqtt://[\d.]+:(\d+) and (http://[\d.:]+)")]
    private static partial Regex ReadyLine();
}
