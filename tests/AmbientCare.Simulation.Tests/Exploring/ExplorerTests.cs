using AmbientCare.Simulation.Exploring;
using AmbientCare.Simulation.Household.Devices;
using AmbientCare.Simulation.Invariants;
using AmbientCare.Simulation.Running;
using AmbientCare.Simulation.Scenarios;
using AmbientCare.Simulation.Steps;
using AmbientCare.Simulation.Tests.Invariants;

namespace AmbientCare.Simulation.Tests.Exploring;

public sealed class ExplorerTests
{
    private const string Bare = "{ home: bare, rooms: [{ id: room }], residents: [{ id: ada, room: room }], "
        + "sensors: [{ id: button, resident: ada, signals: [call] }] }";

    [Fact]
    public void A_handful_of_seeds_break_no_invariant()
    {
        var results = new Explorer().Run(firstSeed: 1, count: 6).ToList();

        Assert.Equal([1, 2, 3, 4, 5, 6], results.Select(result => result.Scenario.Seed));
        Assert.All(results, result => Assert.Empty(result.Failures));
    }

    [Theory]
    [InlineData(Bare)]
    [InlineData("{ home: empty }")]
    public void A_home_with_next_to_nothing_can_be_explored(string home) =>
        Assert.All(new Explorer(HomeSource.Parse(home)).Run(firstSeed: 1, count: 4), result => Assert.Empty(result.Failures));

    [Fact]
    public void A_broken_platform_is_found_and_its_scenario_shrunk_to_the_one_step_that_shows_it()
    {
        var deaf = Sabotage.DeafTo("/call");
        var explorer = new Explorer(HomeSource.Parse(Bare)) { Adapt = deaf.Adapt };

        var found = explorer.Run(firstSeed: 1, count: 3).ToList().First(result => !result.Passed);
        var written = ScenarioFile.Parse(explorer.Shrink(found).Scenario.ToYaml(), "shrunk.yaml");

        Assert.InRange(found.Scenario.Steps.Count, 10, 200);
        Assert.Single(written.Steps);
        Assert.Contains(CallsBecomeAlerts.Name, ScenarioRun.Run(written, deaf.Adapt, new InvariantWatch(written)).Failures);
    }

    [Fact]
    public void Every_trial_can_be_written_and_read_back_unchanged() => Assert.All(Enumerable.Range(1, 40), seed =>
    {
        var yaml = Trial.Of(seed, given: null).Scenario.ToYaml();

        Assert.Equal(yaml, ScenarioFile.Parse(yaml, "trial.yaml").ToYaml());
    });

    [Fact]
    public void Trials_use_every_kind_of_fault()
    {
        var steps = Enumerable.Range(1, 100).SelectMany(seed => Trial.Of(seed, given: null).Scenario.Steps).ToList();

        static void Covers<T>(IEnumerable<T> used) where T : struct, Enum => Assert.Empty(Enum.GetValues<T>().Except(used));
        Covers(steps.OfType<ControlPlatform>().Select(step => step.Act));
        Covers(steps.OfType<SetBroker>().Select(step => step.State));
        Covers(steps.OfType<SetStore>().Select(step => step.Health));
        Covers(steps.OfType<DisturbMessages>().Select(step => step.Fault));
        Covers(steps.OfType<ChangeDevice>().Select(step => step.Becomes).OfType<DeviceCondition>());
        Covers(steps.OfType<ChangeSensor>().Select(step => step.Becomes).OfType<SensorCondition>());
        Assert.Contains(steps, step => step is ControlPlatform { AfterWrites: > 0 });
        Assert.Contains(steps, step => step is SetReceiver);
    }

    [Fact]
    public void Trials_give_the_invariants_something_to_judge()
    {
        var tally = new Tally();

        foreach (var seed in Enumerable.Range(1, 8))
            ScenarioRun.Run(Trial.Of(seed, given: null).Scenario, tally);

        string[] wanted = ["deliver", "visit", "assist", "set", "resident.called", "resident.fell", "medicine.withheld", "command.failed"];
        Assert.Empty(wanted.Except(tally.Seen));
    }

    /// <summary>The types of events, and the actions that devices really finished.</summary>
    private sealed class Tally : RunObserver
    {
        public HashSet<string?> Seen { get; } = [];

        public override void Published(Publication publication) => Seen.Add(publication.EventType);

        public override void Witnessed(TimeSpan at, Deed deed) => Seen.Add(deed is JobEnded { Done: true } ended ? ended.Job.Action : null);
    }
}
