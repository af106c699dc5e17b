using AmbientCare.Actors.Homes;
using AmbientCare.Simulation.Expectations;
using AmbientCare.Simulation.Household;
using AmbientCare.Simulation.Scenarios;
using AmbientCare.Simulation.Steps;
using AmbientCare.Simulation.Virtual;

namespace AmbientCare.Simulation.Running;

public sealed record RunResult(Scenario Scenario, IReadOnlyList<Verdict> Verdicts)
{
    public bool Passed => Verdicts.All(verdict => verdict.Failure is null);

    /// <summary>Each check that did not hold, with why, as text for a person.</summary>
    public string Failures => string.Join('\n',
        from verdict in Verdicts
        where verdict.Failure is not null
        select $"  {verdict.Name}\n    {verdict.Failure!.ReplaceLineEndings("\n    ")}");
}

/// <summary>Runs a scenario on virtual time, on the calling thread. Separate runs share nothing, and may go on side by side.</summary>
public sealed class ScenarioRun
{
    private static readonly TimeSpan Stride = TimeSpan.FromSeconds(10);

    // After an outage the platform is back before the sensors, so that what they kept is not sent to nobody.
    private static readonly TimeSpan PlatformReconnects = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan OthersReconnect = TimeSpan.FromSeconds(2);

    private readonly Scenario scenario;
    private readonly VirtualClock clock;
    private readonly MessageFaults faults;
    private readonly MemoryBroker broker;
    private readonly Audience audience;

    private ScenarioRun(Scenario scenario, IEnumerable<RunObserver> observers)
    {
        this.scenario = scenario;
        clock = new VirtualClock(scenario.Start);
        faults = new MessageFaults(scenario.Home.Topics, scenario.Seed);
        broker = new MemoryBroker(clock, faults);
        audience = new Audience([new Judge(scenario), .. observers], scenario.Home.Topics, () => clock.Elapsed);
    }

    /// <exception cref="InvalidDataException">A recording turned out to be damaged as it was played.</exception>
    public static RunResult Run(Scenario scenario, params IEnumerable<RunObserver> observers) => Run(scenario, ports => ports, observers);

    internal static RunResult Run(Scenario scenario, Func<HomePorts, HomePorts> adapt, params IEnumerable<RunObserver> observers) =>
        new ScenarioRun(scenario, observers).Play(adapt);

    private RunResult Play(Func<HomePorts, HomePorts> adapt)
    {
        var platformBus = broker.Entrance(PlatformReconnects, message => audience.Published(message, byPlatform: true));
        using var platform = new VirtualPlatform(scenario.Home, clock, platformBus, audience, adapt);
        platform.Start();

        List<Verdict> undone = [];
        var household = new SimulatedHome(scenario, broker.Entrance(OthersReconnect, message => audience.Published(message, false)), clock)
        {
            Witness = deed => audience.Tell(observer => observer.Witnessed(clock.Elapsed, deed)),
            CouldNotApply = (step, why) => undone.Add(new Verdict($"step {step}", why)),
        };
        foreach (var step in scenario.Steps.Where(step => step.At <= scenario.Duration).OrderBy(step => step.At))
        {
            RunUntil(step.At, household);
            audience.Tell(observer => observer.Applied(step));
            Apply(step, platform, household);
        }

        RunUntil(scenario.Duration, household);
        var soundness = new Verdict("the platform throws no exception", platform.Faults.Any() ? string.Join('\n', platform.Faults) : null);
        return new RunResult(scenario, [soundness, .. undone, .. audience.Conclude()]);
    }

    private void RunUntil(TimeSpan end, SimulatedHome household)
    {
        do
        {
            clock.RunUntil(clock.Elapsed + Stride < end ? clock.Elapsed + Stride : end);
            if (household.Stopped.IsFaulted)
                household.Stopped.GetAwaiter().GetResult();
            audience.Tell(observer => observer.Reached(clock.Elapsed));
        }
        while (clock.Elapsed < end);
    }

    private void Apply(ScenarioStep step, VirtualPlatform platform, SimulatedHome household)
    {
        switch (step)
        {
            case HouseholdStep inTheHome:
                household.Apply(inTheHome);
                break;
            case ControlPlatform control:
                platform.Apply(control);
                break;
            case SetBroker { State: BrokerState.Up }:
                broker.ComeUp();
                break;
            case SetBroker outage:
                broker.GoDown(forgets: outage.State == BrokerState.Wiped);
                break;
            case SetStore store:
                platform.StoreFails = store.Health == Health.Failing;
                break;
            case SetReceiver receiver:
                platform.Apply(receiver);
                break;
            case DisturbMessages disturbance:
                faults.Apply(disturbance);
                break;
        }
    }
}
