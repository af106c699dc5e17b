using AmbientCare.Care.Log;

namespace AmbientCare.Care.Records;

/// <summary>
/// What backup, retention, export and erasure need of a lasting store. Unless it says otherwise, a call may run beside the writer.
/// </summary>
public interface IHomeRecords : IHomeStore, IDisposable
{
    LogMarks ReadMarks();

    /// <summary>The states and the marks as they stood at one moment, without taking the home.</summary>
    StoredHome Peek();

    /// <summary>Deletes entries of the log. Keep each call to a few dozen while the home runs.</summary>
    void Forget(IReadOnlyList<LogEntry> entries);

    /// <summary>
    /// Takes the home, and changes it in one transaction. A holder in another process is fenced off; one in this process must be stopped.
    /// </summary>
    void Amend(Func<StoredHome, Amendment> decide);

    /// <summary>Takes the home as <see cref="Amend"/> does, and puts this in place of all that it held, or else changes nothing.</summary>
    void Replace(StoredHome home, IEnumerable<LogEntry> log);

    /// <summary>Clears what has been deleted out of the store's files, and says where any of it may remain.</summary>
    IReadOnlyList<string> Purge();
}

public sealed record Amendment(Batch Batch, IReadOnlyList<LogEntry> Forgotten);
