using AmbientCare.Contracts;
using AmbientCare.Simulation.Bodies;
using AmbientCare.Simulation.Household;
using AmbientCare.Simulation.Steps;
using AmbientCare.Web.Api;

namespace AmbientCare.Cli.Demo;

/// <summary>Whoever uses the demo's controls on the page. Once they do, the simulated staff leave the alerts to them.</summary>
internal sealed class Visitor
{
    private static readonly Dictionary<string, BodyState> States = new[]
    {
        BodyState.Stressed, BodyState.Unwell, BodyState.Rising, BodyState.Fallen, BodyState.Calling, BodyState.Calm, BodyState.Lying,
    }.ToDictionary(Wire.NameOf);

    private readonly TaskCompletionSource<(SimulatedHome Household, Feed Feed)> admitted = new();

    public DemoControls Controls => new([.. States.Keys], BecomeAsync);

    /// <summary>The page is served a moment before there is anyone to control.</summary>
    public void Admit(SimulatedHome household, Feed feed) => admitted.SetResult((household, feed));

    private async Task BecomeAsync(string resident, string state)
    {
        var ((household, feed), step) = (await admitted.Task, new ChangeBody(TimeSpan.Zero, resident, States[state]));
        feed.Narrate(step);
        household.Apply(new SetStaffHabits(TimeSpan.Zero));
        household.Apply(step);
    }
}
