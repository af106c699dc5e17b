namespace AmbientCare.Actors.Homes;

/// <summary>How far the log has been committed, for those who wait for more of it.</summary>
internal sealed class LogProgress
{
    private readonly Lock gate = new();
    private TaskCompletionSource? moved;
    private long written;

    public long Written => Volatile.Read(ref written);

    public void Reach(long sequence)
    {
        lock (gate)
        {
            if (sequence == written)
                return;
            Volatile.Write(ref written, sequence);
            moved?.SetResult();
            moved = null;
        }
    }

    /// <summary>Ends at once if the log is past this place, and otherwise when it next grows.</summary>
    public Task Beyond(long sequence)
    {
        lock (gate)
            return written > sequence ? Task.CompletedTask : (moved ??= new(TaskCreationOptions.RunContinuationsAsynchronously)).Task;
    }
}
