using System.Diagnostics;
using System.Net;

namespace AmbientCare.Resilience.Tests.Deployment;

public sealed class ComposeTests(ITestOutputHelper output) : IDisposable
{
    private const string Home = "willow-house";

    private readonly Stack stack = new();

    public void Dispose() => stack.Dispose();

    [FactWith(Needs.Linux | Needs.Compose)]
    public async Task The_default_node_starts_with_no_secret_set_and_lets_nobody_in_unasked()
    {
        await stack.LoadAsync();
        await using var node = NodeFor("ambientcare");

        await node.StartAsync();

        Assert.Equal(HttpStatusCode.OK, await node.StatusOfAsync("/health/ready"));
        Assert.Equal(HttpStatusCode.Unauthorized, await node.StatusOfAsync($"/api/v1/homes/{Home}/alerts"));
        Assert.Equal("", stack.Services["postgres"].Environment["POSTGRES_PASSWORD"]);
    }

    [FactWith(Needs.Linux | Needs.Compose | Needs.Mosquitto | Needs.Postgres)]
    public async Task The_cluster_profile_runs_over_tls_and_a_node_with_a_foreign_certificate_neither_joins_nor_harms_it()
    {
        await stack.LoadAsync(("POSTGRES_PASSWORD", "one"), ("BROKER_PASSWORD", "another"));
        await using var postgres = await Postgres.StartAsync();
        await using var broker = new Broker(stack.FolderFor("/mosquitto/access"));
        stack.StoreUrl = postgres.Url;
        stack.Use("mosquitto", broker.Host);
        await RunAsync(stack.CommandOf("prepare"));
        await broker.StartAsync();
        var key = await RunAsync(
            Tool.Command("account", "add", "kim", "--home", Home, "--role", "nurse", "--generate-key", "--store", postgres.Url));
        await using Node first = NodeFor("node-1", key), second = NodeFor("node-2", key), third = NodeFor("node-3", key);
        await Task.WhenAll(first.StartAsync(), second.StartAsync(), third.StartAsync());

        await using (var simulators = new RunningProcess(stack.CommandOf("simulators")))
        {
            await Machine.UntilAsync(
                async () => (await third.ReadLogAsync(Home)).Exists(happened => happened.Type == EventTypes.DeviceChanged),
                () => string.Join('\n', simulators.Lines.Items));
        }

        await CallAsync(broker, "ada", [first, second, third]);

        Assert.Equal(0, await third.Process.TerminateAsync());
        await MakeForeignAsync(third);
        await third.LaunchAsync();
        await Task.WhenAll(first.SaysAsync("Refused the certificate"), second.SaysAsync("Refused the certificate"));
        await third.SaysAsync("Waiting for a cluster");
        await CallAsync(broker, "ben", [first, second]);
        output.WriteLine($"{first.Said}\n\n{third.Said}");
        Assert.Equal(HttpStatusCode.ServiceUnavailable, await third.StatusOfAsync($"/api/v1/homes/{Home}/alerts"));
        Assert.DoesNotContain("is in the cluster", third.Said);
    }

    [FactWith(Needs.Systemd)]
    public async Task The_systemd_unit_is_valid_and_confined()
    {
        using var folder = new ScratchFolder();
        var shipped = await File.ReadAllTextAsync(Checkout.File("deploy", "ambientcare.service"));
        var unit = folder.Write("ambientcare.service", shipped.Replace("/opt/ambientcare/", AppContext.BaseDirectory));

        Assert.Equal(new ToolResult(0, "", ""), await Tool.RunAsync(new ProcessStartInfo("systemd-analyze", ["verify", unit])));
        var rating = await RunAsync(new ProcessStartInfo("systemd-analyze", ["security", "--offline=true", "--threshold=20", unit]));
        output.WriteLine(rating.Split('\n')[^1]);
    }

    private static async Task<string> RunAsync(ProcessStartInfo command)
    {
        var result = await Tool.RunAsync(command);
        Assert.True(result.ExitCode == 0, result.Output + result.Error);
        return result.Output.Trim();
    }

    private Node NodeFor(string service, string? key = null)
    {
        var node = new Node(stack.HostOf(service), stack.CommandOf(service));
        node.Http.DefaultRequestHeaders.Authorization = key is null ? null : new("Bearer", key);
        return node;
    }

    /// <summary>A pendant calls with the key that was made for it, which is good for no other's topic.</summary>
    private async Task CallAsync(Broker broker, string resident, Node[] witnesses)
    {
        var pendant = $"{resident}-pendant";
        var account = File.ReadLines(Path.Combine(stack.FolderFor("/keys"), "equipment.csv"))
            .Single(line => line.Contains(pendant)).Split(',');
        await using var client = new SteadyClient(broker.Host, 1884, pendant, "nothing", _ => { }, (account[0], account[1]));
        await client.SendAsync($"ambientcare/{Home}/sensors/{pendant}/call", "true");
        Assert.False(await client.OfferAsync($"ambientcare/{Home}/sensors/bathroom-cord/call", "true"));
        foreach (var node in witnesses)
        {
            await Machine.UntilAsync(
                async () => (await node.OpenAlertsAsync(Home))
                    .Exists(alert => alert.Subject == resident && alert.Cause == EventTypes.ResidentCalled),
                () => node.Said);
        }
    }

    /// <summary>Gives it a certificate from another authority. It still trusts the cluster's, so the others must refuse it.</summary>
    private async Task MakeForeignAsync(Node node)
    {
        var (foreign, genuine) = (stack.FolderFor("/foreign"), node.Command.Environment["AMBIENTCARE_CLUSTER_TLS"]);
        await RunAsync(new ProcessStartInfo(Checkout.File("deploy", "node-certificates.sh"), [foreign, "node-3"]));
        await File.AppendAllTextAsync($"{foreign}/node-3/ca.crt", await File.ReadAllTextAsync($"{genuine}/ca.crt"));
        node.Command.Environment["AMBIENTCARE_CLUSTER_TLS"] = $"{foreign}/node-3";
    }
}
