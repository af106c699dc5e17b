using System.Collections.Concurrent;
using System.Diagnostics.CodeAnalysis;
using Akka.Configuration;
using Akka.Dispatch;

namespace AmbientCare.Actors.Residents;

/// <summary>
/// Runs detectors on all cores but one, which is left to calls and the broker. When they fall behind, a spare thread helps until they
/// have caught up.
/// </summary>
[SuppressMessage("Design", "CA1001", Justification = "Its threads use them until they end, and neither holds a handle.")]
internal sealed class DetectorThreads : ExecutorService
{
    private static readonly TimeSpan LongestUnaided = TimeSpan.FromMilliseconds(100);

    private readonly BlockingCollection<IRunnable> work = [];
    private readonly ManualResetEventSlim behind = new(initialState: false, spinCount: 0);
    private readonly Lock gate = new();
    private readonly Func<TimeSpan> uptime;
    private TimeSpan busySince;
    private int unfinished;

    public DetectorThreads(string id, int regulars, Func<TimeSpan> uptime) : base(id)
    {
        this.uptime = uptime;
        for (var i = 0; i < regulars; i++)
            new Thread(Serve) { Name = "detectors", IsBackground = true }.UnsafeStart();
        new Thread(Help) { Name = "detectors spare", IsBackground = true }.UnsafeStart();
    }

    public override void Execute(IRunnable run)
    {
        lock (gate)
        {
            if (work.IsAddingCompleted)
                throw new RejectedExecutionException($"{Id} has shut down.");
            if (unfinished++ == 0)
                busySince = uptime();
            work.Add(run);
        }
    }

    public override void Shutdown()
    {
        lock (gate)
        {
            work.CompleteAdding();
            behind.Set();
        }
    }

    private void Serve()
    {
        while (RunNext())
            continue;
    }

    private void Help()
    {
        do
            WaitUntilBehind();
        while (RunNext());
    }

    /// <summary>It looks for itself, since no more work is offered while one long job holds up the rest.</summary>
    private void WaitUntilBehind()
    {
        while (!behind.Wait(LongestUnaided / 2))
        {
            lock (gate)
            {
                if (unfinished > 0 && uptime() - busySince > LongestUnaided)
                    behind.Set();
            }
        }
    }

    /// <returns>False once it has shut down, and nothing is left.</returns>
    private bool RunNext()
    {
        if (!work.TryTake(out var run, Timeout.Infinite))
            return false;
        run.Run();
        lock (gate)
        {
            if (--unfinished == 0 && !work.IsAddingCompleted)
                behind.Reset();
        }

        return true;
    }

    internal sealed class Configurator(Config config, IDispatcherPrerequisites prerequisites)
        : ExecutorServiceConfigurator(config, prerequisites)
    {
        public override ExecutorService Produce(string id) =>
            new DetectorThreads(id, Config.GetInt("regular-threads"), () => Prerequisites.Scheduler.MonotonicClock);
    }
}
