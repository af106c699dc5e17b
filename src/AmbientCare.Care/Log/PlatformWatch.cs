using System.Collections.Immutable;
using AmbientCare.Care.Bus;
using AmbientCare.Care.Homes;
using AmbientCare.Contracts;

namespace AmbientCare.Care.Log;

/// <summary>The parts that staff have been told are not working, and why.</summary>
public sealed record PlatformState(ImmutableList<PlatformFault> Faulty);

/// <summary>Says that the platform is online, and when its broker or store is not. A blink of the broker is not news.</summary>
public sealed class PlatformWatch(Home home, PlatformState? saved) : Decider<PlatformState>(Name, saved ?? new([]))
{
    public const string Name = "platform";
    private static readonly TimeSpan BrokerGrace = TimeSpan.FromSeconds(20);

    private (DateTimeOffset Due, string Reason)? brokerLost;

    public override DateTimeOffset? Deadline => brokerLost?.Due;

    public static BusMessage Status(Home home, bool online) =>
        new(home.Topics.Status, (online ? "online"u8 : "offline"u8).ToArray()) { Retained = true };

    /// <summary>It could not have started with a failing store or a bad file, and a refusal by the broker will be met again.</summary>
    public override void Start(Step step)
    {
        Mend(PlatformFault.Store, step);
        Mend(PlatformFault.Access, step);
        Mend(PlatformFault.HomeFile, step);
    }

    public override void Succeed(Decider predecessor, Step step) => brokerLost = ((PlatformWatch)predecessor).brokerLost;

    public override void Connected(Step step)
    {
        brokerLost = null;
        step.Send(Status(home, online: true));
        Mend(PlatformFault.Broker, step);
    }

    public override void Take(IHandover handover, Step step)
    {
        if (handover is PartStatus { Reason: null } working)
            Mend(working.Part, step);
        else if (handover is PartStatus { Part: PlatformFault.Broker, Reason: { } reason })
            brokerLost ??= (step.Now + BrokerGrace, reason);
        else if (handover is PartStatus { Reason: { } cause } broken)
            Fail(broken.Part, cause, step);
    }

    public override void Wake(Step step)
    {
        if (brokerLost is not { } lost || lost.Due > step.Now)
            return;
        brokerLost = null;
        Fail(PlatformFault.Broker, $"no sensor or call button can be heard: {lost.Reason}", step);
    }

    private void Fail(string part, string reason, Step step)
    {
        if (State.Faulty.Exists(fault => fault.Part == part))
            return;
        PlatformFault.Report(step, home, part, reason);
        State = new PlatformState(State.Faulty.Add(new PlatformFault(part, reason)));
    }

    private void Mend(string part, Step step)
    {
        if (State.Faulty.Find(fault => fault.Part == part) is not { } mended)
            return;
        State = new PlatformState(State.Faulty.Remove(mended));
        if (State.Faulty.IsEmpty)
            step.Emit(EventTypes.PlatformRecovered, new About(home.Id), new PlatformFault(part, "it works again"));
    }
}
