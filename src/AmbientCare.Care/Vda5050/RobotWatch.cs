using AmbientCare.Care.Dispatch;
using AmbientCare.Care.Homes;
using AmbientCare.Care.Log;
using AmbientCare.Contracts;
using AmbientCare.Contracts.Alerts;

namespace AmbientCare.Care.Vda5050;

/// <summary>The data of <c>device.faulty</c>.</summary>
internal sealed record DeviceFault(string Reason);

/// <summary>Notices that a robot needs a person, or has stopped reporting. It owes a state every 30 s.</summary>
internal sealed class RobotWatch(Device device, bool faulty)
{
    private static readonly TimeSpan AskAfter = TimeSpan.FromSeconds(45);

    private bool asked;

    public bool Faulty { get; private set; } = faulty;

    public DateTimeOffset? Deadline { get; private set; }

    public void ExpectState(DateTimeOffset now) => (Deadline, asked) = (now + AskAfter, false);

    public void ExpectNothing() => Deadline = null;

    /// <summary>At the deadline: true the first time, when the robot is to be asked, and false once that too has gone unanswered.</summary>
    public bool IsWorthAsking(DateTimeOffset now)
    {
        (Deadline, asked) = asked ? (null, false) : ((DateTimeOffset?)(now + AskAfter), true);
        return asked;
    }

    public void Note(string? fault, string? room, Step step)
    {
        if (Faulty == fault is not null)
            return;
        Faulty = !Faulty;
        var about = new About(device.Id, Room: room ?? device.Room);
        var news = fault is null
            ? step.Emit(EventTypes.DeviceMended, about, NoData.Value)
            : step.Emit(EventTypes.DeviceFaulty, about, new DeviceFault(fault));
        var origin = new Origin(about, news.Id, RobotProfile.Name);
        if (fault is null)
            origin.ReleaseStaff(step, EventTypes.DeviceFaulty);
        else
            origin.CallStaff(step, Priority.Technical, news.Type, $"{device.Id}, last in {about.Room}, needs a person: {fault}.");
    }
}
