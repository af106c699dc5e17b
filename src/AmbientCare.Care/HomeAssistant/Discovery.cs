using System.Collections.Immutable;
using AmbientCare.Care.Alerts;
using AmbientCare.Care.Bus;
using AmbientCare.Care.Homes;
using AmbientCare.Care.Log;
using AmbientCare.Care.Residents;

namespace AmbientCare.Care.HomeAssistant;

/// <summary>Every config topic that has been published and may still be retained.</summary>
internal sealed record DiscoveryState(ImmutableSortedSet<string> Announced);

/// <summary>Announces the home to Home Assistant, and takes back what the home file no longer has or no longer wants shown.</summary>
internal sealed class Discovery(Home home, DiscoveryState? saved) : Decider<DiscoveryState>(Name, saved ?? new([]))
{
    public const string Name = "home-assistant";

    public override IEnumerable<string> Filters => home.Discovery is { } settings ? [$"{settings.Prefix}/status"] : [];

    public override void Connected(Step step) => Announce(step);

    public override void Receive(BusMessage message, Step step)
    {
        // A retained birth comes with connecting, when everything is sent anyway.
        if (message.Retained || !message.Payload.AsSpan().SequenceEqual("online"u8))
            return;
        Announce(step);
        foreach (var key in home.Residents.Select(resident => ResidentCare.KeyOf(resident.Id)).Append(AlertDesk.Name))
            step.Hand(key, new ShowAgain());
    }

    private void Announce(Step step)
    {
        List<BusMessage> configs = home.Discovery is { } settings ? [.. new DeviceConfigs(home, settings).All()] : [];
        var topics = configs.Select(config => config.Topic).ToImmutableSortedSet();
        foreach (var gone in State.Announced.Except(topics))
            step.Send(new BusMessage(gone, []) { Retained = true });
        configs.ForEach(step.Send);
        if (!topics.SetEquals(State.Announced))
            State = new DiscoveryState(topics);
    }
}
