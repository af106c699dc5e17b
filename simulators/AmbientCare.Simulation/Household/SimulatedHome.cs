using AmbientCare.Care.Bus;
using AmbientCare.Care.Calming;
using AmbientCare.Care.Homes;
using AmbientCare.Care.Yaml;
using AmbientCare.Contracts.Readings;
using AmbientCare.Simulation.Bodies;
using AmbientCare.Simulation.Household.Devices;
using AmbientCare.Simulation.Scenarios;
using AmbientCare.Simulation.Steps;

namespace AmbientCare.Simulation.Household;

/// <summary>
/// The residents, sensors, devices and staff of a home, alive from now until it is disposed. They speak only MQTT, on any bus and
/// any clock, and it may be used from any thread.
/// </summary>
public sealed class SimulatedHome : IAsyncDisposable
{
    /// <summary>Stands for the staff in a list of what to simulate.</summary>
    public const string Staff = "staff";

    private readonly Dictionary<string, Person> people = [];
    private readonly Dictionary<string, Temperament> temperaments = [];
    private readonly Dictionary<string, SimulatedSensor> sensors = [];
    private readonly OrderedDictionary<string, ISimulatedDevice> devices = [];
    private readonly Scenario scenario;
    private readonly Premises premises;
    private readonly DateTimeOffset began;
    private readonly Link gateway;
    private readonly SimulatedStaff? staff;

    /// <param name="only">The ids of the residents, sensors and devices to simulate, and <see cref="Staff"/>; null for all.</param>
    public SimulatedHome(Scenario scenario, IBus bus, TimeProvider clock, IReadOnlyCollection<string>? only = null)
    {
        var home = scenario.Home;
        bool IsSimulated(string? id) => only is null || only.Contains(id);

        (this.scenario, began, premises) = (scenario, clock.GetUtcNow(), new Premises(home, bus, new Agenda(clock), scenario.Seed));
        gateway = new Link(bus, Agenda, premises.Client($"gateway-{only?.FirstOrDefault() ?? "all"}"));
        gateway.Open();
        premises.Comforted = ComfortThoseIn;
        staff = IsSimulated(Staff) ? new SimulatedStaff(premises) : null;

        foreach (var resident in home.Residents)
        {
            people[resident.Id] = new Person(new Body(premises.SeedOf(resident.Id), began));
            people[resident.Id].MoveTo(resident.Room);
        }

        var played = scenario.Steps.OfType<PlayRecording>().Select(step => step.Sensor).ToHashSet();
        foreach (var sensor in home.Sensors.Where(one => one.Protocol is null && (IsSimulated(one.Id) || IsSimulated(one.Resident))))
            AddSensor(sensor with { Signals = sensor.Listed, NoConsent = [] }, played);
        foreach (var device in home.Devices.Where(device => IsSimulated(device.Id)))
        {
            if (SimulatedDevices.For(device, premises, people) is { } simulated)
                devices[device.Id] = simulated;
        }

        AwaitDuskOrDawn();
        Agenda.Begin();
    }

    /// <summary>Hears of each step that could not be carried out, with why.</summary>
    public Action<ScenarioStep, string>? CouldNotApply { get; init; }

    /// <summary>Hears what each device really does.</summary>
    public Action<Deed>? Witness { get => premises.Witness; init => premises.Witness = value; }

    /// <summary>Ends when the home is disposed, and faults if it cannot go on, as when a recording turns out to be damaged.</summary>
    public Task Stopped => Agenda.Stopped;

    private Agenda Agenda => premises.Agenda;

    /// <summary>Applies each of the scenario's <see cref="HouseholdStep"/>s at its time, and tells <paramref name="applied"/>.</summary>
    public void FollowSteps(Action<ScenarioStep>? applied = null)
    {
        foreach (var step in scenario.Steps.OfType<HouseholdStep>().OrderBy(step => step.At))
        {
            Agenda.At(began + step.At, () =>
            {
                applied?.Invoke(step);
                Carry(step);
            });
        }
    }

    /// <summary>Applies a step now, whatever its time. One for something that is not simulated here does nothing.</summary>
    public void Apply(HouseholdStep step) => Agenda.Soon(() => Carry(step));

