using AmbientCare.Contracts;
using AmbientCare.Simulation.Bodies;
using AmbientCare.Simulation.Scenarios;
using AmbientCare.Simulation.Steps;

namespace AmbientCare.Simulation.Virtual;

/// <summary>Decides from the seed which messages the broker loses, holds back or repeats.</summary>
internal sealed class MessageFaults(Topics topics, int seed)
{
    private static readonly TimeSpan[] AtOnce = [TimeSpan.Zero];

    private readonly Chance chance = new Chance(seed).For("messages");
    private readonly List<(DisturbMessages Step, TopicFilter Filter)> faults = [];
    private long draws;

    public void Apply(DisturbMessages step)
    {
        faults.RemoveAll(fault => step.Fault == MessageFault.Normal
            ? step.Topic is null || step.Topic == fault.Step.Topic
            : step.Fault == fault.Step.Fault && step.Topic == fault.Step.Topic);
        if (step.Fault != MessageFault.Normal)
            faults.Add((step, new TopicFilter(step.Topic ?? "#", topics)));
    }

    /// <summary>When each copy of a message arrives: none if it is lost.</summary>
    public TimeSpan[] DelaysOf(string topic)
    {
        var delays = AtOnce;
        foreach (var (step, filter) in faults)
        {
            if (filter.Matches(topic) && chance.Uniform(draws++) < (step.Rate ?? 1))
                delays = Disturbed(delays, step);
        }

        return delays;
    }

    private static TimeSpan[] Disturbed(TimeSpan[] delays, DisturbMessages step)
    {
        var later = Array.ConvertAll(delays, delay => delay + (step.By ?? DisturbMessages.UsualDelay));
        return step.Fault switch { MessageFault.Lost => [], MessageFault.Late => later, _ => [.. delays, .. later] };
    }
}
