using System.Text.Json;
using AmbientCare.Care.Detectors;
using AmbientCare.Care.Residents;
using AmbientCare.Care.Rhythm;
using AmbientCare.Contracts.Readings;

namespace AmbientCare.Care.Tests.Heart;

/// <summary>
/// Each letter is a window, 30 s after the last: Irregular, Regular, ? for too poor to tell, and i or r from a pulse wave.
/// </summary>
public class RhythmWatchTests
{
    [Theory]
    [InlineData("RRIIRRIIRR", "")]
    [InlineData("RIIIIIIIIIIIIIII", "3 rhythm.irregular")]
    [InlineData("IIIRRRRRRIIIIII", "2 rhythm.irregular")]
    [InlineData("IIIRRRRRRRRRRRIII", "2 rhythm.irregular, 13 rhythm.regular, 16 rhythm.irregular")]
    [InlineData("III??????????????RIII", "2 rhythm.irregular")]
    [InlineData("I??????I??????I", "")]
    [InlineData("I?I", "2 rhythm.irregular")]
    [InlineData("iii", "2 rhythm.irregular")]
    [InlineData("RiiiRiiiR", "")]
    [InlineData("IrIrI", "2 rhythm.irregular")]
    public void An_episode_is_raised_once_and_ended_once_whether_or_not_the_watch_restarts(string windows, string expected)
    {
        Assert.Equal(expected, Run(windows, watch => watch));
        Assert.Equal(expected, Run(windows, Restarted));

        static RhythmWatch Restarted(RhythmWatch old) => new(JsonSerializer.Deserialize<RhythmState>(JsonSerializer.Serialize(old.State)));
    }

    [Fact]
    public void Twenty_minutes_of_fibrillation_between_sinus_rhythm_are_one_episode()
    {
        var sinus = SyntheticHeart.Milliseconds(SyntheticHeart.Beats(70, 600));
        var fibrillation = SyntheticHeart.Milliseconds(SyntheticHeart.Beats(110, 1200, scatter: 0.2));
        var (watch, notices) = (new RhythmWatch(null), new List<Notice>());
        HeartReadings.Intervals([.. sinus, .. fibrillation, .. sinus]).Windows().ForEach(window => watch.Take(window, notices));

        Assert.Equal(["rhythm.irregular", "rhythm.regular"], notices.Select(notice => notice.Type));
        Assert.InRange((notices[0].Time - HeartReadings.Start).TotalSeconds, 600, 600 + 270);
        Assert.Equal(110, Assert.IsType<RhythmChange>(notices[0].Data).HeartRate!.Value, 6.0);
    }

    private static string Run(string windows, Func<RhythmWatch, RhythmWatch> between)
    {
        var (watch, notices) = (new RhythmWatch(null), new List<Notice>());
        foreach (var (i, letter) in windows.Index())
        {
            var signal = char.IsLower(letter) ? Signal.Ppg : Signal.Rr;
            var window = new HeartWindow("heart", HeartReadings.Start.AddSeconds(30 * i), signal, 180);
            watch.Take(window with { Irregular = letter == '?' ? null : letter is 'I' or 'i' }, notices);
            watch = between(watch);
        }
        return string.Join(", ", notices.Select(notice => $"{(notice.Time - HeartReadings.Start).TotalSeconds / 30} {notice.Type}"));
    }
}
