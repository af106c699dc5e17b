using AmbientCare.Care.Bus;
using AmbientCare.Contracts;
using AmbientCare.Contracts.Alerts;
using AmbientCare.Simulation.Running;
using AmbientCare.Simulation.Steps;

namespace AmbientCare.Simulation.Invariants;

/// <summary>Each new press sounds a high alert, even for someone marked away and even while the store is failing.</summary>
internal sealed class CallsBecomeAlerts(Circumstances world) : Invariant(Name, world)
{
    public const string Name = "every call that reached the platform becomes an alert";
    private static readonly TimeSpan Allowed = TimeSpan.FromSeconds(1);

    private readonly HashSet<Press> heard = [];
    private readonly List<(Press Press, TimeSpan At)> unanswered = [];

    public override void Delivered(string[] topic, BusMessage message)
    {
        if (Press.From(topic, message, World.Home) is { } press && (press.Identity is null || heard.Add(press)))
            unanswered.Add((press, World.Now));
    }

    public override void Announced(CloudEvent happened)
    {
        if (happened.Type == EventTypes.AlertRaised && happened.DataAs<Alert>() is { Priority: Priority.High } alert)
            unanswered.RemoveAll(call => Answers(alert, call.Press));
    }

    /// <summary>If the platform died before it could store a call, the broker had the only copy.</summary>
    public override void Applied(ScenarioStep step)
    {
        if (step is SetBroker { State: BrokerState.Wiped } && World.OnlineAfter(TimeSpan.Zero) == TimeSpan.Zero)
            unanswered.Clear();
    }

    public override void TimePassed()
    {
        foreach (var call in unanswered.FindAll(call => World.OnlineAfter(call.At) >= Allowed))
        {
            unanswered.Remove(call);
            Breach($"the press of {call.Press.Sensor.Id} that arrived at {Moments.Format(call.At)} has sounded no high alert");
        }
    }

    private static bool Answers(Alert alert, Press press) => press.Sensor.Emergency
        ? alert.Cause == EventTypes.StaffCalled && alert.Room == (press.Sensor.Room ?? alert.Room)
        : alert.Cause == EventTypes.ResidentCalled && alert.Subject == (press.Sensor.Resident ?? press.Sensor.Room);
}
