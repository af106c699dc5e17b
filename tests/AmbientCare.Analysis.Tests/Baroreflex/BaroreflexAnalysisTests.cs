using System.Text.Json.Nodes;
using AmbientCare.Analysis.Analysing;
using AmbientCare.Analysis.Baroreflex;
using AmbientCare.Care.Baroreflex;
using AmbientCare.Care.Detectors;
using AmbientCare.Care.Homes;
using AmbientCare.Care.Log;
using AmbientCare.Care.Mobility;
using AmbientCare.Care.Residents;
using AmbientCare.Models.Baroreflex;
using AmbientCare.Recordings;
using AmbientCare.Reports.Analysing;
using MathNet.Numerics.LinearAlgebra;

namespace AmbientCare.Analysis.Tests.Baroreflex;

public sealed class BaroreflexAnalysisTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    private static IEnumerable<Recording> Elderly =>
        Directory.GetFiles(Checkout.Recording("baroreflex"), "*.csv").Select(path => Recording.Open(path));

    public void Dispose() => folder.Dispose();

    [Fact]
    public void An_empty_cell_costs_only_its_own_beat()
    {
        var part = Json(Table(Rows(lag: 0).Select((row, i) => i % 20 == 7 ? row.Split(',')[0] + "," : row)))["baroreflex"]!;

        Assert.Equal((190, 0.01), ((int)part["pairs"]!, (double)part["pValue"]!));
        Assert.Equal(5, (double)part["sequenceSlope"]!, tolerance: 0.01);
        Assert.True((double)part["delta"]! < (double)part["surrogateDelta"]! / 100);
    }

    [Fact]
    public void The_lag_pairs_a_pressure_with_a_later_interval()
    {
        var recording = Table(Rows(lag: 2));

        Assert.InRange(new BaroreflexAnalysis(recording, new(LagBeats: 2)).Curve!.Delta, 0, 0.01);
        Assert.InRange(new BaroreflexAnalysis(recording, new(LagBeats: 0)).Curve!.Delta, 1, 5);
    }

    [Fact]
    public void A_missed_beat_is_left_out_unless_cleaning_is_off()
    {
        var recording = Table(Rows(lag: 0).Select((row, i) => i == 100 ? "1600,120" : row));

        Assert.Equal(199, new BaroreflexAnalysis(recording, new()).Curve!.Pairs.Count);
        Assert.Equal(200, new BaroreflexAnalysis(recording, new(Cleaning: false)).Curve!.Pairs.Count);
    }

    [Fact]
    public void A_file_that_gives_no_curve_says_why()
    {
        Assert.Equal("the pressure does not vary", (string?)Json(Table(Enumerable.Repeat("800,120", 50)))["skipped"]!["baroreflex"]);
        Assert.Contains("there are 20", (string?)Json(Table(Rows(0).Take(20)))["skipped"]!["baroreflex"]);
        Assert.Contains(
            "--lying", Assert.Throws<InvalidDataException>(() => BaroreflexAnalysis.OfLying(Table(Rows(0).Take(20)), new())).Message);
    }

    [FactWith(Needs.Recordings)]
    public void On_every_public_recording_the_error_is_no_more_than_least_squares_alone_gives()
    {
        var curves = Elderly.Select(recording => new BaroreflexAnalysis(recording, new(Cleaning: false)).Curve!).ToList();

        Assert.Equal(64, curves.Count(curve => curve.Delta <= LeastSquaresDelta(curve.Pairs)));
        Assert.Equal(3.051, MathNet.Numerics.Statistics.Statistics.Median(curves.Select(curve => LeastSquaresDelta(curve.Pairs))), 0.001);
    }

    [FactWith(Needs.Recordings)]
    public void A_real_heart_is_slower_lying_than_standing_at_the_same_pressure()
    {
        var lying = BaroreflexAnalysis.OfLying(Recording.Open(Checkout.Recording("tilt", "lying.csv")), new());
        var analysis = new RecordingAnalysis(Recording.Open(Checkout.Recording("tilt", "standing.csv")), lying: lying);
        var report = new AnalysisReport();
        report.Add(analysis);

        var ratio = JsonNode.Parse(AnalysisJson.Line(analysis))!["baroreflexRatio"]!;

        Assert.All(ratio["curve"]!.AsArray(), point => Assert.InRange((double)point![1]!, 1.05, 1.35));
        Assert.Equal((98.5, 120), ((double)ratio["from"]!, (double)ratio["to"]!));
        Assert.All(
            ["Baroreflex curve", "Lying over standing", "Against shuffled intervals", "Sequences"],
            title => Assert.Contains($"aria-label=\"{title}\"", report.ToHtml()));
    }

    [FactWith(Needs.Recordings)]
    public void The_swings_of_real_pressure_seldom_pass_for_a_drop_and_seldom_hide_one()
    {
        var pressures = Elderly.Select(Pressures).ToList();
        int Told(double dropMmHg) => pressures.Count(windows => IsTold(windows, dropMmHg));

        Assert.Equal((6, 56, 63), (Told(0), Told(20), Told(30)));
    }

    private static List<PressureWindow> Pressures(Recording recording)
    {
        var (detector, found) = (new BaroreflexDetector(new Sensor("cuff", [])), new List<Finding>());
        foreach (var reading in recording.Play(DateTimeOffset.UnixEpoch))
            detector.Observe(reading, found);
        return [.. found.OfType<PressureWindow>()];
    }

    /// <summary>A recording as if its person had got up after 90 s, and its pressure had then been lower by so much.</summary>
    private static bool IsTold(List<PressureWindow> windows, double dropMmHg)
    {
        var (rose, watch, notices) = (DateTimeOffset.UnixEpoch.AddSeconds(90), new OrthostaticWatch(null), new List<Notice>());
        var state = new ResidentState { Mobility = new MobilityState { RoseAt = rose } };
        foreach (var window in windows)
        {
            var lowered = window with { SystolicMmHg = window.SystolicMmHg - (window.Time > rose ? dropMmHg : 0) };
            watch.Take(lowered, new Turn(new Step("h", "ada", window.Time, 0), state, "room-1", notices));
        }

        return notices.Count > 0;
    }

    /// <summary>The first pass of ANFIS, by another route.</summary>
    private static double LeastSquaresDelta(IReadOnlyList<BeatPair> pairs)
    {
        var sets = Models.Fuzzy.SubtractiveClustering.Clusters([.. pairs.Select(pair => new[] { pair.SystolicMmHg })], 0.5);
        var design = Matrix<double>.Build.DenseOfRows(
            from pair in pairs
            let total = sets.Sum(set => set[0].Degree(pair.SystolicMmHg))
            select sets.Select(set => set[0].Degree(pair.SystolicMmHg) / total)
                .SelectMany(share => new[] { share, share * pair.SystolicMmHg }));
        var intervals = Vector<double>.Build.DenseOfEnumerable(pairs.Select(pair => pair.IntervalMs));
        return 100 * ((design * design.QR().Solve(intervals)) - intervals).PointwiseDivide(intervals).L1Norm() / pairs.Count;
    }

    private static IEnumerable<string> Rows(int lag) =>
        Enumerable.Range(0, 200)
            .Select(beat => $"{800 + (40 * Math.Sin((beat - lag) / 2.0)):0.###},{120 + (8 * Math.Sin(beat / 2.0)):0.###}");

    private static JsonNode Json(Recording recording) => JsonNode.Parse(AnalysisJson.Line(new RecordingAnalysis(recording)))!;

    private Recording Table(IEnumerable<string> rows) =>
        Recording.Open(folder.Write("a.csv", string.Join('\n', rows.Prepend("rr_ms,sbp_mmHg"))));
}
