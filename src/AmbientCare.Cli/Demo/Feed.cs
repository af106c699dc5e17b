using AmbientCare.Care.Bus;
using AmbientCare.Care.Homes;
using AmbientCare.Contracts;
using AmbientCare.Contracts.Readings;
using AmbientCare.Mqtt;
using AmbientCare.Simulation.Steps;
using Spectre.Console;

namespace AmbientCare.Cli.Demo;

/// <summary>The demo's terminal: an ordinary MQTT subscriber that prints a line for each event worth telling.</summary>
internal sealed class Feed : IBusListener
{
    private readonly TaskCompletionSource listening = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly IAnsiConsole console = AnsiConsole.Create(new AnsiConsoleSettings());
    private readonly Commentary commentary = new();
    private readonly Lock gate = new();
    private readonly Home home;
    private readonly TimeProvider clock;
    private readonly DateTimeOffset began;

    public Feed(Home home, TimeProvider clock)
    {
        (this.home, this.clock, began) = (home, clock, clock.GetUtcNow());
        // The terminal wraps long lines itself, and a pipe should get them whole.
        console.Profile.Width = 10_000;
    }

    public Task Listening => listening.Task;

    public void Introduce(string page, BrokerAddress broker, double speed)
    {
        console.MarkupLineInterpolated($"[bold]AmbientCare demo[/]: a simulated home, at {speed}x real time. Ctrl+C stops.");
        console.MarkupLineInterpolated($"The staff page: [bold underline]{page}/[/]");
        console.WriteLine("The platform is told nothing of their story. It sees only their sensors, over MQTT, as you can:");
        console.WriteLine($"  mosquitto_sub -h {broker.Host} -p {broker.Port} -v -t '{home.Topics.Event("+", "+")}'");
        console.WriteLine();
    }

    public void Conclude(BrokerAddress broker)
    {
        lock (gate)
        {
            console.WriteLine("\nThat is the story. The home lives on, so use the page's controls, or press a call button yourself:");
            console.WriteLine(
                $"  mosquitto_pub -h {broker.Host} -p {broker.Port} -t {home.Topics.Reading("ben-button", Signal.Call)} -m true\n");
        }
    }

    public void Narrate(ScenarioStep step) => Print(Commentary.On(step));

    public void Connected() => listening.TrySetResult();

    public void Disconnected(string reason) => Print(new Remark("red", "broker", "", reason));

    public void Received(BusMessage message, Action acknowledge)
    {
        acknowledge();
        // Anyone on this machine may publish here, and a stray message must not stop the feed.
        if (message.ContentType == CloudEvent.ContentType)
            Print(commentary.On(Wire.Decode<CloudEvent>(message.Payload)));
    }

    private void Print(Remark? remark)
    {
        if (remark is not var (style, kind, who, text))
            return;
        var elapsed = clock.GetUtcNow() - began;
        var printable = string.Concat(text.Where(letter => !char.IsControl(letter)));
        var line = Markup.Escape($"{kind,-8} {who,-11} {printable}");
        lock (gate)
            console.MarkupLine($"[grey]{(int)elapsed.TotalMinutes,3}:{elapsed.Seconds:00}[/]  [{style}]{line}[/]");
    }
}
