using AmbientCare.Contracts;
using AmbientCare.Reports.Pages;
using AmbientCare.Simulation.Bodies;

namespace AmbientCare.Reports.Scenarios;

/// <summary>How long the platform took to notice, staff to answer, and devices to finish.</summary>
internal static class ResponseTimes
{
    /// <summary>An event answers a change of state only if it comes this soon.</summary>
    private static readonly (BodyState State, string Event, TimeSpan Within)[] Noticing =
    [
        (BodyState.Calling, EventTypes.ResidentCalled, TimeSpan.FromMinutes(10)),
        (BodyState.Fallen, EventTypes.ResidentFell, TimeSpan.FromMinutes(2)),
        (BodyState.Rising, EventTypes.ResidentRising, TimeSpan.FromMinutes(1)),
        (BodyState.Stressed, EventTypes.StressHigh, TimeSpan.FromMinutes(20)),
        (BodyState.Unwell, EventTypes.ConditionWorsened, TimeSpan.FromMinutes(20)),
        (BodyState.Critical, EventTypes.ConditionWorsened, TimeSpan.FromMinutes(20)),
        (BodyState.Fibrillating, EventTypes.RhythmIrregular, TimeSpan.FromMinutes(20)),
    ];

    public static void AddTo(ReportPage page, Chronicle chronicle)
    {
        var rows = Platform(chronicle).Concat(Staff(chronicle)).Concat(Devices(chronicle)).OfType<string[]>().ToList();
        if (rows.Count == 0)
            return;
        page.Subheading("Response times")
            .Paragraph(
                "Deciding takes no virtual time, so the platform's figures are those of its sensors and detectors. What no sensor of the "
                + "resident's can show goes unanswered. Staff and devices take as long as the scenario says.")
            .Table(["Who", "From and to", "Cases", "Unanswered", "Median", "95 %", "Longest"], rows);
    }

    private static IEnumerable<string[]?> Platform(Chronicle chronicle) => Noticing.Select(pair => Row(
        "platform",
        $"{Wire.NameOf(pair.State)} → {pair.Event}",
        from story in chronicle.Stories.Values
        from change in story.States
        where change.State == pair.State
        select story.Events.Where(seen => seen.Type == pair.Event && seen.At >= change.At && seen.At - change.At <= pair.Within)
            .Select(seen => (TimeSpan?)(seen.At - change.At)).FirstOrDefault()));

    private static IEnumerable<string[]?> Staff(Chronicle chronicle) =>
        from alerts in chronicle.Alerts.Values.GroupBy(alert => alert.Latest.Priority)
        orderby alerts.Key descending
        from end in new (string Name,
            Func<AlertSpell, TimeSpan?> At)[] { ("acknowledged", alert => alert.Acknowledged), ("ended", alert => alert.Ended) }
        select Row("staff", $"{Wire.NameOf(alerts.Key)} alert → {end.Name}", alerts.Select(alert => end.At(alert) - alert.Raised));

    private static IEnumerable<string[]?> Devices(Chronicle chronicle) =>
        from errands in chronicle.Errands.Values.GroupBy(errand => errand.Action)
        orderby errands.Key
        select Row("devices", $"{errands.Key} → done", errands.Select(errand => errand.Outcome == "done" ? errand.Took : (TimeSpan?)null));

    private static string[]? Row(string who, string what, IEnumerable<TimeSpan?> times)
    {
        var all = times.ToList();
        var answered = all.OfType<TimeSpan>().Order().ToList();
        string Rank(double share) => answered.Count == 0 ? "–" : Wording.Span(answered[(int)Math.Ceiling(share * answered.Count) - 1]);
        return all.Count == 0 ? null : [who, what, $"{all.Count}", $"{all.Count - answered.Count}", Rank(0.5), Rank(0.95), Rank(1)];
    }
}
