using System.Diagnostics;
using System.Text.RegularExpressions;
using YamlDotNet.Serialization;
using YamlDotNet.Serialization.NamingConventions;

namespace AmbientCare.Resilience.Tests.Deployment;

/// <summary>
/// The services of docker-compose.yml as plain processes. Each has its own command and environment, as Compose resolves them, with
/// loopback addresses for its hosts and scratch folders for its volumes.
/// </summary>
internal sealed class Stack : IDisposable
{
    private readonly ScratchFolder folder = new();
    private readonly Dictionary<string, string> hosts = [];

    public Dictionary<string, Service> Services { get; private set; } = [];

    public string StoreUrl { get; set; } = "";

    public async Task LoadAsync(params (string Name, string Value)[] variables)
    {
        var (file, noSecrets) = (Checkout.File("docker-compose.yml"), folder.Write(".env", ""));
        var config = new ProcessStartInfo("docker-compose", ["--file", file, "--env-file", noSecrets, "--profile=cluster", "config"]);
        foreach (var (name, value) in variables)
            config.Environment[name] = value;
        var result = await Tool.RunAsync(config);
        Assert.Equal((0, ""), (result.ExitCode, result.Error));
        Services = new DeserializerBuilder().WithNamingConvention(UnderscoredNamingConvention.Instance).IgnoreUnmatchedProperties().Build()
            .Deserialize<ComposeFile>(result.Output).Services;
    }

    public string HostOf(string service) => hosts.GetValueOrDefault(service) ?? (hosts[service] = Machine.NewHost());

    public string FolderFor(string mountPoint) =>
        mountPoint == "/config" ? Checkout.File("config") : Directory.CreateDirectory(folder.PathOf(mountPoint[1..])).FullName;

    public ProcessStartInfo CommandOf(string name)
    {
        var service = Services[name];
        var words = service.Entrypoint.Concat(service.Command).Select(Localise);
        var command = new ProcessStartInfo("env", [.. words]) { WorkingDirectory = folder.Root };
        command.Environment["PATH"] = $"{AppContext.BaseDirectory}:{Checkout.File("deploy")}:{Environment.GetEnvironmentVariable("PATH")}";
        command.Environment["DOTNET_ROOT"] = Path.GetFullPath($"{Path.GetDirectoryName(typeof(object).Assembly.Location)}/../../..");
        (command.Environment["AMBIENTCARE_LISTEN"], command.Environment["AMBIENTCARE_DATA"]) = (HostOf(name), FolderFor($"/data/{name}"));
        foreach (var (key, value) in service.Environment)
            command.Environment[key] = key.EndsWith("_OWNER", StringComparison.Ordinal) ? Environment.UserName : Localise(value);
        return command;
    }

    public void Use(string service, string host) => hosts[service] = host;

    public void Dispose() => folder.Dispose();

    private string Localise(string text)
    {
        text = Regex.Replace(text.Replace("$$", "$"), @"^postgres://[^?]*", StoreUrl);
        text = Regex.Replace(text, @"(node-\d|mosquitto)(?=:\d)", found => HostOf(found.Value));
        return Regex.Replace(text, "(?<=^| )/(config|certificates|keys|mosquitto/access)", found => FolderFor(found.Value));
    }

    internal sealed class Service
    {
        public List<string> Entrypoint { get; init; } = ["ambientcare"];

        public List<string> Command { get; init; } = [];

        public Dictionary<string, string> Environment { get; init; } = [];
    }

    private sealed class ComposeFile
    {
        public Dictionary<string, Service> Services { get; init; } = [];
    }
}
