using System.Text.Json;
using AmbientCare.Contracts.Alerts;
using AmbientCare.Contracts.Devices;

namespace AmbientCare.Resilience.Tests.Rig;

/// <summary>One home from the outside: its buttons, its staff and its robot on one MQTT connection, and all that they have heard.</summary>
internal sealed class Ward : IAsyncDisposable
{
    public const int Cords = 12;
    public static readonly string[] Residents = ["ada", "ben", "cai"];

    private readonly SteadyClient client;
    private int cordsPulled;

    public Ward(string brokerHost, string home = "h") =>
        (Home, client) = (home, new SteadyClient(brokerHost, 1883, $"ward-{home}", $"ambientcare/{home}/#", Hear));

    public string Home { get; }

    public Inbox<CloudEvent> Events { get; } = new();

    /// <summary>Each word of an alert, from its events or from the retained list.</summary>
    public Inbox<Alert> Alerts { get; } = new();

    public Inbox<DeviceCommand> Commands { get; } = new();

    public Inbox<string> Statuses { get; } = new();

    /// <summary>What the robot says to each command, if anything.</summary>
    public string? RobotReply { get; set; } = "done";

    /// <summary>Technical alerts climb within seconds. A door that stands open for a second sounds, and sends the robot.</summary>
    public static string WriteHomeFile(ScratchFolder folder, string home = "h", string more = "") => folder.Write($"{home}.yaml", $$"""
        home: {{home}}
        rooms: [{ id: hall }, {{Each(Residents, id => $"{{ id: {id}-room }}")}}, {{Each(Places, id => $"{{ id: {id} }}")}}]
        residents: [{{Each(Residents, id => $"{{ id: {id}, room: {id}-room, medicine: [{Drops}] }}")}}]
        sensors: [
          { id: door, room: hall, signals: [door] }, { id: bell, room: hall, signals: [occupancy] },
          { id: strap, resident: ada, signals: [rr], silent-after: never },
          {{Each(Residents, id => $"{{ id: {id}-button, resident: {id}, signals: [call] }}")}},
          {{Each(Places, id => $"{{ id: {id}-cord, room: {id}, signals: [call] }}")}}]
        devices: [{ id: robot, kind: robot, room: hall }]
        stress: { learning-time: 3m }
        alerts: { answer-within: { technical: 5s, high: 1h } }
        rules:
          - { name: mind-the-door, when: door.opened, for: 1s, do: [{ alert: high }, { device: robot, action: visit }] }
          - { name: answer-the-bell, when: room.occupied, do: [{ device: robot, action: visit }] }
        {{more}}
        """);

    private static string Drops => "{ item: drops, for: pain, min-interval: 4h, max-per-day: 4 }";

    private static IEnumerable<string> Places => Enumerable.Range(1, Cords).Select(number => $"place-{number}");

    public Task SendAsync(string topic, object payload) => client.SendAsync($"ambientcare/{Home}/{topic}", Spell(payload));

    public Task SetAsync(string sensor, string signal, bool value, DateTimeOffset? time = null) =>
        SendAsync($"sensors/{sensor}/{signal}", new { value, time = time ?? DateTimeOffset.UtcNow });

    /// <summary>Calls from a room that has not called before, and names it once the call is acknowledged.</summary>
    public async Task<string> PullCordAsync()
    {
        var room = $"place-{Interlocked.Increment(ref cordsPulled)}";
        await SetAsync($"{room}-cord", "call", true);
        return room;
    }

    /// <summary>Gives the command that sends the robot, which from now on answers every command with <paramref name="reply"/>.</summary>
    public async Task<DeviceCommand> SendForRobotAsync(string? reply)
    {
        var known = Commands.Items.Select(command => command.Id).ToHashSet();
        RobotReply = reply;
        await SetAsync("bell", "occupancy", true);
        await SetAsync("bell", "occupancy", false);
        return await Commands.WaitForAsync(command => command.Action == "visit" && !known.Contains(command.Id));
    }

    public Task<Alert> AlertAsync(string subject, int count = 1, AlertStatus? status = null) =>
        Alerts.WaitForAsync(alert => alert.Subject == subject && alert.Count == count && (status is null || alert.Status == status));

    public Task<CloudEvent> EventAsync(string type, int count = 1) => Events.WaitForAsync(happened => happened.Type == type, count);

    public Task<CloudEvent> NewsOfAsync(DeviceCommand command, string type) =>
        Events.WaitForAsync(happened => happened.Type == type && happened.Data.GetProperty("command").GetString() == command.Id);

    public Task ReplyAsync(DeviceCommand command, string status) => SendAsync("devices/robot/replies", new { id = command.Id, status });

    public ValueTask DisposeAsync() => client.DisposeAsync();

    private static string Each(IEnumerable<string> ids, Func<string, string> entry) => string.Join(", ", ids.Select(entry));

    private static string Spell(object payload) => JsonSerializer.Serialize(payload);

    private void Hear(Heard heard)
    {
        switch (heard.Topic.Split('/')[2..])
        {
            case ["events", var type, _]:
                var happened = heard.Json.Deserialize<CloudEvent>(Wire.Options)!;
                Events.Add(happened);
                if (type.StartsWith("alert.", StringComparison.Ordinal))
                    Alerts.Add(happened.DataAs<Alert>());
                break;
            case ["alerts"]:
                heard.Json.GetProperty("items").Deserialize<List<Alert>>(Wire.Options)!.ForEach(Alerts.Add);
                break;
            case ["devices", _, "commands"]:
                var command = heard.Json.Deserialize<DeviceCommand>(Wire.Options)!;
                Commands.Add(command);
                if (RobotReply is { } status)
                    _ = ReplyAsync(command, status);
                break;
            case ["status"]:
                Statuses.Add(heard.Text);
                break;
        }
    }
}
