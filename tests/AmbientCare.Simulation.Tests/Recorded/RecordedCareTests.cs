using System.Globalization;
using AmbientCare.Contracts;
using AmbientCare.Contracts.Alerts;
using AmbientCare.Contracts.Readings;
using AmbientCare.Recordings;
using AmbientCare.Simulation.Running;
using AmbientCare.Simulation.Scenarios;
using Xunit.Abstractions;

namespace AmbientCare.Simulation.Tests.Recorded;

/// <summary>Real people's recordings played through the whole platform, scored on what it publishes and when.</summary>
public sealed class RecordedCareTests(ITestOutputHelper output)
{
    [FactWith(Needs.Recordings)]
    public void Acted_falls_raise_a_high_alert_within_five_seconds_and_daily_life_does_not()
    {
        var trials = Rows("falls").Select(row => (File: row[1], IsFall: row[2] == "fall")).ToList();
        var alerts = Play("falls", [.. trials.Select(trial => trial.File)], "worn: waist, up: -y, signals: [acc]", EventTypes.AlertRaised);
        var alertedAt = trials.Select((_, i) => alerts[$"p{i}"]
            .Where(alert => alert.Event.DataAs<Alert>() is { Cause: EventTypes.ResidentFell, Priority: Priority.High })
            .Min(alert => (double?)alert.Seconds)).ToList();
        var delays = trials.Zip(alertedAt).Where(pair => pair.First.IsFall).Select(pair => pair.Second - ImpactSeconds(pair.First.File))
            .ToList();

        var sensitivity = delays.Average(delay => delay <= 5 ? 1.0 : 0);
        var specificity = trials.Zip(alertedAt).Where(pair => !pair.First.IsFall).Average(pair => pair.Second is null ? 1.0 : 0);
        output.WriteLine($"sensitivity {sensitivity:F3} of {delays.Count}, specificity {specificity:F3}, slowest {delays.Max():F1} s");
        Assert.InRange(sensitivity, 0.98, 1);
        Assert.InRange(specificity, 0.98, 1);
    }

    [FactWith(Needs.Recordings)]
    public void Older_people_leaving_bed_are_noticed_in_time_with_few_false_events()
    {
        var trials = Rows("rising")
            .GroupBy(row => row[0], row => (Seconds: double.Parse(row[1], CultureInfo.InvariantCulture), State: row[2])).ToList();
        var risings =
            Play("rising", [.. trials.Select(trial => trial.Key)], "worn: chest, up: y, signals: [acc]", EventTypes.ResidentRising);
        var (exits, found, stray) = (0, 0, 0);
        foreach (var (i, labels) in trials.Index())
        {
            var times = risings[$"p{i}"].Select(rising => rising.Seconds).ToList();
            var lyingEnds = labels.Zip(labels.Skip(1)).Where(change => change.First.State == "lying")
                .Select(change => change.Second.Seconds).ToList();
            foreach (var end in lyingEnds)
            {
                var next = labels.FirstOrDefault(label => label.Seconds >= end && label.State is "walking" or "lying");
                exits += next.State == "walking" ? 1 : 0;
                found += next.State == "walking" && times.Exists(time => time >= end - 10 && time <= next.Seconds + 1) ? 1 : 0;
            }

            var excuses = lyingEnds.Concat(labels.Where(label => label.State == "walking").Select(label => label.Seconds));
            stray += times.Count(time => excuses.All(excuse => Math.Abs(time - excuse) > 30));
        }

        var perHour = stray / trials.Sum(trial => Open("rising", trial.Key).Seconds / 3600);
        output.WriteLine($"{found} of {exits} bed exits, {perHour:F2} false events an hour");
        Assert.Equal(37, exits);
        Assert.InRange(found, 34, 37);
        Assert.InRange(perHour, 0, 2);
    }

    [FactWith(Needs.Recordings)]
    public void A_healthy_day_troubles_nobody()
    {
        var heard =
            Play("day", ["16265.txt"], "signals: [rr]", EventTypes.AlertRaised, EventTypes.StressHigh, EventTypes.ConditionAssessed)["p0"]
            .ToLookup(one => one.Event.Type, one => one.Event);
        var alerts = heard[EventTypes.AlertRaised].Select(raised => raised.DataAs<Alert>()).ToList();

        output.WriteLine($"{heard[EventTypes.StressHigh].Count()} stress.high");
        alerts.ForEach(alert => output.WriteLine($"{alert.Priority}: {alert.Message}"));
        Assert.True(heard[EventTypes.ConditionAssessed].Count() > 200, "The pulse must have been watched all day.");
        Assert.DoesNotContain(alerts, alert => alert.Priority == Priority.High);
        Assert.InRange(alerts.Count(alert => alert.Priority != Priority.Technical), 0, 3);
        Assert.InRange(heard[EventTypes.StressHigh].Count(), 0, 6);
    }

    private static IEnumerable<string[]> Rows(string set) =>
        File.ReadLines(Checkout.Recording(set, "labels.csv")).Skip(1).Select(line => line.Split(','));

    private static Recording Open(string set, string file) => Recording.Open(Checkout.Recording(set, file));

    /// <summary>The files do not mark the impact, so it is taken to be the hardest sample.</summary>
    private static double ImpactSeconds(string file) => (
        from reading in Open("falls", file).Play(DateTimeOffset.UnixEpoch).Cast<WaveformReading>()
        from i in Enumerable.Range(0, reading.Length)
        select (Force: reading.Channels.Sum(axis => axis.Samples[i] * axis.Samples[i]),
            Seconds: (reading.Time - DateTimeOffset.UnixEpoch).TotalSeconds + (i / reading.Rate)))
        .Max().Seconds;

    /// <summary>Resident <c>p0</c> wears the first file, and so on. Staff resolve each alert at once, so none hides the next.</summary>
    private static ILookup<string?, (double Seconds, CloudEvent Event)> Play(
        string set, string[] files, string sensorKeys, params string[] types)
    {
        string Each(Func<int, string> item) => string.Join(", ", files.Select((_, i) => item(i)));
        var scenario = ScenarioFile.Parse(
            $$"""
            home:
              home: h
              rooms: [{ id: ward }]
              residents: [{{Each(i => $"{{ id: p{i}, room: ward }}")}}]
              sensors: [{{Each(i => $"{{ id: s{i}, resident: p{i}, {sensorKeys} }}")}}]
            start: 2026-03-02T09:00:00Z
            duration: {{Math.Ceiling(files.Max(file => Open(set, file).Seconds)) + 5}}s
            steps: [{ at: 0s, staff: { resolve: 10s } }, {{Each(i => $"{{ at: 0s, sensor: s{i}, play: {files[i]} }}")}}]
            """,
            Checkout.Recording(set, "scenario.yaml"));
        var listener = new Listener(types);
        var result = ScenarioRun.Run(scenario, listener);
        Assert.True(result.Passed, result.Failures);
        return listener.Heard.ToLookup(one => one.Event.Resident);
    }

    private sealed class Listener(string[] types) : RunObserver
    {
        public List<(double Seconds, CloudEvent Event)> Heard { get; } = [];

        public override void Published(Publication publication)
        {
            if (types.Contains(publication.EventType))
                Heard.Add((publication.At.TotalSeconds, publication.Event!));
        }
    }
}
