using Akka.Actor;
using AmbientCare.Actors.Deciding;
using AmbientCare.Actors.Intake;
using AmbientCare.Care.Detectors;
using AmbientCare.Care.Intake;
using AmbientCare.Care.Residents;
using AmbientCare.Contracts.Readings;

namespace AmbientCare.Actors.Residents;

/// <summary>Carries one detector, and tells its resident what it finds.</summary>
internal sealed class DetectorActor(DetectorPlan plan, string sensor, Lane lane, Backlog backlog, InTray tray, TimeSpan turn)
    : UntypedActor
{
    private readonly List<Finding> found = [];
    private IDetector? detector;
    private DateTimeOffset reached;

    public static Props Props(DetectorPlan plan, string sensor, Lane lane, Backlog backlog, InTray tray, TimeSpan turn) =>
        Akka.Actor.Props.Create<DetectorActor>(plan, sensor, lane, backlog, tray, turn).WithDispatcher(PlatformSystem.SignalDispatcher);

    protected override void PreRestart(Exception reason, object message) =>
        Context.Parent.Tell(new Handed(new DetectorFailed(sensor, plan.Name)));

    protected override void OnReceive(object message)
    {
        if (message is not Reading reading)
        {
            detector ??= Fresh();
            return;
        }

        var units = Backlog.UnitsOf(reading);
        backlog.Release(units);
        try
        {
            Observe(reading);
        }
        finally
        {
            if (tray.Remove(units))
                DeciderThreads.TellAndRun(Context.Parent, InTray.HasRoom.Instance);
        }
    }

    private IDetector Fresh()
    {
        var fresh = plan.Create();
        fresh.Shift(turn);
        return fresh;
    }

    private void Observe(Reading reading)
    {
        // Off the current lane, one stretch of the past may follow a later one.
        if (detector is null || reading.End < reached)
            detector = Fresh();
        reached = reading.End;
        detector.Observe(reading, found);
        if (found.Count == 0)
            return;
        var findings = new Findings([.. found], lane);
        found.Clear();
        DeciderThreads.TellAndRun(Context.Parent, new Handed(findings));
    }

    /// <summary>Has it make its detector now. A constructor that did so, and threw, would be run again without end.</summary>
    public sealed record Prepare
    {
        public static Prepare Instance { get; } = new();
    }
}
