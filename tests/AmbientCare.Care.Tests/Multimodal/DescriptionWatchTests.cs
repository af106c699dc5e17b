using AmbientCare.Care.Detectors;
using AmbientCare.Care.Homes;
using AmbientCare.Care.Log;
using AmbientCare.Care.Multimodal;
using AmbientCare.Care.Multimodal.Features;
using AmbientCare.Care.Residents;
using AmbientCare.Contracts.Readings;
using AmbientCare.Signals.Eeg;

namespace AmbientCare.Care.Tests.Multimodal;

public class DescriptionWatchTests
{
    private static readonly DateTimeOffset Noon = new(2026, 3, 2, 12, 0, 0, TimeSpan.Zero);

    [Theory]
    [InlineData("Fp1-F7", ScalpRegion.Frontal)]
    [InlineData("AF8", ScalpRegion.Frontal)]
    [InlineData("TP10", ScalpRegion.Temporal)]
    [InlineData("Pz", ScalpRegion.Posterior)]
    [InlineData("o2", ScalpRegion.Posterior)]
    [InlineData("ch1", ScalpRegion.Unplaced)]
    [InlineData("", ScalpRegion.Unplaced)]
    public void An_electrode_is_placed_by_its_name(string channel, ScalpRegion region) => Assert.Equal(region, Scalp.RegionOf(channel));

    [Fact]
    public void Findings_of_different_rates_make_one_window_a_minute()
    {
        var detector = new ViewDetector();
        var findings = Enumerable.Range(0, 13).SelectMany(i => new Finding?[]
        {
            new SkinWindow("wrist", Noon.AddSeconds(10 * i), new(2, 0, 0, 0, Quality: 1)),
            i % 3 == 1 ? new HeartWindow("chest", Noon.AddSeconds(10 * i), Signal.Rr, 60) { HeartRate = i < 6 ? 60 : 90 } : null,
        });

        var windows = findings.OfType<Finding>().Select(detector.Take).OfType<ViewWindow>().ToList();

        Assert.Equal([60, 90], windows.Select(window => Math.Round(Math.Exp(window.Values[Feature.Places["heart.rate"]]))));
        Assert.All(windows, window => Assert.Equal(Math.Log(2.05), window.Values[Feature.Places["skin.level"]], 1e-9));
    }

    [Fact]
    public void An_hour_of_stress_does_not_pass_for_the_usual()
    {
        var found = Watch(HomeWith(), [.. Enumerable.Repeat(70.0, 10), .. Enumerable.Repeat(90.0, 60)], out _);

        Assert.Equal([null, .. Enumerable.Repeat("stress", 60)], found.Select(each => each.Level));
    }

    [Fact]
    public void A_paced_heart_is_left_out() =>
        Assert.Equal([Modality.Skin], Watch(HomeWith("pacemaker: true"), [.. Enumerable.Repeat(70.0, 11)], out _)[^1].Signals);

    [Fact]
    public void The_baseline_forgets_a_signal_that_is_no_longer_taken_and_everything_when_describing_is_off()
    {
        Watch(HomeWith(), [70, 70], out var saved);
        ResidentState After(Home home) => new DescriptionWatch(home, home.Residents[0], saved).SaveTo(saved);

        Assert.Contains("heart.rate", saved.RestingViews!.Keys);
        Assert.DoesNotContain("heart.rate", After(HomeWith(signals: "eda")).RestingViews!.Keys);
        Assert.Null(After(HomeWith("describe-stress: off")).RestingViews);
    }

    [Theory]
    [InlineData("fuzy-network", "Did you mean 'fuzzy-network'?")]
    [InlineData("gone.json", "is not a file")]
    public void A_mistaken_setting_is_named(string value, string cause) =>
        Assert.Contains(cause, Assert.Throws<InvalidDataException>(() => HomeWith($"describe-stress: {value}")).Message);

    [Fact]
    public void A_resident_may_have_a_model_file_of_their_own()
    {
        using var folder = new ScratchFolder();
        var path = folder.Write("own.json", MultimodalModel.Format.Write(ModelShelf.Shipped(MultimodalMethod.MultiView).Models[2]));

        var home = HomeWith($"describe-stress: '{path}'", signals: "eeg");

        Assert.Equal(["relaxed", "neutral", "concentrating"], DescriptionPlan.For(home, home.Residents[0])!.Model.Levels);
    }

    private static Home HomeWith(string carePlan = "pacemaker: false", string signals = "rr, eda") => HomeFile.Parse(
        $$"""
        home: test
        describe-stress: fuzzy-network
        rooms: [{ id: room-1 }]
        residents: [{ id: ada, room: room-1, {{carePlan}} }]
        sensors: [{ id: wrist, resident: ada, signals: [{{signals}}] }]
        """,
        "test.yaml");

    /// <summary>A minute at each heart rate, with skin that sweats whenever it is over 80.</summary>
    private static List<StressDescription> Watch(Home home, double[] rates, out ResidentState saved)
    {
        var (watch, views, notices) = (new DescriptionWatch(home, home.Residents[0], new()), new ViewDetector(), new List<Notice>());
        foreach (var (minute, rate) in rates.Index())
        {
            var time = Noon.AddMinutes(minute);
            views.Add(new HeartWindow("wrist", time, Signal.Rr, 60) { HeartRate = rate, Rmssd = 2000 / rate, Sdnn = 40 });
            views.Add(new SkinWindow("wrist", time, rate > 80 ? new(3, 0.02, 8, 0.2, 1) : new(2, 0, 1, 0.05, 1)));
            watch.Take(views.Close(time), new Turn(new Step(home.Id, "ada", time, minute), new(), "room-1", notices));
        }

        saved = watch.SaveTo(new());
        return [.. notices.Select(notice => (StressDescription)notice.Data)];
    }
}
