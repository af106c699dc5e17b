using AmbientCare.Care.Webhooks;
using AmbientCare.Contracts;
using AmbientCare.Contracts.Devices;
using AmbientCare.Simulation.Running;
using AmbientCare.Simulation.Scenarios;
using AmbientCare.Simulation.Steps;

namespace AmbientCare.Simulation.Expectations;

/// <summary>Holds a run to its scenario's expectations as it goes.</summary>
internal sealed class Judge(Scenario scenario) : RunObserver
{
    private readonly Check[] checks = [.. scenario.Expectations.Select(expectation => Check.Of(expectation, scenario))];
    private readonly bool hearsEverybody = scenario.Expectations
        .SelectMany(expectation => expectation is InOrder order ? order.Items : [(Occurs)expectation])
        .Any(item => item.Sought is SoughtMessage);

    private long sequence;

    public override void Published(Publication publication)
    {
        if (checks.Length == 0 || !(hearsEverybody || publication.ByPlatform))
            return;
        var subject = publication.EventType is null ? publication.Commanded : publication.Message.LevelFromEnd(1);

        // A device on another protocol gets its commands in that protocol's words, so there it is the order to send one that counts.
        var isForeignCommand = publication.EventType == EventTypes.CommandIssued
            && scenario.Home.FindDevice(subject!)?.Protocol is not null;
        var command = isForeignCommand ? publication.Event!.DataAs<DeviceCommand>() : publication.Command;
        Hear(new Happening(publication.At, ++sequence) { Publication = publication, Subject = subject, Command = command });
    }

    public override void Posted(TimeSpan at, WebhookPost post, bool taken) =>
        Hear(new Happening(at, ++sequence) { Post = post, PostRefused = !taken });

    public override void Applied(ScenarioStep step) => Hear(new Happening(step.At, ++sequence) { Step = step });

    public override IEnumerable<Verdict> Conclude() => checks.Select(check => check.Conclude());

    private void Hear(Happening happening)
    {
        foreach (var check in checks)
            check.Hear(happening);
    }
}
