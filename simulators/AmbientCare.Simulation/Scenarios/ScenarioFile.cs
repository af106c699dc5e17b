using System.Globalization;
using AmbientCare.Care.Yaml;
using AmbientCare.Simulation.Expectations;
using AmbientCare.Simulation.Generated;
using AmbientCare.Simulation.Steps;

namespace AmbientCare.Simulation.Scenarios;

/// <summary>Reads a scenario file, and reports every mistake in it.</summary>
public static class ScenarioFile
{
    private const int Format = 1;
    private const int UsualSeed = 1;
    private static readonly TimeSpan Longest = TimeSpan.FromDays(366);
    private static readonly string[] TimeFormats =
        ["yyyy-MM-dd'T'HH:mm:ss.FFFFFFFK", "yyyy-MM-dd HH:mm:ss.FFFFFFFK", "yyyy-MM-dd'T'HH:mmK", "yyyy-MM-dd HH:mmK"];

    /// <summary>
    /// Reads a scenario, for the home that it names or for <paramref name="otherHome"/>. A <paramref name="seed"/> replaces its own.
    /// </summary>
    /// <exception cref="InvalidDataException">The message lists each mistake with its file, line and likely fix.</exception>
    public static Scenario Load(string path, HomeSource? otherHome = null, int? seed = null) =>
        Read(YamlFile.Load(path, new Mistakes()), otherHome, seed);

    /// <inheritdoc cref="Load"/>
    public static Scenario Parse(string yaml, string fileName) =>
        Read(YamlFile.Parse(yaml, fileName, new Mistakes()), otherHome: null, seed: null);

    private static Scenario Read(YamlValue root, HomeSource? otherHome, int? seed)
    {
        if (root.Entries?.Any(entry => entry.Key == "rooms") == true)
            throw new InvalidDataException($"{root.Place}: this looks like a home file. Name it in a scenario, as in 'home: home.yaml'.");

        var fields = root.AsFields(["home", "format", "start", "duration", "seed", "steps", "expect", .. Population.Keys]);
        fields["format"]
            ?.Read(text => text == $"{Format}" ? text : null, _ => $"is not a format that this version reads. It reads {Format}.");
        var duration = ReadDuration(fields.Required("duration", "90m"));
        var ownSeed = fields["seed"]?.AsInteger(int.MinValue, int.MaxValue) ?? UsualSeed;
        var population = Population.Read(fields, duration);
        var source = otherHome ?? (population is not null ? GeneratedHome.Of(population.Residents, population.Signals, seed ?? ownSeed)
            : fields.Required("home", "home.yaml', or to generate one 'residents: 10") is { } home ? HomeSource.Read(home)
            : null);
        if (source is null)
            root.Mistakes.ThrowIfAny();

        var steps = new StepReader(source!.Home, duration).ReadAll(fields.List("steps"));
        var homes = steps.OfType<ControlPlatform>().Select(step => step.Home?.Home).Prepend(source.Home).OfType<Care.Homes.Home>();
        var expectations = new ExpectationReader([.. homes], duration);
        var scenario = new Scenario(source, duration)
        {
            Name = root.Place.File,
            Seed = seed ?? ownSeed,
            Steps = steps,
            Expectations = [.. fields.List("expect").Select(expectations.Read).OfType<Expectation>()],
        };
        scenario = scenario with { Start = ReadStart(fields["start"], source.Home.Zone) ?? scenario.Start };
        root.Mistakes.ThrowIfAny();
        return population is null ? scenario : scenario.WithDailyLife(population.IncidentsPerDay);
    }

    private static TimeSpan ReadDuration(YamlValue? value)
    {
        var duration = value?.AsDuration(TimeSpan.FromSeconds(1)) ?? Longest;
        if (duration > Longest)
            value!.Wrong($"a scenario lasts at most {Longest.Days}d. Shorten it.");
        return duration;
    }

    /// <summary>A time without an offset is by the home's clock.</summary>
    private static DateTimeOffset? ReadStart(YamlValue? value, TimeZoneInfo zone) => value?.Read<DateTimeOffset?>(
        text => DateTime.TryParseExact(text, TimeFormats, CultureInfo.InvariantCulture, DateTimeStyles.AdjustToUniversal, out var time)
            && time.Year is >= 1970 and < 3000
                ? new DateTimeOffset(time, time.Kind == DateTimeKind.Utc ? TimeSpan.Zero : zone.GetUtcOffset(time)).ToUniversalTime()
                : null,
        _ => "is not a time from 1970 to 2999. Write it as in 2026-03-02T14:00:00Z.");
}
