using System.Collections.Immutable;
using System.Text;
using System.Text.Json;
using AmbientCare.Care.Homes;
using AmbientCare.Care.Intake;
using AmbientCare.Care.Staff;
using AmbientCare.Care.Yaml;
using AmbientCare.Contracts.Readings;

namespace AmbientCare.Care.Condition;

/// <summary>
/// The data of <c>condition.observed</c>: signs that a member of staff took together at <paramref name="Measured"/>.
/// For oxygen 1 is yes; for consciousness 0 to 4 stand for A, C, V, P and U.
/// </summary>
internal sealed record ObservationSet(ImmutableSortedDictionary<Signal, double> Signs, DateTimeOffset Measured, string By)
{
    private static readonly TimeSpan Oldest = TimeSpan.FromHours(24);
    private static readonly string[] OtherKeys = ["by", "time", "id"];
    private static readonly string[] SignNames = [.. Enum.GetValues<Signal>().Where(SignalKinds.IsVitalSign).Select(SignalNames.Name)];

    /// <exception cref="InvalidDataException">Some part is unusable, so none is taken. The message names every such sign.</exception>
    public static ObservationSet Read(StaffRequest request, Resident resident, DateTimeOffset now)
    {
        var signs = ImmutableSortedDictionary.CreateBuilder<Signal, double>();
        List<string> flaws = [];
        foreach (var field in request.Json.EnumerateObject().Where(IsSign).Take(2 * SignNames.Length))
        {
            if (Add(field, signs, resident, now) is { } flaw)
                flaws.Add(flaw);
        }

        if (signs.TryGetValue(Signal.Systolic, out var systolic) && signs.GetValueOrDefault(Signal.Diastolic) >= systolic)
            flaws.Add("diastolic must be below systolic.");
        if (flaws.Count + signs.Count == 0)
            flaws.Add($"Give at least one of {string.Join(", ", SignNames)}.");
        var measured = request.PastTime(now);
        if (now - measured > Oldest)
            flaws.Add($"'time' is over {Oldest.TotalHours} hours ago. Check its date.");
        return flaws.Count > 0
            ? throw new InvalidDataException($"Nothing was recorded. {string.Join(" ", flaws)}")
            : new ObservationSet(signs.ToImmutable(), measured < now ? measured : now, request.Required("by", "Say who took them."));
    }

    /// <summary>A sign or a level as a number, which is how the chart holds them all.</summary>
    public static double ValueOf(Reading reading) => reading switch
    {
        TextReading level => News2.ConsciousnessScale.IndexOf(level.Value[0]),
        FlagReading oxygen => oxygen.Value ? 1 : 0,
        _ => ((NumberReading)reading).Value,
    };

    private static bool IsSign(JsonProperty field) => !OtherKeys.Contains(field.Name) && field.Value.ValueKind != JsonValueKind.Null;

    /// <summary>Null if it was added, and otherwise why not.</summary>
    private static string? Add(JsonProperty field, IDictionary<Signal, double> signs, Resident resident, DateTimeOffset now)
    {
        if (!SignalNames.TryParse(field.Name, out var sign) || !sign.IsVitalSign())
            return $"{Spelling.Quote(field.Name)} is not a sign. {Spelling.Suggest(field.Name, SignNames)}";
        if (resident.NoConsent.Contains(sign))
            return $"{resident.Id} has not consented to {field.Name} being kept. Leave it out.";
        try
        {
            var value = ValueOf(ReadingParser.Parse(sign, Encoding.UTF8.GetBytes(field.Value.GetRawText()), now).Reading);
            return signs.TryAdd(sign, value) ? null : $"{field.Name} is given twice.";
        }
        catch (RefusedException refused)
        {
            return refused.Cause == RefusalCause.Implausible ? refused.Message : $"{field.Name}: {refused.Message}";
        }
    }
}
