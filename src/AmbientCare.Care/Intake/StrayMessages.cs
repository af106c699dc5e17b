using AmbientCare.Care.Bus;
using AmbientCare.Care.Homes;
using AmbientCare.Care.Log;
using AmbientCare.Care.Staff;
using AmbientCare.Care.Yaml;

namespace AmbientCare.Care.Intake;

/// <summary>So many readings of streams were dropped unread, because the platform could not keep up.</summary>
public sealed record ReadingsShed(long Count, string Sensor, string Signal) : IHandover;

public sealed record StrayState(DateTimeOffset? LastShed = null);

/// <summary>Answers for the readings and staff requests that are addressed to nobody in this home, and for those that were shed.</summary>
public sealed class StrayMessages(Home home, StrayState? saved) : Decider<StrayState>(Name, saved ?? new())
{
    public const string Name = "strays";

    private readonly RefusalTally refusals = new(new About(home.Id));

    public override IEnumerable<string> Filters => [$"{home.Topics.Root}/sensors/#", $"{home.Topics.Root}/staff/#"];

    public override DateTimeOffset? Deadline => refusals.Deadline;

    public override void Wake(Step step) => refusals.ReportDue(step);

    public override void Take(IHandover handover, Step step)
    {
        if (handover is ReadingsShed shed)
        {
            State = new StrayState(step.Now);
            var sensor = Spelling.Shorten(shed.Sensor);
            refusals.Count(RefusalCause.Overload, "The platform cannot keep up.", sensor, shed.Signal, step, shed.Count);
        }
    }

    public override void Receive(BusMessage message, Step step)
    {
        var levels = message.Topic[home.Topics.Root.Length..].Split('/', 5);
        if (levels is [_, "staff", ..])
        {
            StaffRequest.Answer(message, home, step, _ => throw new InvalidDataException("No resident or request has this topic."));
        }
        else if (levels is [_, _, var sensor, var signal])
        {
            var reason = $"{Spelling.Quote(sensor)} is not a sensor of this home. Add it to the home file.";
            refusals.Count(RefusalCause.UnknownSensor, reason, Spelling.Shorten(sensor), Spelling.Shorten(signal), step);
        }
        else
        {
            var reason = $"A reading's topic is {home.Topics.Reading("SENSOR", "SIGNAL")}.";
            refusals.Count(RefusalCause.Malformed, reason, Spelling.Shorten(levels.ElementAtOrDefault(2) ?? ""), "", step);
        }
    }
}
