using AmbientCare.Care.Homes;
using AmbientCare.Care.Yaml;
using AmbientCare.Simulation.Scenarios;

namespace AmbientCare.Simulation.Expectations;

/// <summary>Reads when and how often something is expected. One that could not fail, or could not hold, is a mistake.</summary>
internal sealed class ExpectationReader(IReadOnlyList<Home> homes, TimeSpan duration)
{
    private const int MostTimes = 1_000_000_000;
    private const string Example = "{ event: stress.high, subject: ada, after: 20m, within: 6m }";
    private static readonly string[] Window = ["after", "within"];
    private static readonly string[] Counts = ["count", "at-least", "at-most"];

    private readonly SoughtReader sought = new(homes);

    public Expectation? Read(YamlValue value)
    {
        Expectation? expectation = value.ChooseKey([.. SoughtReader.Kinds, "never", "order"], "an expectation", Example) switch
        {
            null => null,
            "order" => ReadOrder(value),
            "never" => sought.Read(value, "never", Window) is { } unwanted ? new Occurs(unwanted, 0, 0) : null,
            var kind => sought.Read(value, kind, [.. Window, .. Counts]) is { } wanted ? ReadCounts(value, wanted) : null,
        };
        return expectation is null ? null : Checked(WithWindow(expectation, value), value);
    }

    private static Expectation WithWindow(Expectation expectation, YamlValue value) =>
        expectation with { After = value.Under("after")?.AsDuration(), Within = value.Under("within")?.AsDuration(), Place = value.Place };

    private static Occurs ReadCounts(YamlValue value, Sought wanted)
    {
        int? Count(string key) => value.Under(key)?.AsInteger(0, MostTimes);
        var (exactly, least, most) = (Count("count"), Count("at-least"), Count("at-most"));
        if (exactly is not null && (least ?? most) is not null)
            value.Wrong("'count' is exact. Remove it, or else 'at-least' and 'at-most'.");
        else if (least > most)
            value.Wrong("'at-least' is above 'at-most', so this cannot hold. Swap them.");
        else if (least == 0 && most is null)
            value.Wrong("'at-least: 0' cannot fail. Add 'at-most', or remove it.");
        return new Occurs(wanted, exactly ?? least ?? (most is null ? 1 : 0), exactly ?? most);
    }

    private InOrder ReadOrder(YamlValue value)
    {
        var listed = value.AsFields(["order", .. Window])["order"]!;
        if (listed.AsList().Count < 2)
            listed.Wrong("'order' takes a list of two or more, as in [{ event: resident.rising }, { command: approach }].");
        return new InOrder(
        [
            .. from item in listed.AsList()
               let kind = item.ChooseKey(SoughtReader.Kinds, "an item of 'order'", "{ event: resident.rising }")
               let wanted = kind is null ? null : sought.Read(item, kind, Window)
               where wanted is not null
               select (Occurs)WithWindow(new Occurs(wanted), item),
        ]);
    }

    /// <summary>A window that is cut short can only make "at least" harder to meet, but it would let "at most" pass untested.</summary>
    private Expectation Checked(Expectation expectation, YamlValue value)
    {
        var beyond = expectation.After > duration ? "after"
            : expectation is Occurs { AtMost: not null } && (expectation.After ?? TimeSpan.Zero) + expectation.Within > duration ? "within"
            : null;
        if (beyond is not null)
            value.Under(beyond)!.Wrong($"this is past the scenario's end at {Durations.Format(duration)}. Lengthen 'duration'.");
        return expectation;
    }
}
