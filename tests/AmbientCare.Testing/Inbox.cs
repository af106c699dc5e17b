namespace AmbientCare.Testing;

/// <summary>What has arrived so far, and a way to wait for more without sleeping.</summary>
public sealed class Inbox<T>
{
    /// <summary>Only a test that is failing ever waits this long.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    private readonly List<T> items = [];
    private TaskCompletionSource changed = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private bool closed;

    public IReadOnlyList<T> Items
    {
        get
        {
            lock (items)
                return [.. items];
        }
    }

    public void Add(T item) => Change(() => items.Add(item));

    /// <summary>Nothing more will come, so whoever waits fails at once.</summary>
    public void Close() => Change(() => closed = true);

    /// <summary>The first item that is wanted, or with <paramref name="count"/> the nth, whenever it arrived.</summary>
    public async Task<T> WaitForAsync(Func<T, bool> wanted, int count = 1)
    {
        using var patience = new CancellationTokenSource(Patience);
        for (var seen = 0; ;)
        {
            Task next;
            lock (items)
            {
                for (; seen < items.Count; seen++)
                {
                    if (wanted(items[seen]) && --count == 0)
                        return items[seen];
                }

                if (closed || patience.IsCancellationRequested)
                    throw new TimeoutException($"It never came. The last to arrive:\n{string.Join('\n', items.TakeLast(30))}");
                next = changed.Task;
            }

            await next.WaitAsync(patience.Token).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }

    private void Change(Action change)
    {
        lock (items)
        {
            change();
            changed.SetResult();
            changed = new(TaskCreationOptions.RunContinuationsAsynchronously);
        }
    }
}
