using System.Globalization;
using AmbientCare.Care.Yaml;
using AmbientCare.Simulation.Expectations;
using AmbientCare.Simulation.Steps;

namespace AmbientCare.Simulation.Scenarios;

/// <summary>Reads a scenario file, and reports every mistake in it.</summary>
public static class ScenarioFile
{
    private const int Format = 1;
    private static readonly TimeSpan Longest = TimeSpan.FromDays(366);
    private static readonly string[] TimeFormats =
        ["yyyy-MM-dd'T'HH:mm:ss.FFFFFFFK", "yyyy-MM-dd HH:mm:ss.FFFFFFFK", "yyyy-MM-dd'T'HH:mmK", "yyyy-MM-dd HH:mmK"];

    /// <summary>Reads a scenario, for the home that it names or for <paramref name="otherHome"/>.</summary>
    /// <exception cref="InvalidDataException">The message lists each mistake with its file, line and likely fix.</exception>
    public static Scenario Load(string path, HomeSource? otherHome = null) => Read(YamlFile.Load(path, new Mistakes()), otherHome);

    /// <inheritdoc cref="Load"/>
    public static Scenario Parse(string yaml, string fileName) => Read(YamlFile.Parse(yaml, fileName, new Mistakes()), otherHome: null);

    private static Scenario Read(YamlValue root, HomeSource? otherHome)
    {
        if (root.Entries?.Any(entry => entry.Key == "rooms") == true)
            throw new InvalidDataException($"{root.Place}: this looks like a home file. Name it in a scenario, as in 'home: home.yaml'.");

        var fields = root.AsFields("home", "format", "start", "duration", "seed", "steps", "expect");
        fields["format"]?.Read(text => text == $"{Format}" ? text : null, _ => $"is not a format that this version reads. It reads {Format}.");
        var duration = ReadDuration(fields.Required("duration", "90m"));
        var source = otherHome ?? (fields.Required("home", "home.yaml") is { } home ? HomeSource.Read(home) : null);
        if (source is null)
            root.Mistakes.ThrowIfAny();

        var steps = new StepReader(source!.Home, duration).ReadAll(fields.List("steps"));
        var homes = steps.OfType<ControlPlatform>().Select(step => step.Home?.Home).Prepend(source.Home).OfType<Care.Homes.Home>();
        var expectations = new ExpectationReader([.. homes], duration);
        var scenario = new Scenario(source, duration)
        {
            Name = root.Place.File,
            Steps = steps,
            Expectations = [.. fields.List("expect").Select(expectations.Read).OfType<Expectation>()],
        };
        scenario = scenario with
        {
            Start = ReadStart(fields["start"], source.Home.Zone) ?? scenario.Start,
            Seed = fields["seed"]?.AsInteger(int.MinValue, int.MaxValue) ?? scenario.Seed,
        };
        root.Mistakes.ThrowIfAny();
        return scenario;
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
