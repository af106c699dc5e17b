using AmbientCare.Care.Yaml;
using AmbientCare.Contracts;
using AmbientCare.Contracts.Alerts;
using AmbientCare.Reports.Pages;
using AmbientCare.Simulation.Running;

namespace AmbientCare.Reports.Scenarios;

/// <summary>The page of <c>simulate --report</c>: a section for each scenario that was run.</summary>
public sealed class SimulationReport
{
    private const int MostTimelines = 60;
    private const int MostRows = 300;

    private readonly ReportPage page =
        new("Simulation report", "Simulated residents, devices and staff, with the production platform on virtual time.");

    public void Add(RunResult result, Chronicle chronicle)
    {
        var (scenario, home) = (result.Scenario, result.Scenario.Home);
        var start = TimeZoneInfo.ConvertTime(scenario.Start, home.Zone);
        page.Heading(scenario.Name)
            .Paragraph($"The home '{home.Id}', for {Durations.Format(scenario.Duration)} "
                + $"from {start:HH:mm} on {start:d MMMM yyyy} ({home.Zone.Id}), with seed {scenario.Seed}.");
        AddVerdicts(result, chronicle);
        AlertLoad.AddTo(page, chronicle);
        ResponseTimes.AddTo(page, chronicle);
        FloorPlan.AddTo(page, chronicle);
        AddResidents(chronicle);
        AddAlerts(chronicle);
    }

    public string ToHtml() => page.ToHtml();

    private void AddVerdicts(RunResult result, Chronicle chronicle)
    {
        var failed = result.Verdicts.Where(verdict => verdict.Failure is not null).ToList();
        page.Facts(
            new("Result", result.Passed ? "Passed" : "Failed", Tone: result.Passed ? Tone.Green : Tone.Red),
            new("Checks that held", $"{result.Verdicts.Count - failed.Count}", $"of {result.Verdicts.Count}"),
            new("Residents", $"{chronicle.Stories.Count}"),
            new("Alerts", $"{chronicle.Alerts.Count}",
                $"{chronicle.Alerts.Values.Count(alert => alert.Latest.Priority == Priority.High)} high"),
            new("Commands", $"{chronicle.Errands.Count}", $"{chronicle.Errands.Values.Count(errand => errand.Outcome == "done")} done"));
        foreach (var verdict in failed.Take(MostRows))
            page.Note($"Failed: {verdict.Name}", Tone.Red).Listing(verdict.Failure!);
        page.Fold($"All {result.Verdicts.Count} checks", open: result.Verdicts.Count <= 30, () => page.Table(
            ["Verdict", "Check"],
            result.Verdicts.Take(MostRows).Select(verdict => new[] { verdict.Failure is null ? "held" : "FAILED", verdict.Name })));
    }

    private void AddResidents(Chronicle chronicle)
    {
        var alerts = chronicle.Alerts.Values.ToLookup(alert => alert.Latest.Resident);
        var residents = chronicle.Scenario.Home.Residents;
        var shown = residents.OrderByDescending(one => alerts[one.Id].Select(alert => (int?)alert.Latest.Priority).Max())
            .ThenByDescending(one => alerts[one.Id].Count()).Take(MostTimelines).ToList();
        page.Subheading("Residents")
            .Paragraph((shown.Count < residents.Count ? $"The {shown.Count} of {residents.Count} with" : "First come those with")
            + " the most urgent alerts. Point at a mark to see what it is. "
            + "The top lane is what the scenario did, which the platform is never told.");
        foreach (var (place, resident) in shown.Index())
        {
            var name = resident.Name == resident.Id ? resident.Id : $"{resident.Name} ({resident.Id})";
            var causes = alerts[resident.Id].CountBy(alert => alert.Latest.Cause)
                .Select(cause => cause.Value == 1 ? cause.Key : $"{cause.Key} × {cause.Value}");
            page.Fold($"{name}, {resident.Room}: {string.Join(", ", causes.DefaultIfEmpty("no alerts"))}", open: place < 3,
                () => page.Timeline(ResidentTimeline.Of(chronicle.Scenario, chronicle.Stories[resident.Id], alerts[resident.Id])));
        }
    }

    private void AddAlerts(Chronicle chronicle)
    {
        if (chronicle.Alerts.Count == 0)
            return;
        var rows = chronicle.Alerts.Values.OrderByDescending(alert => alert.Latest.Priority).Take(MostRows).OrderBy(alert => alert.Raised);
        page.Subheading("Alerts").Fold(
            chronicle.Alerts.Count > MostRows
                ? $"The {MostRows} most urgent of {chronicle.Alerts.Count}"
                : $"All {chronicle.Alerts.Count}, in order",
            open: chronicle.Alerts.Count <= 30,
            () => page.Table(["Raised", "Priority", "Message", "Acknowledged after", "Ended"], rows.Select(alert => new[]
            {
                chronicle.Scenario.ClockAt(alert.Raised), Wire.NameOf(alert.Latest.Priority), alert.Latest.Message,
                alert.Acknowledged is { } at ? Wording.Span(at - alert.Raised) : "–",
                alert is { Ended: { } end, Latest.Outcome: { } outcome }
                    ? $"{Wire.NameOf(outcome)} after {Wording.Span(end - alert.Raised)}"
                    : "still open",
            })));
    }
}
