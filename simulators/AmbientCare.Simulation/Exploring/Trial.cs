using AmbientCare.Simulation.Bodies;
using AmbientCare.Simulation.Generated;
using AmbientCare.Simulation.Scenarios;
using AmbientCare.Simulation.Steps;

namespace AmbientCare.Simulation.Exploring;

/// <summary>One seed's incidents and faults, kept as episodes so that any can be left out and the rest still make sense.</summary>
internal sealed record Trial(Scenario Setting, IReadOnlyList<ScenarioStep[]> Episodes)
{
    private const int BusyMinutes = 15;

    // Longer than any command may take, or a room may wait to be tried again after the longest fault.
    private static readonly TimeSpan QuietTail = TimeSpan.FromMinutes(18);

    public Scenario Scenario
    {
        get
        {
            List<ScenarioStep> steps = [.. Episodes.SelectMany(episode => episode).OrderBy(step => step.At)];
            return Setting with { Steps = steps, Duration = (steps.LastOrDefault()?.At ?? TimeSpan.Zero) + QuietTail };
        }
    }

    public static Trial Of(int seed, HomeSource? given)
    {
        var dice = new Dice(seed, "trial");
        var setting = new Scenario(given ?? SmallHome.Of(seed), QuietTail) { Name = $"seed {seed}", Seed = seed };
        var home = setting.Home;
        var focus = dice.OneOf(Enum.GetValues<Focus>());
        var (incidents, times) = (new Incidents(home, focus, dice), IncidentTimes(dice));
        var faults = new Faults(home, incidents.Involved, focus, dice);

        // Faults come first, so that one at the same instant as an incident is already in place.
        List<ScenarioStep[]> episodes =
        [
            .. Enumerable.Range(0, dice.Between(3, 24)).Select(_ => faults.Draw(dice.OneOf(times) + Aim(dice))),
            [incidents.Habits(TimeSpan.Zero)],
            .. incidents.Involved.Where(_ => dice.Happens(0.7))
            .Select(one => new[] { new ChangeBody(TimeSpan.Zero, one.Id, BodyState.Lying) }),
            .. times.Select(incidents.Draw),
        ];

        // By day, by night, or across the turn from one to the other.
        var dusk = home.Night.NextEdge(setting.Start, home.Zone);
        var start = dice.OneOf(setting.Start, dusk.AddHours(1), dusk.AddMinutes(-8), home.Night.NextEdge(dusk, home.Zone).AddMinutes(-8));
        return new Trial(setting with { Start = start }, episodes.FindAll(episode => episode.Length > 0));
    }

    /// <summary>Half of them follow hard on the one before, while its work is still under way.</summary>
    private static List<TimeSpan> IncidentTimes(Dice dice)
    {
        List<TimeSpan> times = [dice.Minutes(1, BusyMinutes)];
        for (var more = dice.Between(8, 30); more > 0; more--)
            times.Add(dice.Happens(0.5) ? times[^1] + dice.Seconds(0, 30) : dice.Minutes(1, BusyMinutes));
        return times;
    }

    private static TimeSpan Aim(Dice dice) =>
        dice.OneOf(TimeSpan.Zero, TimeSpan.Zero, dice.Seconds(-30, 0), dice.Seconds(1, 8), dice.Seconds(5, 60));
}
