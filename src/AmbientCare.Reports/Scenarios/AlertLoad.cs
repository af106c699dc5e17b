using AmbientCare.Contracts;
using AmbientCare.Reports.Pages;
using AmbientCare.Reports.Plots;

namespace AmbientCare.Reports.Scenarios;

/// <summary>How often staff were interrupted, against the guide of one alarm in ten minutes for each person who answers.</summary>
internal static class AlertLoad
{
    private const int MostBars = 300;
    private const int MostCauses = 20;
    private static readonly TimeSpan Period = TimeSpan.FromMinutes(10);

    public static void AddTo(ReportPage page, Chronicle chronicle)
    {
        var (soundings, duration) = (chronicle.Soundings, chronicle.Scenario.Duration);
        page.Subheading("Alert load");
        if (soundings.Count == 0)
        {
            page.Paragraph("No alert was raised.");
            return;
        }

        var periods = (int)Math.Ceiling(duration / Period);
        int PeriodOf(TimeSpan at) => Math.Min((int)(at / Period), periods - 1);
        var counts = soundings.CountBy(sounding => PeriodOf(sounding.At)).Select(period => period.Value).ToList();
        var mean = soundings.Count / Math.Max(1, duration / Period);
        page.Facts(
            new("Mean in ten minutes", $"{mean:0.##}", "guide: 1", mean <= 1 ? Tone.Green : Tone.Amber),
            new("Busiest ten minutes", $"{counts.Max()}", "soundings"),
            new("Periods over the guide", $"{counts.Count(count => count > 1)}", $"of {periods}"),
            new("Alerts that escalated", $"{chronicle.Alerts.Values.Count(alert => alert.Escalated)}", $"of {chronicle.Alerts.Count}"));

        var periodsPerBar = (int)Math.Ceiling((double)periods / MostBars);
        var plot =
            new Plot("Soundings in each ten minutes", chronicle.Scenario.Clock(), new Axis("Soundings", 0, Math.Max(4, counts.Max() + 0.5)))
            {
                Wide = true,
                Height = 220,
                Caption = "An alert sounds when it is raised, raised again or escalated. The guide is for one person who answers them all."
                + (periodsPerBar > 1 ? $" Each bar is the mean of {periodsPerBar} periods." : ""),
            };
        foreach (var bar in soundings.GroupBy(sounding => PeriodOf(sounding.At) / periodsPerBar))
        {
            var (width, top) = (Period.TotalSeconds * periodsPerBar, 0.0);
            foreach (var (priority, count) in bar.CountBy(sounding => sounding.Priority).OrderByDescending(part => part.Key))
            {
                plot.Box(((bar.Key + 0.08) * width, top), ((bar.Key + 0.92) * width, top += (double)count / periodsPerBar),
                    Wording.ToneOf(priority), Wire.NameOf(priority));
            }
        }

        var causes = chronicle.Alerts.Values.CountBy(alert => (alert.Latest.Cause, alert.Latest.Priority))
            .OrderByDescending(cause => cause.Value);
        page.Figures(plot.Level(1, "guide", Tone.Green)).Table(
            ["Cause", "Priority", "Alerts"],
            causes.Take(MostCauses).Select(cause => new[] { cause.Key.Cause, Wire.NameOf(cause.Key.Priority), $"{cause.Value}" }));
    }
}
