using System.Text;
using AmbientCare.Care.Bus;
using AmbientCare.Care.Homes;
using AmbientCare.Care.Log;
using AmbientCare.Contracts;

namespace AmbientCare.Care.Tests;

/// <summary>Drives one decider by hand, and keeps what comes out of it.</summary>
internal sealed class Bench
{
    public static readonly DateTimeOffset Noon = new(2026, 3, 2, 12, 0, 0, TimeSpan.Zero);

    private readonly Decider decider;
    private long steps;

    public Bench(Decider decider)
    {
        this.decider = decider;
        Run(decider.Start);
    }

    public static Home Home { get; } = HomeFile.Parse(
        """
        home: test
        rooms: [{ id: room-1 }, { id: hall }]
        residents: [{ id: ada, room: room-1 }]
        sensors:
          - { id: strap, resident: ada, worn: chest, up: y, signals: [rr, acc] }
          - { id: ble, resident: ada, signals: [ble-hr] }
          - { id: spot, resident: ada, signals: [temperature, location] }
          - { id: button, resident: ada, signals: [call] }
        """,
        "test.yaml");

    public DateTimeOffset Now { get; private set; } = Noon;

    public List<CloudEvent> Events { get; } = [];

    public List<IHandover> Handed { get; } = [];

    public static string At(double seconds) => $"{Noon.AddSeconds(seconds).UtcDateTime:O}";

    public IEnumerable<CloudEvent> Of(string type) => Events.Where(happened => happened.Type == type);

    public void Receive(string topic, string payload, bool retained = false) => Receive(topic, Encoding.UTF8.GetBytes(payload), retained);

    public void Receive(string topic, byte[] payload, bool retained = false) =>
        Run(step => decider.Receive(new BusMessage($"{Home.Topics.Root}/{topic}", payload) { Retained = retained }, step));

    public void Wait(double seconds)
    {
        var until = Now.AddSeconds(seconds);
        while (decider.Deadline is { } due && due <= until)
        {
            Now = due > Now ? due : Now;
            Run(decider.Wake);
            Assert.False(decider.Deadline <= Now, "Waking must move the deadline on.");
        }

        Now = until;
    }

    private void Run(Action<Step> decide)
    {
        var step = new Step(Home.Id, decider.Key, Now, steps++);
        decide(step);
        Events.AddRange(step.Events);
        Handed.AddRange(step.Handovers.Select(handed => handed.Handover));
    }
}
