using AmbientCare.Care.Log.Tables;

namespace AmbientCare.Care.Dispatch;

/// <summary>The ways to find a job without looking at them all.</summary>
internal sealed class JobIndexes
{
    public TableIndex<Job, string> ByUnit { get; } = new(job => job.Unit is { } unit ? [unit] : []);

    /// <summary>By the subject of what set it off, and by the resident whom that concerned.</summary>
    public TableIndex<Job, string> ByWhom { get; } =
        new(job => [job.Origin.About.Subject, job.Origin.About.Resident ?? job.Origin.About.Subject]);

    /// <summary>Only those that wait for a device, the most urgent first.</summary>
    public TableIndex<Job, (int, DateTimeOffset)> Queue { get; } =
        new(job => job.Stage == Stage.Queued ? [(-(int)job.Priority, job.Requested)] : []);

    public Timetable<Job> Due { get; } = new(job => job.Due);
}