    public async ValueTask DisposeAsync()
    {
        Agenda.Dispose();
        IAsyncDisposable?[] clients = [gateway, staff, .. devices.Values];
        await Task.WhenAll(clients.OfType<IAsyncDisposable>().Select(client => client.DisposeAsync().AsTask()));
    }

    /// <exception cref="InvalidDataException">The list is empty, or names something that is not in the home.</exception>
    public static void CheckIds(IReadOnlyCollection<string>? ids, Home home)
    {
        if (ids is { Count: 0 })
            throw new InvalidDataException("The list of what to simulate is empty. Give ids, as in ada,robot-1.");
        HashSet<string> known =
            [.. home.Residents.Select(one => one.Id), .. home.Sensors.Select(one => one.Id), .. home.Devices.Select(one => one.Id), Staff];
        if (ids?.FirstOrDefault(id => !known.Contains(id)) is { } unknown)
            throw new InvalidDataException($"{Spelling.Quote(unknown)} is not in {home.Id}. {Spelling.Suggest(unknown, known)}");
    }

    private void AddSensor(Sensor sensor, HashSet<string> played)
    {
        var resident = played.Contains(sensor.Id) ? null : premises.Home.FindResident(sensor.Resident);
        if (resident is null)
        {
            sensors[sensor.Id] = new SimulatedSensor(sensor, measuring: null, premises, gateway);
            return;
        }

        // Someone with two buttons presses one.
        var button = premises.Home.SensorsOf(resident)
            .Where(one => one.Protocol is null && one.Signals.Contains(Signal.Call) && !played.Contains(one.Id))
            .MinBy(one => one.Emergency);
        List<Signal> signals = [.. sensor.Signals.Where(signal => signal != Signal.Call || sensor.Id == button?.Id)];
        var person = people[resident.Id];
        var measuring = new BodySensor(person.Body, sensor.Wearing, signals, premises.SeedOf(sensor.Id));
        person.Sensors.Add(sensors[sensor.Id] = new SimulatedSensor(sensor, measuring, premises, gateway));
    }

    private void AwaitDuskOrDawn()
    {
        var home = premises.Home;
        var edge = home.Night.NextEdge(Agenda.Now, home.Zone);
        Agenda.At(edge, () =>
        {
            foreach (var device in devices.Values)
                device.DayTurns(home.IsNight(edge));
            AwaitDuskOrDawn();
        });
    }

    private Temperament TemperamentOf(string resident) => temperaments.GetValueOrDefault(resident)
        ?? (temperaments[resident] = new Temperament(people[resident], Agenda, new Chance(premises.SeedOf(resident)).For("temperament")));

    private void ComfortThoseIn(string room, Comfort comfort)
    {
        foreach (var (_, temperament) in temperaments.Where(one => people[one.Key].Body.Room == room))
            temperament.Receive(comfort);
    }

    private void Carry(HouseholdStep step)
    {
        switch (step)
        {
            case ChangeBody change:
                people[change.Resident].Become(change.State, Agenda.Now);
                break;
            case MoveResident move:
                people[move.Resident].MoveTo(move.Room);
                break;
            case HaveEpisodes episodes:
                TemperamentOf(episodes.Resident).Suffer(episodes);
                break;
            case SetSoothing soothing:
                TemperamentOf(soothing.Resident).SoothedBy = soothing.Comforts;
                break;
            case GiveComfort { Ago: null } given:
                TemperamentOf(given.Resident).Receive(given.Comfort);
                staff?.Apply(given);
                break;
            case SensorStep ofSensor:
                sensors.GetValueOrDefault(ofSensor.Sensor)?.Apply(ofSensor);
                break;
            case ChangeDevice change:
                devices.GetValueOrDefault(change.Device)?.Apply(change);
                break;
            case StaffStep ofStaff when staff?.Apply(ofStaff) is { } why:
                CouldNotApply?.Invoke(step, why);
                break;
            case PublishMessage raw:
                var topic = TopicFilter.InFull(raw.Topic, premises.Home.Topics);
                gateway.Publish(new BusMessage(topic, raw.Payload.Bytes(Agenda.Now)) { Retained = raw.Retained });
                break;
        }
    }
}
