using System.Net;
using System.Net.Http.Json;
using System.Text;
using MQTTnet;

namespace AmbientCare.Cli.Tests.Accounts;

public sealed class AccountCommandTests : IDisposable
{
    private const string Api = "/api/v1/homes/willow-house";

    private static readonly string HomeFile = Checkout.File("config", "example-home.yaml");

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task A_new_platform_is_set_up_while_it_runs_and_a_session_outlasts_a_restart()
    {
        using var http = new HttpClient();
        await using (var first = await RunningPlatform.StartGuardedAsync(HomeFile, folder.Root))
        {
            var boss = new { code = new Uri(first.FirstStartLink!).Fragment[1..], account = "boss", password = "a few plain words" };
            Assert.Equal(HttpStatusCode.Unauthorized, (await http.GetAsync($"{first.HttpAddress}{Api}/alerts")).StatusCode);
            Assert.Equal(HttpStatusCode.OK, (await http.PostAsJsonAsync($"{first.HttpAddress}/api/v1/first-start", boss)).StatusCode);
            Assert.Equal(
                HttpStatusCode.Forbidden, (await http.PostAsJsonAsync($"{first.HttpAddress}/api/v1/first-start", boss)).StatusCode);

            var keys = (await AccountAsync("provision", HomeFile)).Split('\n').Select(line => line.Split(','))
                .ToDictionary(row => row[0], row => row[1]);
            await UntilAsync(http, $"{first.HttpAddress}{Api}/audit", "added 16 accounts");
            using var pendant = new MqttClientFactory().CreateMqttClient();
            var lost = new Inbox<bool>();
            pendant.DisconnectedAsync += _ => Task.Run(() => lost.Add(true));
            await pendant.ConnectAsync(new MqttClientOptionsBuilder().WithTcpServer("127.0.0.1", first.MqttPort)
                .WithCredentials("willow-house.ada-pendant", keys["willow-house.ada-pendant"]).Build());
            await pendant.PublishStringAsync("ambientcare/willow-house/sensors/ada-pendant/call", "true");
            await UntilAsync(http, $"{first.HttpAddress}{Api}/alerts", "resident.called");

            await AccountAsync("remove", "willow-house.ada-pendant");
            await lost.WaitForAsync(_ => true);
            Assert.DoesNotContain(
                "Ada Example", await http.GetStringAsync($"{first.HttpAddress}/metrics") + string.Concat(first.Process.Lines.Items));
            Assert.Equal(0, await first.Process.TerminateAsync());
        }

        var password = await AccountAsync("add", "kim", "--home", "willow-house", "--role", "nurse");
        await using var second = await RunningPlatform.StartGuardedAsync(HomeFile, folder.Root);

        Assert.Null(second.FirstStartLink);
        var trail = await UntilAsync(http, $"{second.HttpAddress}{Api}/audit", "added kim as nurse");
        Assert.Equal(2, trail.Split("added 16 accounts").Length);
        using var script = new HttpClient();
        script.DefaultRequestHeaders.Authorization = new("Basic", Convert.ToBase64String(Encoding.UTF8.GetBytes($"kim:{password}")));
        Assert.Contains("approve-medicine", await script.GetStringAsync($"{second.HttpAddress}/api/v1/session"));
    }

    [Fact]
    public async Task Accounts_are_granted_rotated_listed_and_written_for_mosquitto()
    {
        var key = await AccountAsync("add", "pager", "--home", "willow-house", "--role", "integrator", "--events", "door.*");
        await AccountAsync("grant", "pager", "--home", "*", "--role", "sensor", "--for", "a,b");

        var rotated = await AccountAsync("rotate", "pager");
        var list = await AccountAsync("list");
        await AccountAsync("mosquitto", HomeFile, "--out", folder.PathOf("out"), "--broker", "mqtt://platform:its-own@127.0.0.1");

        Assert.Matches("^ac_[-_0-9A-Za-z]{40}$", rotated);
        Assert.NotEqual(key, rotated);
        Assert.Equal(
            """
            ACCOUNT  SECRET  HOME          ROLE        FOR
            pager    key     willow-house  integrator  door.opened,door.closed
            pager    key     *             sensor      a,b
            """, list.ReplaceLineEndings("\n"));
        Assert.Contains(
            "user pager\ntopic read ambientcare/willow-house/events/door.opened/+\n", File.ReadAllText(folder.PathOf("out/acl")));
    }

    [Theory]
    [InlineData("account list", "There are no accounts in")]
    [InlineData("account add kim:x --home h --role device --for d", "cannot name an account")]
    [InlineData("run absent.yaml --listen 0.0.0.0", "--allow-plaintext")]
    [InlineData("run absent.yaml --listen 0.0.0.0 --allow-plaintext", "absent.yaml")]
    [InlineData("run absent.yaml --listen 0.0.0.0 --allow-plaintext --open", "--open lets in anyone")]
    [InlineData("run absent.yaml --tls-cert cert.pem", "go together")]
    public async Task A_mistake_is_refused_before_anything_listens(string line, string fix)
    {
        var result = await Tool.RunAsync([.. line.Split(' '), "--data", folder.Root]);

        Assert.Equal(2, result.ExitCode);
        Assert.Contains(fix, result.Error);
    }

    private static async Task<string> UntilAsync(HttpClient http, string url, string wanted)
    {
        using var timer = new PeriodicTimer(TimeSpan.FromMilliseconds(50));
        using var patience = new CancellationTokenSource(Tool.Patience);
        string text;
        while (!(text = await http.GetStringAsync(url)).Contains(wanted))
            await timer.WaitForNextTickAsync(patience.Token);
        return text;
    }

    private async Task<string> AccountAsync(params string[] arguments)
    {
        var result = await Tool.RunAsync(["account", .. arguments, "--data", folder.Root]);
        Assert.True(result.ExitCode == 0, result.Error);
        return result.Output.Trim();
    }
}
