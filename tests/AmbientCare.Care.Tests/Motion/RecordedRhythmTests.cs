using System.Globalization;
using AmbientCare.Care.Detectors;
using AmbientCare.Care.Detectors.Motion;
using AmbientCare.Care.Homes;
using AmbientCare.Contracts.Readings;
using AmbientCare.Recordings;
using Xunit.Abstractions;

namespace AmbientCare.Care.Tests.Motion;

/// <summary>Wrists of people cycling, and of people seated at stressful tasks (Hongn et al.).</summary>
public sealed class RecordedRhythmTests(ITestOutputHelper output)
{
    private static readonly Lazy<List<Row>> Rows = new(() =>
    [
        .. from set in new[] { "wrist", "exercise" }
           from row in Playback.Rows(set, "manifest.csv")
           let excerpt = new Excerpt(double.Parse(row[2], CultureInfo.InvariantCulture), double.Parse(row[3], CultureInfo.InvariantCulture))
           select new Row(row[0], row[4] == "exercise", Playback.Read(set, row[1], excerpt)),
    ]);

    [FactWith(Needs.Recordings)]
    public void Cycling_is_rhythmic_and_fidgeting_is_not() => Hold(Judge(new MotionThresholds()));

    [FactWith(Needs.Recordings)]
    public void So_it_is_with_thresholds_chosen_on_the_other_people()
    {
        // Noise alone reaches a regularity of about 0.2, so nothing lower is a candidate.
        var candidates =
            from vigour in new[] { 0.02, 0.03, 0.04, 0.05, 0.07 }
            from regularity in new[] { 0.25, 0.35, 0.45 }
            select Judge(new MotionThresholds { RhythmicVigourG = vigour, RhythmicRegularity = regularity });

        Hold(Playback.LeaveEachPersonOut([.. candidates], v => v.Row.Person, v => Share(v, cycling: false) - Share(v, cycling: true)));
    }

    private static List<Verdict> Judge(MotionThresholds thresholds) => Rows.Value.ConvertAll(row =>
        new Verdict(row, [.. row.Readings.Find<MovementWindow>(new Wearing(BodySite.Wrist), thresholds).Select(w => w.Finding.Rhythmic)]));

    private static double Share(List<Verdict> verdicts, bool cycling) =>
        verdicts.Where(v => v.Row.Cycling == cycling).SelectMany(v => v.Rhythmic).Average(rhythmic => rhythmic ? 1.0 : 0);

    private void Hold(List<Verdict> verdicts)
    {
        var mostly = verdicts.ToLookup(v => v.Row.Cycling, v => 2 * v.Rhythmic.Count(rhythmic => rhythmic) > v.Rhythmic.Length);
        output.WriteLine($"rhythmic windows: cycling {Share(verdicts, true):F3}, seated {Share(verdicts, false):F3}; mostly rhythmic rows: "
            + $"cycling {mostly[true].Count(m => m)} of {mostly[true].Count()}, "
            + $"seated {mostly[false].Count(m => m)} of {mostly[false].Count()}");
        Assert.InRange(Share(verdicts, cycling: true), 0.85, 1);
        Assert.InRange(Share(verdicts, cycling: false), 0, 0.03);
        Assert.All(mostly[true], Assert.True);
    }

    private sealed record Row(string Person, bool Cycling, WaveformReading[] Readings);

    private sealed record Verdict(Row Row, bool[] Rhythmic);
}
