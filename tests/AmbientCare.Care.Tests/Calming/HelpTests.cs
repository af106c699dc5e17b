using AmbientCare.Care.Calming;
using AmbientCare.Care.Rules;
using MathNet.Numerics.Distributions;
using Xunit.Abstractions;

namespace AmbientCare.Care.Tests.Calming;

/// <summary>Made-up people, whose stress falls by a third after every peak, falls further at night, and varies by 15 points.</summary>
public sealed class HelpTests(ITestOutputHelper output)
{
    private const int People = 300;

    private delegate Comfort[] Practice(Random random, int episode, int start, bool night);

    [Theory]
    [InlineData("at random")]
    [InlineData("for the highest peaks")]
    [InlineData("mostly at night")]
    [InlineData("mostly with a light that works")]
    [InlineData("more and more to someone who is settling in")]
    public void Music_that_does_nothing_is_seldom_said_to_do_something(string given)
    {
        Practice practice = given switch
        {
            "at random" => (random, _, _, _) => Music(random, 0.5),
            "for the highest peaks" => (random, _, start, _) => Music(random, start > 85 ? 0.85 : 0.15),
            "mostly at night" => (random, _, _, night) => Music(random, night ? 0.85 : 0.15),
            "mostly with a light that works" =>
                (random, _, _, _) => random.Next(2) == 0 ? [Comfort.Light, .. Music(random, 0.8)] : Music(random, 0.2),
            _ => (random, episode, _, _) => Music(random, episode / 40.0),
        };
        var settling = given.EndsWith("settling in", StringComparison.Ordinal) ? 0.7 : 0;

        var wrong = Share(
            seed => Help.Of(Comfort.Music, Episodes(seed, 40, practice, musicPoints: 0, settling)).Verdict >= HelpVerdict.Helps);

        output.WriteLine($"music given {given}: a false finding for {wrong:P1}");
        Assert.InRange(wrong, 0, 0.025);
    }

    [Fact]
    public void Looking_again_after_every_episode_still_finds_little_that_is_not_there()
    {
        var wrong = Share(seed => Episodes(seed, 40, (random, _, _, _) => Music(random, 0.5), musicPoints: 0) is var all
            && Enumerable.Range(1, 40).Any(count => Help.Of(Comfort.Music, all[..count]).Verdict >= HelpVerdict.Helps));

        output.WriteLine($"a false finding at any of 40 looks for {wrong:P1}");
        Assert.InRange(wrong, 0, 0.08);
    }

    [Theory]
    [InlineData(20, 40, 0.7)]
    [InlineData(30, 20, 0.55)]
    public void Music_that_works_is_found_and_its_interval_holds_the_truth(int points, int episodes, double leastFound)
    {
        Help Estimate(int seed) => Help.Of(Comfort.Music, Episodes(seed, episodes, (random, _, _, _) => Music(random, 0.5), points));

        var found = Share(seed => Estimate(seed).Verdict == HelpVerdict.Helps);

        output.WriteLine($"{points} points in {episodes} episodes: found for {found:P0}");
        Assert.InRange(found, leastFound, 1);
        Assert.InRange(Share(seed => Estimate(seed) is var help && (help.Low > -points || help.High < -points)), 0, 0.025);
    }

    [Fact]
    public void Actions_that_always_go_together_are_not_told_apart()
    {
        var episodes = Episodes(1, 40, (_, episode, _, _) => episode % 2 == 0 ? [Comfort.Music, Comfort.Light] : [], musicPoints: 0);

        var music = Help.Of(Comfort.Music, episodes);

        Assert.Equal((HelpVerdict.Entangled, 20, 20), (music.Verdict, music.With, music.Without));
        Assert.StartsWith("Cannot be told apart from light", music.Summary);
    }

    [Fact]
    public void Music_by_day_is_not_compared_with_none_at_night()
    {
        var music = Help.Of(Comfort.Music, Episodes(1, 40, (_, _, _, night) => night ? [] : [Comfort.Music], musicPoints: 0));

        Assert.Equal((HelpVerdict.Entangled, null), (music.Verdict, music.Effect));
    }

    [Fact]
    public void A_rule_takes_turns_until_one_is_best_and_then_still_tries_the_harmless_others()
    {
        Comfort?[] options = [Comfort.Light, Comfort.Music, Comfort.Visit, null];
        List<Comfort?> Choices(Turns turns) =>
            [.. Enumerable.Range(0, 20).Select(hour => (turns = turns.Next(options, "ada", Bench.Noon.AddHours(hour))).Chosen)];

        var blind = Choices(new Turns());
        var knowing = Choices(new Turns { Better = [Comfort.Music], Worse = [Comfort.Light] });

        Assert.Equal(options, blind[..4]);
        Assert.Equal([5, 5, 5, 5], options.Select(option => blind.Count(chosen => chosen == option)));
        Assert.Equal([0, 16, 2, 2], options.Select(option => knowing.Count(chosen => chosen == option)));
    }

    [Theory]
    [InlineData("stress.high", "[nothing]", "two or more")]
    [InlineData("resident.fell", "[nothing, { device: robot, action: visit }]", "when: stress.high")]
    [InlineData("stress.high", "[nothing, { device: robot, action: deliver }]", "not a calming action")]
    [InlineData("stress.high", "[nothing, nothing]", "one of this kind already")]
    public void A_choice_that_could_not_be_made_is_a_mistake(string when, string options, string expected) =>
        Assert.Contains(expected, Bench.MistakesIn($"home: h\nrules: [{{ name: r, when: {when}, do: [{{ best-of: {options} }}] }}]"));

    private static Comfort[] Music(Random random, double chance) => random.NextDouble() < chance ? [Comfort.Music] : [];

    private static double Share(Func<int, bool> holds) => Enumerable.Range(0, People).Count(holds) / (double)People;

    /// <summary>A light takes 25 points off.</summary>
    private static List<FollowedEpisode> Episodes(int seed, int count, Practice practice, int musicPoints, double settling = 0)
    {
        var random = new Random(seed);
        return
        [
            .. from i in Enumerable.Range(0, count)
               let start = random.Next(70, 101)
               let night = random.Next(3) == 0
               let given = practice(random, i, start, night)
               let relief = (night ? 15 : 0) + (settling * i) + given.Sum(comfort => comfort == Comfort.Music ? musicPoints : 25)
               select new FollowedEpisode(start, [.. given], (int)Normal.Sample(random, start - 28 - relief, 15)) { Night = night },
        ];
    }
}
