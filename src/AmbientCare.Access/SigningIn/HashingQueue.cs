namespace AmbientCare.Access.SigningIn;

/// <summary>
/// Works out slow hashes one at a time, off the thread pool, and rests after each for as long as it took. So however many are asked
/// for, they take at most half of one core from the calls.
/// </summary>
internal sealed class HashingQueue(TimeProvider clock)
{
    private const int MostWaiting = 48;

    private readonly Lock gate = new();
    private Task last = Task.CompletedTask;
    private int waiting;

    /// <summary>Null if the queue is full.</summary>
    public Task<byte[]>? TryAdd(Func<byte[]> hash)
    {
        lock (gate)
        {
            if (waiting == MostWaiting)
                return null;
            waiting++;
            var began = 0L;
            var hashing = last.ContinueWith(
                _ =>
                {
                    began = clock.GetTimestamp();
                    return hash();
                },
                CancellationToken.None, TaskContinuationOptions.LongRunning, TaskScheduler.Default);
            last = hashing.ContinueWith(_ => RestAsync(clock.GetElapsedTime(began)), TaskScheduler.Default).Unwrap();
            return hashing;
        }
    }

    private Task RestAsync(TimeSpan worked)
    {
        lock (gate)
            waiting--;
        return Task.Delay(worked, clock);
    }
}
