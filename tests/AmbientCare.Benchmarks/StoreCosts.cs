using System.Diagnostics;
using AmbientCare.Care.Log;
using AmbientCare.Care.Records;
using AmbientCare.Contracts;
using AmbientCare.Storage;
using AmbientCare.Testing;

namespace AmbientCare.Benchmarks;

/// <summary>What commits and reads cost in a home of 5,000 residents whose log is already long.</summary>
internal sealed class StoreCosts(IHomeRecords store)
{
    public const string Command = "store";
    private const int Residents = 5000;
    private const int StateBytes = 3000;
    private const int AssessmentsPerSecond = 200;

    private static readonly DateTimeOffset Start = new(2030, 1, 1, 0, 0, 0, TimeSpan.Zero);
    private static readonly object Assessment = new { Score = 42.5, Reason = new string('r', 350) };

    private readonly Random random = new(1);
    private long written;

    /// <summary>Takes the length of the log, and the URL of an empty PostgreSQL database if that is to be measured.</summary>
    public static int Run(string[] args)
    {
        using var folder = new ScratchFolder();
        using var location = StoreLocation.Of(folder.Root, args.ElementAtOrDefault(1));
        using var store = location.Open("measured");
        store.Load();
        new StoreCosts(store).Measure(args is [var entries, ..] ? long.Parse(entries) : 1_000_000);
        var megabytes = new DirectoryInfo(folder.Root).GetFiles().Sum(file => file.Length) / 1e6;
        Console.WriteLine($"Files {megabytes:0} MB; peak memory {Process.GetCurrentProcess().PeakWorkingSet64 / 1e6:0} MB.");
        return 0;
    }

    private static void Time(string name, int times, Action work)
    {
        var cpuBefore = Environment.CpuUsage.TotalTime;
        var allocatedBefore = GC.GetTotalAllocatedBytes();
        var millis = Enumerable.Range(0, times).Select(_ =>
        {
            var began = Stopwatch.GetTimestamp();
            work();
            return Stopwatch.GetElapsedTime(began).TotalMilliseconds;
        }).Order().ToList();
        var cpuMillis = (Environment.CpuUsage.TotalTime - cpuBefore).TotalMilliseconds / times;
        var kilobytes = (GC.GetTotalAllocatedBytes() - allocatedBefore) / 1000 / times;
        var (median, p99) = (millis[times / 2], millis[times * 99 / 100]);
        Console.WriteLine($"{name,-52}{cpuMillis,9:0.00}{kilobytes,9}{median,9:0.0}{p99,9:0.0}{millis[^1],9:0.0}");
    }

    private void Measure(long entries)
    {
        while (written < entries)
            Commit(EventTypes.StressAssessed, 1000, withStates: written < Residents);
        // A week of one resident, and a timeline.
        for (var day = 0; day < 7; day++)
            Commit(EventTypes.StressAssessed, 2880, withStates: false, only: "resident-7");
        Commit(EventTypes.ResidentMoved, (int)(entries / 100), withStates: false);
        Commit(EventTypes.ResidentMoved, 1000, withStates: false, only: "resident-7");
        var resident = new LogQuery { Resident = "resident-7" };
        var timeline = resident with { Class = EventClass.Ordinary, NewestFirst = true, Limit = 100 };

        Console.WriteLine($"{$"{written:N0} entries; ms",-52}{"CPU",9}{"kB",9}{"median",9}{"p99",9}{"most",9}");
        Time("(warming up)", 1000, () => Commit(EventTypes.StressAssessed, 1));
        Time("commit 1 assessment and its state", 2000, () => Commit(EventTypes.StressAssessed, 1));
        Time("commit 20 assessments and their states", 300, () => Commit(EventTypes.StressAssessed, 20));
        Time("commit 1 other event and a state", 1000, () => Commit(EventTypes.ResidentCalled, 1));
        Time("trim 16 assessments", 200, () => store.Forget(store.Read(new() { Class = EventClass.Routine, Limit = 16 })));
        Time("read 100 of one resident's timeline", 100, () => store.Read(timeline));
        Time("read one resident's week of 20,000 assessments", 5, () => _ = store.ReadAll(resident with { Since = Start }).Count());
        Time("read every state", 3, () => store.Peek());
    }

    private void Commit(string type, int count, bool withStates = true, string? only = null)
    {
        var entries = Enumerable.Range(0, count).Select(_ =>
        {
            var resident = only ?? $"resident-{written * 7919 % Residents}";
            written++;
            var step = new Step("measured", resident, Start.AddSeconds((double)written / AssessmentsPerSecond), written);
            return new LogEntry(written, step.Emit(type, new About(resident, resident, "room"), Assessment));
        }).ToList();
        var states = entries.Where(_ => withStates)
            .Select(entry => new SavedState($"resident:{entry.Event.Subject}", 0, new byte[StateBytes + random.Next(100)]));
        store.Commit(new Batch(entries, [.. states], new LogMarks(written, written, written)));
        if (store.WantsCheckpoint)
            store.TryCheckpoint();
    }
}
