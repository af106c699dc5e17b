using System.Xml.Linq;

namespace AmbientCare.Platform.Tests;

public sealed class ArchitectureTests
{
    /// <summary>The projects and libraries that each project may name. The table in docs/architecture.md says the same.</summary>
    private static readonly Dictionary<string, string> MayUse = new()
    {
        ["Contracts"] = "",
        ["Signals"] = "MathNet.Numerics System.Numerics.Tensors FftFlat",
        ["Models"] = "MathNet.Numerics",
        ["Recordings"] = "Contracts",
        ["Care"] = "Contracts Signals Models YamlDotNet",
        ["Analysis"] = "Care Recordings",
        ["Reports"] = "Analysis Simulation",
        ["Access"] = "Care",
        ["Actors"] = "Care Akka Akka.Cluster.Sharding LightningDB",
        ["Mqtt"] = "Access MQTTnet MQTTnet.Server",
        ["Storage"] = "Access Care LiteDB Npgsql",
        ["Web"] =
            "Access Actors Microsoft.AspNetCore.OpenApi OpenTelemetry.Exporter.Prometheus.AspNetCore OpenTelemetry.Extensions.Hosting",
        ["Simulation"] = "Actors Recordings",
        ["Cli"] = "Actors Analysis Mqtt Reports Simulation Storage Web Spectre.Console System.CommandLine",
    };

    [Fact]
    public void Each_project_uses_only_what_it_may()
    {
        var projects = new[] { "src", "simulators" }.SelectMany(folder =>
            Directory.GetFiles(Checkout.File(folder), "*.csproj", SearchOption.AllDirectories)).ToList();
        var trespasses =
            from project in projects
            from reference in XDocument.Load(project).Descendants()
            where reference.Name.LocalName is "ProjectReference" or "PackageReference" && reference.Attribute("PrivateAssets") is null
            let used = ShortName(reference.Attribute("Include")!.Value)
            where !MayUse[ShortName(project)].Split(' ').Contains(used)
            select $"{ShortName(project)} uses {used}";

        Assert.Equal(MayUse.Keys.Order(), projects.Select(ShortName).Order());
        Assert.Empty(trespasses);
    }

    private static string ShortName(string reference) => Path.GetFileName(reference).Replace(".csproj", "").Replace("AmbientCare.", "");
}
