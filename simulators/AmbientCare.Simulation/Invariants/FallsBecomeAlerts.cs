using AmbientCare.Care.Bus;
using AmbientCare.Care.Homes;
using AmbientCare.Contracts;
using AmbientCare.Contracts.Alerts;
using AmbientCare.Contracts.Readings;
using AmbientCare.Simulation.Bodies;
using AmbientCare.Simulation.Running;
using AmbientCare.Simulation.Steps;

namespace AmbientCare.Simulation.Invariants;

/// <summary>
/// Each fall that the platform publishes sounds a high alert, and so does each simulated fall that it had a clear view of.
/// </summary>
internal sealed class FallsBecomeAlerts(Circumstances world) : Invariant(Name, world)
{
    public const string Name = "every fall that reached the platform becomes an alert";
    private static readonly TimeSpan Allowed = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan ViewBefore = TimeSpan.FromSeconds(15);
    private static readonly TimeSpan ViewAfter = TimeSpan.FromSeconds(12);

    private readonly HashSet<string> alertedEvents = [];
    private readonly List<(CloudEvent Event, TimeSpan At)> published = [];
    private readonly Dictionary<string, TimeSpan> simulated = [];
    private readonly HashSet<string> away = [];
    private readonly Dictionary<string, TimeSpan> viewChanged = [];
    private readonly HashSet<(string Sensor, SensorCondition Trouble)> troubles = [];
    private readonly HashSet<string> scripted =
    [
        .. world.Scenario.Steps.OfType<SensorStep>().Where(step => step is PlayRecording or SendReading { Signal: Signal.Acc })
        .Select(step => step.Sensor),
    ];

    public override void Announced(CloudEvent happened)
    {
        switch (happened.Type)
        {
            case EventTypes.ResidentFell when !alertedEvents.Contains(happened.Id):
                published.Add((happened, World.Now));
                break;
            case EventTypes.AlertRaised when happened.DataAs<Alert>() is { Cause: EventTypes.ResidentFell, Priority: Priority.High } alert:
                alertedEvents.Add(alert.Event);
                published.RemoveAll(fall => fall.Event.Id == alert.Event);
                simulated.Remove(alert.Subject);
                break;
            case EventTypes.ResidentAway or EventTypes.MonitoringPaused:
                away.Add(happened.Subject);
                ChangeView(happened.Subject);
                break;
            case EventTypes.ResidentBack or EventTypes.MonitoringResumed:
                away.Remove(happened.Subject);
                ChangeView(happened.Subject);
                break;
        }
    }

    /// <summary>While the store is failing, the platform can be told that someone is away and yet not say so.</summary>
    public override void Delivered(string[] topic, BusMessage message)
    {
        if (topic is not ["staff", "residents", var resident, "presence"] || ValueOf(Publication.AsJson(message.Payload)) == "present")
            return;
        away.Add(resident);
        ChangeView(resident);
    }

    public override void Applied(ScenarioStep step)
    {
        if (step is ChangeSensor change)
            Note(change);
        if (step is not ChangeBody { Resident: var resident, State: var state } || !IsPosture(state))
            return;
        var wasSteady = World.Now - viewChanged.GetValueOrDefault(resident) >= ViewBefore;
        ChangeView(resident);
        if (state == BodyState.Fallen && wasSteady && !away.Contains(resident) && World.Home.FindResident(resident) is { } faller
            && World.Home.SensorsOf(faller).Any(CanSeeAFall))
        {
            simulated[resident] = World.Now;
        }
    }

    public override void TimePassed()
    {
        foreach (var fall in published.FindAll(fall => World.OnlineAfter(fall.At) >= Allowed))
        {
            published.Remove(fall);
            Breach($"the fall of {fall.Event.Subject} that was published at {Moments.Format(fall.At)} has sounded no high alert");
        }

        foreach (var (resident, at) in simulated.Where(fall => World.Now - fall.Value >= ViewAfter).ToList())
        {
            simulated.Remove(resident);
            if (World.FaultlessAfter(at - ViewBefore) == World.Now - (at - ViewBefore))
                Breach($"{resident} fell at {Moments.Format(at)} wearing a sensor that worked, and no high alert has sounded");
        }
    }

    private static bool IsPosture(BodyState state) => state is BodyState.Lying or BodyState.Asleep or BodyState.Sitting or BodyState.Rising
        or BodyState.Standing or BodyState.Walking or BodyState.Fallen;

    private bool CanSeeAFall(Sensor sensor) => sensor is { Wearing: { OnTrunk: true, Up: not null }, Protocol: null }
        && sensor.Signals.Contains(Signal.Acc) && World.Scenario.Home.FindSensor(sensor.Id)?.Wearing == sensor.Wearing
        && !scripted.Contains(sensor.Id) && !troubles.Any(trouble => trouble.Sensor == sensor.Id);

    /// <summary>A fall is judged only if nothing else changed around it.</summary>
    private void ChangeView(string resident)
    {
        viewChanged[resident] = World.Now;
        simulated.Remove(resident);
    }

    /// <summary>A wrong clock is no trouble here: a fall alerts whatever its time.</summary>
    private void Note(ChangeSensor change)
    {
        void Set(SensorCondition trouble, bool begins, bool ends) =>
            _ = begins ? troubles.Add((change.Sensor, trouble)) : ends && troubles.Remove((change.Sensor, trouble));

        var becomes = change.Becomes;
        Set(SensorCondition.Offline, becomes is SensorCondition.Offline or SensorCondition.Buffering, becomes == SensorCondition.Online);
        Set(SensorCondition.Noisy, becomes == SensorCondition.Noisy || change.Noise > 1, becomes == SensorCondition.Clean
            || change.Noise <= 1);
        Set(SensorCondition.Flat, becomes == SensorCondition.Flat || change.Battery == 0, becomes is SensorCondition.Charged
            or SensorCondition.Low || change.Battery > 0);
        if (World.Home.FindSensor(change.Sensor) is { Resident: { } resident } sensor && sensor.Signals.Contains(Signal.Acc))
            ChangeView(resident);
    }
}
