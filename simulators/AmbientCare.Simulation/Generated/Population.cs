using AmbientCare.Care.Yaml;
using AmbientCare.Contracts.Readings;

namespace AmbientCare.Simulation.Generated;

/// <summary>The keys of a scenario that ask for a generated home and day.</summary>
internal sealed record Population(int Residents, IReadOnlyList<Signal> Signals, double IncidentsPerDay)
{
    public static readonly string[] Keys = ["residents", "signals", "incidents"];

    private const double MostIncidentsPerDay = 100;
    private const int MostResidentDays = 20_000;

    /// <summary>Null if the scenario asks for none.</summary>
    public static Population? Read(YamlFields fields, TimeSpan duration)
    {
        if (fields["residents"] is not { } residents)
        {
            foreach (var stray in Keys.Select(key => fields[key]).OfType<YamlValue>())
                stray.Wrong($"{stray.Name} is for a generated home. Add 'residents: 10' in place of 'home', or remove it.");
            return null;
        }

        fields["home"]?.Wrong("'home' names a home and 'residents' generates one. Keep one.");
        var count = residents.AsInteger(1, GeneratedHome.MostResidents) ?? 1;
        if (count * duration.TotalDays > MostResidentDays && fields["duration"] is not null)
            residents.Wrong($"residents times days is over the limit of {MostResidentDays:N0}. Take fewer, or shorten 'duration'.");
        var incidents = fields["incidents"]?.AsNumber(0, MostIncidentsPerDay) ?? GeneratedDay.UsualIncidentsPerDay;
        return new Population(count, fields["signals"] is { } signals ? ReadSignals(signals) : GeneratedHome.UsualSignals, incidents);
    }

    private static List<Signal> ReadSignals(YamlValue value)
    {
        if (value.AsList() is [])
            value.Wrong("'signals' is empty. List what the residents' sensors send, as in [rr, temperature, call].");
        var known = GeneratedHome.PossibleSignals.ToDictionary(SignalNames.Name);
        return [.. value.AsList().Select(item => item.AsOneOf(known.Keys, "a signal of a resident")).OfType<string>()
            .Select(name => known[name])];
    }
}
