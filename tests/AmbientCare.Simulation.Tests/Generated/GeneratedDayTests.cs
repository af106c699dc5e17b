using AmbientCare.Contracts.Readings;
using AmbientCare.Simulation.Bodies;
using AmbientCare.Simulation.Scenarios;
using AmbientCare.Simulation.Steps;

namespace AmbientCare.Simulation.Tests.Generated;

public sealed class GeneratedDayTests
{
    [Fact]
    public void A_seed_from_outside_draws_the_same_home_and_day_as_that_seed_in_the_file()
    {
        using var folder = new ScratchFolder();
        var path = folder.Write("day.yaml", "residents: 12\nduration: 24h\nseed: 1\n");

        var replaced = ScenarioFile.Load(path, seed: 7).ToYaml();

        Assert.Equal(Day("residents: 12\nseed: 7").ToYaml(), replaced);
        Assert.NotEqual(ScenarioFile.Load(path).Steps.Select(step => step.ToString()),
            Day("residents: 12\nseed: 7").Steps.Select(step => step.ToString()));
    }

    [Fact]
    public void Ids_are_the_same_under_every_seed()
    {
        static IEnumerable<string> Ids(Scenario day) =>
            [.. day.Home.Residents.Select(one => one.Id), .. day.Home.Sensors.Select(one => one.Id),
                .. day.Home.Devices.Select(one => one.Id)];

        Assert.Equal(Ids(Day("residents: 11")), Ids(Day("residents: 11\nseed: 2")));
        Assert.Superset(new HashSet<string> { "resident-11", "resident-11-chest", "light-11", "robot-2", "rail-2" },
            Ids(Day("residents: 11")).ToHashSet());
    }

    [Fact]
    public void Residents_wear_only_the_chosen_signals_and_no_waveform_unless_asked()
    {
        Assert.Equal(
            [Signal.Acc, Signal.Call], Day("residents: 1\nsignals: [acc, call]").Home.Sensors.SelectMany(sensor => sensor.Signals));
        Assert.DoesNotContain(Day("residents: 1").Home.Sensors.SelectMany(sensor => sensor.Signals), SignalKinds.IsWaveform);
    }

    [Fact]
    public void Everyone_sleeps_at_night_and_eats_three_meals()
    {
        var day = Day("residents: 10\nincidents: 0\nstart: 2026-03-02 00:00");

        Assert.All(day.Home.Residents, resident =>
        {
            var states = day.Steps.OfType<ChangeBody>().Where(step => step.Resident == resident.Id).ToList();
            Assert.Equal(BodyState.Asleep, states.Last(step => step.At == TimeSpan.Zero).State);
            Assert.Equal(BodyState.Asleep, states[^1].State);
            Assert.Equal(3, day.Steps.Count(step => step is MoveResident { Room: "dining-1" } move && move.Resident == resident.Id));
            Assert.DoesNotContain(states, step => step.State is BodyState.Calling or BodyState.Fallen);
        });
    }

    [Fact]
    public void Someone_who_has_fallen_stays_down_until_they_are_helped_up()
    {
        var changes = Day("residents: 40\nincidents: 20").Steps.OfType<ChangeBody>()
            .Where(step => step.State is BodyState.Fallen or BodyState.Rising or BodyState.Walking or BodyState.Sitting or BodyState.Asleep)
            .GroupBy(step => step.Resident).SelectMany(own => own.Zip(own.Skip(1)));

        var falls = changes.Where(pair => pair is { First.State: BodyState.Fallen, Second.State: not BodyState.Fallen }).ToList();

        Assert.InRange(falls.Count, 20, 60);
        Assert.All(falls, fall => Assert.InRange((fall.Second.At - fall.First.At).TotalMinutes, 4, 12));
    }

    [Fact]
    public void Staff_habits_in_the_file_are_not_overridden_later()
    {
        var habits = Day("residents: 1\nsteps: [{ at: 3h, staff: never }]").Steps.OfType<SetStaffHabits>().OrderBy(step => step.At)
            .ToList();

        Assert.NotNull(habits[0].Acknowledge);
        Assert.Equal(new SetStaffHabits(TimeSpan.FromHours(3)), habits[^1]);
    }

    [Theory]
    [InlineData("residents: 0", "5000")]
    [InlineData("residents: 2\nsignals: [door]", "not a signal of a resident")]
    [InlineData("residents: 2\nhome: { home: other }", "Keep one")]
    [InlineData("home: { home: other }\nincidents: 3", "for a generated home")]
    [InlineData("residents: 2\nexpect: [{ never: resident.fell, subject: resident-3 }]", "resident-3")]
    public void A_mistake_is_told_with_its_place(string yaml, string complaint)
    {
        var message = Assert.Throws<InvalidDataException>(() => Day(yaml)).Message;

        Assert.Contains("day.yaml:", message);
        Assert.Contains(complaint, message);
    }

    private static Scenario Day(string yaml) => ScenarioFile.Parse($"{yaml}\nduration: 24h\n", "day.yaml");
}
