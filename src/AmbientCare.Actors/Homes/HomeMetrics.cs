using System.Collections.Concurrent;
using System.Diagnostics.Metrics;
using AmbientCare.Care.Log;
using AmbientCare.Contracts;
using AmbientCare.Contracts.Alerts;
using AmbientCare.Contracts.Readings;

namespace AmbientCare.Actors.Homes;

/// <summary>What one run of a home measures of itself. Labels are the home's id and fixed words: nothing about a person.</summary>
public sealed class HomeMetrics : IDisposable
{
    public const string MeterName = "AmbientCare";

    private static readonly Meter Meter = new(MeterName);
    private static readonly ConcurrentDictionary<HomeMetrics, HomeWiring> Running = [];

    private static readonly Counter<long> Readings = Counter("readings", "Readings that arrived, shed ones included.");
    private static readonly Counter<long> Shed = Counter("readings.shed", "Readings dropped unread under overload.");
    private static readonly Counter<long> Refused = Counter("readings.refused", "Readings refused, counted as they are reported.");
    private static readonly Counter<long> Events = Counter("events", "Events committed to the log.");
    private static readonly Counter<long> Alerts = Counter("alerts", "Alerts raised.");

    private static readonly double[] Brief = [0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 10];

    private static readonly Histogram<double> Decisions =
        Seconds("decision", "From the arrival of a call, spot reading, reply or request until its outcome is stored.", Brief);

    private static readonly Histogram<double> Commits = Seconds("commit", "One transaction of the store.", Brief);

    private static readonly Histogram<double> Responses = Seconds(
        "alert.response", "From an alert being raised until a person acts on it.", [5, 15, 30, 60, 120, 300, 600, 1800, 3600]);

    private readonly KeyValuePair<string, object?> home;

    static HomeMetrics()
    {
        Meter.CreateObservableGauge("ambientcare.queue.depth", QueueDepths, description: "What is waiting, by queue.");
        Meter.CreateObservableGauge(
            "ambientcare.store.failing",
            () => Running.Keys.Select(run => new Measurement<int>(run.StoreIsFailing ? 1 : 0, run.home)),
            description: "1 while nothing can be saved.");
    }

    internal HomeMetrics(HomeWiring wiring)
    {
        home = new("home", wiring.Home.Id);
        Running[this] = wiring;
    }

    /// <summary>Events that some decider has yet to answer.</summary>
    internal long Unfollowed { get; set; }

    internal long Unpublished { get; set; }

    internal bool StoreIsFailing { get; set; }

    public void Dispose() => Running.TryRemove(this, out _);

    internal void Arrived(Signal? signal, bool wasShed)
    {
        KeyValuePair<string, object?> kind = new("signal", signal?.Name() ?? "unknown");
        Readings.Add(1, home, kind);
        if (wasShed)
            Shed.Add(1, home, kind);
    }

    internal void Decided(TimeSpan taken) => Decisions.Record(taken.TotalSeconds, home);

    internal void Committed(IReadOnlyList<LogEntry> entries, TimeSpan taken)
    {
        Commits.Record(taken.TotalSeconds, home);
        Events.Add(entries.Count, home);
        foreach (var (_, happened) in Events.Enabled ? entries : [])
        {
            var refusedFor = happened.Type == EventTypes.ReadingRefused ? happened.Data.GetProperty("cause").GetString() : null;
            if (refusedFor is not (null or "overload"))
                Refused.Add(happened.Data.GetProperty("count").GetInt64(), home, new("cause", refusedFor));
            else if (happened.Type is EventTypes.AlertRaised or EventTypes.AlertAcknowledged or EventTypes.AlertResolved)
                Count(happened, happened.DataAs<Alert>());
        }
    }

    private static Counter<long> Counter(string name, string description) =>
        Meter.CreateCounter<long>($"ambientcare.{name}", description: description);

    private static Histogram<double> Seconds(string name, string description, double[] buckets) => Meter.CreateHistogram(
        $"ambientcare.{name}", "s", description, tags: null, new InstrumentAdvice<double> { HistogramBucketBoundaries = buckets });

    private static IEnumerable<Measurement<long>> QueueDepths() =>
        from run in Running
        from queue in new[]
        {
            (Name: "readings", Depth: run.Value.Seats.Sum(seat => Math.Max(seat.Value.Backlog.Waiting, 0))),
            (Name: "unfollowed", Depth: run.Key.Unfollowed),
            (Name: "unpublished", Depth: run.Key.Unpublished),
        }
        select new Measurement<long>(queue.Depth, run.Key.home, new("queue", queue.Name));

    private void Count(CloudEvent happened, Alert alert)
    {
        KeyValuePair<string, object?> priority = new("priority", Wire.NameOf(alert.Priority));
        if (happened.Type == EventTypes.AlertRaised)
            Alerts.Add(1, home, priority);
        else if (alert.Outcome != AlertOutcome.Cleared)
            Responses.Record((happened.Time - alert.Raised).TotalSeconds, home, priority, new("response", Wire.NameOf(alert.Status)));
    }
}
