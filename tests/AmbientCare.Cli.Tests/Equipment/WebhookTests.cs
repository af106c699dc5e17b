using System.Diagnostics;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using AmbientCare.Care.Homes;
using AmbientCare.Care.Webhooks;
using AmbientCare.Contracts;
using AmbientCare.Web.Webhooks;

namespace AmbientCare.Cli.Tests.Equipment;

public sealed class WebhookTests : IDisposable
{
    private const string Home = """
        home: h
        rooms: [{ id: room-1 }]
        residents: [{ id: ada, room: room-1 }]
        sensors: [{ id: button, resident: ada, signals: [call], protocol: zigbee2mqtt, name: ada/button }]
        webhooks:
          - { id: desk, url-env: DESK_URL, secret-env: DESK_SECRET }
          - { id: phone, format: ntfy, url-env: PHONE_URL, token-env: PHONE_TOKEN }
        heartbeat: { url-env: BEAT_URL, secret-env: DESK_SECRET }
        """;

    private const string Secret = "hush-0123456789abcdef";

    private readonly ScratchFolder folder = new();
    private readonly HttpReceiver receiver = new();

    [FactWith(Needs.Mosquitto)]
    public async Task A_call_that_was_refused_arrives_signed_after_a_crash_once_and_with_no_secret_kept()
    {
        await using var broker = await Mosquitto.StartAsync();
        using var probe = await Probe.ConnectAsync(broker.Port);
        receiver.Status = 503;
        await using var first = new RunningProcess(Run("--broker", broker.Url));
        await first.Lines.WaitForAsync(line => line.StartsWith("Ready", StringComparison.Ordinal));
        await probe.PublishAsync("zigbee2mqtt/ada/button", """{"action":"single"}""", retain: true);
        var refused = await receiver.Requests.WaitForAsync(request => request.Path == "/hush-desk", count: 2);
        await first.KillAsync();

        receiver.Status = 200;
        await using var second = new RunningProcess(Run("--broker", broker.Url));
        var (desk, phone, beat) = (await TakenAsync("/hush-desk"), await TakenAsync("/hush-phone"), await TakenAsync("/hush-beat"));
        await probe.PublishAsync("zigbee2mqtt/ada/button", """{"battery":5}""");
        await probe.WaitForEventAsync(EventTypes.SensorBatteryLow);
        await second.TerminateAsync();

        Assert.Equal((refused.Headers["webhook-id"], refused.Body), (desk.Headers["webhook-id"], desk.Body));
        Assert.Equal((await probe.WaitForEventAsync(EventTypes.AlertRaised)).Text, desk.Body);
        Assert.Equal(CloudEvent.ContentType, desk.Headers["Content-Type"]);
        Assert.All([desk, beat], AssertSigned);
        Assert.Equal("h", JsonElement.Parse(beat.Body).GetProperty("home").GetString());
        Assert.Equal(
            ("Call from ada in room-1.", "5", "Bearer hush-token"),
            (phone.Body, phone.Headers["Priority"], phone.Headers["Authorization"]));
        Assert.Single(probe.Messages.Items.Where(heard => heard.IsEvent(EventTypes.ResidentCalled)).DistinctBy(heard => heard.Text));

        var stored = Directory.GetFiles(folder.PathOf("data"), "*", SearchOption.AllDirectories).Select(File.ReadAllText).ToList();
        Assert.Contains(stored, text => text.Contains("Call from ada"));
        string[] everything = [.. stored, .. first.Lines.Items, .. second.Lines.Items, .. probe.Messages.Items.Select(heard => heard.Text)];
        Assert.DoesNotContain(everything, text => text.Contains("hush") || text.Contains(receiver.Url));
    }

    [Fact]
    public async Task It_does_not_start_without_its_secrets_and_prints_none()
    {
        var command = Run();
        command.Environment.Remove("PHONE_URL");
        command.Environment["DESK_SECRET"] = "hush";
        var result = await Tool.RunAsync(command);

        Assert.Equal(2, result.ExitCode);
        Assert.Contains("home.yaml:7:41: the environment variable PHONE_URL is not set", result.Error);
        Assert.Contains("DESK_SECRET is unusable", result.Error);
        Assert.DoesNotContain("hush", result.Error);
    }

    [Fact]
    public async Task A_redirect_is_not_followed_and_a_password_in_the_address_signs_in()
    {
        receiver.Status = 307;
        Assert.Equal("it answered 307", await PostAsync(receiver.Url.Replace("//", "//me:p%40ss@")));
        Assert.Equal($"Basic {Convert.ToBase64String("me:p@ss"u8)}", receiver.Requests.Items.Single().Headers["Authorization"]);
    }

    [Fact]
    public async Task A_receiver_that_has_gone_is_not_named_in_the_reason()
    {
        receiver.Dispose();
        Assert.Equal("it could not be connected to", await PostAsync(receiver.Url));
    }

    [Fact]
    public void A_signature_holds_only_for_its_own_body_and_for_five_minutes()
    {
        var (signer, now) =
            (new WebhookSignature($"whsec_{Convert.ToBase64String(Encoding.UTF8.GetBytes(Secret))}"), DateTimeOffset.UnixEpoch);
        var signature = new WebhookSignature(Secret).Sign("id", "0", "body"u8);
        Assert.True(signer.Verifies("id", "0", signature, "body"u8, now.AddMinutes(5)));
        Assert.False(signer.Verifies("id", "0", signature, "body"u8, now.AddMinutes(6)));
        Assert.False(signer.Verifies("id", "0", signature, "bodY"u8, now));
    }

    public void Dispose()
    {
        receiver.Dispose();
        folder.Dispose();
    }

    private static void AssertSigned(Received request)
    {
        var signed = Encoding.UTF8.GetBytes($"{request.Headers["webhook-id"]}.{request.Headers["webhook-timestamp"]}.{request.Body}");
        Assert.Equal(
            $"v1,{Convert.ToBase64String(HMACSHA256.HashData(Encoding.UTF8.GetBytes(Secret), signed))}",
            request.Headers["webhook-signature"]);
    }

    private static async Task<string?> PostAsync(string url)
    {
        var home = HomeFile.Parse("home: h\nheartbeat: { url-env: URL }", "home.yaml");
        using var sender = new HttpWebhookSender([home], _ => url);
        var ended = new TaskCompletionSource<string?>(TaskCreationOptions.RunContinuationsAsynchronously);
        sender.Post(
            new WebhookPost("id", home.Heartbeat!.Receiver, DateTimeOffset.UnixEpoch, new Dictionary<string, string>(), []),
            ended.SetResult);
        return await ended.Task;
    }

    private Task<Received> TakenAsync(string path) =>
        receiver.Requests.WaitForAsync(request => request.Path == path && request.Answer == 200);

    private ProcessStartInfo Run(params string[] flags)
    {
        var command = Tool.Command(
            ["run", folder.Write("home.yaml", Home), "--open", "--data", folder.PathOf("data"), "--mqtt-port=0", "--http-port=0",
                .. flags]);
        foreach (var name in new[] { "desk", "phone", "beat" })
            command.Environment[$"{name.ToUpperInvariant()}_URL"] = $"{receiver.Url}/hush-{name}";
        (command.Environment["DESK_SECRET"], command.Environment["PHONE_TOKEN"]) = ($"{Secret}\n", "hush-token");
        return command;
    }
}
