using AmbientCare.Care.Log;
using AmbientCare.Contracts;
using AmbientCare.Contracts.Readings;

namespace AmbientCare.Care.Intake;

/// <summary>Counts every refused reading, and reports each cause at once and then at most once a minute.</summary>
internal sealed class RefusalTally(About about)
{
    private static readonly TimeSpan Quiet = TimeSpan.FromMinutes(1);

    private readonly List<(Refusal Unreported, DateTimeOffset QuietUntil)> causes = [];

    public DateTimeOffset? Deadline =>
        causes.Count == 0 ? null : causes.Min(cause => cause.Unreported.Count > 0 ? cause.QuietUntil : (DateTimeOffset?)null);

    public void Count(RefusalCause cause, string reason, string sensor, string signal, Step step, long readings = 1)
    {
        // Calls are tallied apart, so that a noisy stream cannot delay the news of one that was not understood.
        var index = causes.FindIndex(known => known.Unreported.Cause == cause && IsCall(known.Unreported.Signal) == IsCall(signal));
        var latest = new Refusal(cause, reason, sensor, signal, readings, readings);
        if (index < 0)
        {
            causes.Add((latest, step.Now));
        }
        else
        {
            var (before, quietUntil) = causes[index];
            causes[index] = (latest with { Count = before.Count + readings, Total = before.Total + readings }, quietUntil);
        }

        ReportDue(step);
    }

    public void ReportDue(Step step)
    {
        for (var i = 0; i < causes.Count; i++)
        {
            var (unreported, quietUntil) = causes[i];
            if (unreported.Count == 0 || step.Now < quietUntil)
                continue;
            step.Emit(EventTypes.ReadingRefused, about, unreported);
            causes[i] = (unreported with { Count = 0 }, step.Now + Quiet);
        }
    }

    private static bool IsCall(string signal) => signal == Signal.Call.Name();
}
