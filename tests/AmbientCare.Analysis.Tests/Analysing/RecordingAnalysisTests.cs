using System.Globalization;
using System.Text.Json.Nodes;
using AmbientCare.Analysis.Analysing;
using AmbientCare.Recordings;
using static AmbientCare.Analysis.Tests.Analysing.Samples;

namespace AmbientCare.Analysis.Tests.Analysing;

public sealed class RecordingAnalysisTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Intervals_give_their_count_rhythm_variability_and_wavelet_powers()
    {
        var json = Json(Lines(Breathing(225)));

        Assert.Equal((225, 0, "regular"), ((int)json["beats"]!["count"]!, (int)json["beats"]!["rejected"]!, (string?)json["rhythm"]));
        Assert.Equal(800, (double)json["hrv"]!["avnn"]!, tolerance: 0.1);
        Assert.Equal(40 * 40 / 2, (double)json["hrv"]!["hf"]!, tolerance: 80);
        Assert.InRange((double)json["wavelet"]!["vmi"]!, 0.9, 1);
        Assert.InRange((double)json["stress"]!["score"]!, 0, 100);
    }

    [Fact]
    public void What_a_short_file_cannot_give_is_absent_and_has_its_reason()
    {
        var json = Json(Lines(Breathing(50)));

        Assert.All(["wavelet", "chaos", "stress"], part => Assert.True(json[part] is null && json["skipped"]![part] is not null));
        Assert.Null(json["hrv"]!["lf"]);
        Assert.Contains("60 s", (string?)json["skipped"]!["hrv.lf"]);
        Assert.NotNull(json["hrv"]!["rmssd"]);
    }

    [Fact]
    public void Without_cleaning_a_missed_beat_counts_as_normal()
    {
        var text = Lines([.. Breathing(100), 1600, .. Breathing(100)]);

        var (cleaned, raw) = (Json(text), JsonNode.Parse(AnalysisJson.Line(Analyse(text, cleaning: false)))!);

        Assert.Equal((1, 0), ((int)cleaned["beats"]!["rejected"]!, (int)raw["beats"]!["rejected"]!));
        Assert.Equal(161_600 / 201.0, (double)raw["hrv"]!["avnn"]!, tolerance: 0.01);
    }

    [Fact]
    public void An_irregular_rhythm_comes_with_a_warning()
    {
        var random = new Random(1);

        var analysis = Analyse(Lines(Enumerable.Range(0, 300).Select(_ => random.Next(400, 1100))));

        Assert.Equal("irregular", analysis.Rhythm);
        Assert.Contains("atrial fibrillation", Assert.Single(analysis.Warnings));
    }

    [Fact]
    public void Beats_are_timed_from_the_start_of_the_file_even_if_the_signal_starts_later()
    {
        var beats = Analyse(EcgAndPulse(30, emptySeconds: 8)).BeatLines()
            .Select(line => double.Parse(line, CultureInfo.InvariantCulture)).ToList();

        Assert.Equal(27, beats.Count, tolerance: 1.0);
        Assert.All(beats.Index(), beat => Assert.Equal(8.4 + (0.8 * beat.Index), beat.Item, tolerance: 0.02));
    }

    [Fact]
    public void Empty_cells_here_and_there_do_not_move_the_beats()
    {
        var clean = EcgAndPulse(30);
        var holed = Lines(clean.Split('\n').Select((row, i) => i % 200 is >= 20 and < 25 ? row.Split(',')[0] + ",," : row));

        Assert.Equal([.. Analyse(clean).BeatLines()], Analyse(holed).BeatLines());
    }

    [Theory]
    [InlineData(null, "ecg")]
    [InlineData("ppg", "ppg")]
    public void Beats_come_from_the_ECG_unless_another_channel_is_named(string? channel, string used)
    {
        var json = Json(EcgAndPulse(30), new RecordingOptions { Channel = channel });

        Assert.Equal(used, (string?)json["beats"]!["channel"]);
        Assert.Equal(75, (double)json["beats"]!["heartRate"]!, tolerance: 0.5);
        Assert.Equal(5, (int)json["chaos"]!["windows"]!);
    }

    [Theory]
    [InlineData("ecg", 0, "flat")]
    [InlineData("ppg", 1, "noise")]
    public void A_dead_signal_gives_no_beats_and_says_why(string signal, double noise, string reason)
    {
        var random = new Random(1);

        var json =
            Json(Lines(Enumerable.Range(0, 250 * 60).Select(_ => noise * random.NextDouble())), RecordingOptions.Parse(signal, 250, null));

        Assert.Equal((0, null, null), ((int)json["beats"]!["count"]!, json["hrv"], json["chaos"]));
        Assert.Contains(reason, (string?)json["skipped"]!["hrv"]);
    }

    [FactWith(Needs.Recordings)]
    public void A_wristbands_file_gives_its_skin_and_movement_too()
    {
        var analysis = new RecordingAnalysis(Recording.Open(Checkout.Recording("exercise", "S01.edf")));

        Assert.Equal(["eeg", "vitals"], analysis.Parts.Select(part => part.Name).Intersect(["skin", "movement", "eeg", "vitals"])
            .Intersect(analysis.Skipped.Select(each => each.Name)));
    }

    [FactWith(Needs.Recordings)]
    public void A_days_mean_heart_rate_agrees_with_its_mean_interval()
    {
        var json = JsonNode.Parse(AnalysisJson.Line(new RecordingAnalysis(Recording.Open(Checkout.Recording("day", "16265.txt")))))!;

        Assert.Equal(60_000 / (double)json["hrv"]!["avnn"]!, (double)json["beats"]!["heartRate"]!, tolerance: 0.5);
    }

    private RecordingAnalysis Analyse(string text, RecordingOptions? options = null, bool cleaning = true) =>
        new(Recording.Open(folder.Write("a.csv", text), options), new(cleaning));

    private JsonNode Json(string text, RecordingOptions? options = null) => JsonNode.Parse(AnalysisJson.Line(Analyse(text, options)))!;
}
