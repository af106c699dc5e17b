using AmbientCare.Care.Condition;
using AmbientCare.Care.Homes;
using AmbientCare.Care.Yaml;
using AmbientCare.Contracts.Readings;

namespace AmbientCare.Care.Medicine;

internal enum DoseSource
{
    Robot,
    Hand,

    /// <summary>A delivery that may or may not have arrived. It counts.</summary>
    Unknown,
}

/// <summary>A dose that counts against the care plan's limits: the data of <c>medicine.given</c>.</summary>
internal sealed record Dose(string Resident, string Item, DateTimeOffset Time, DoseSource Source, string? By = null);

/// <summary>What the dispatcher needs of an assessment: the signs that score, and when each indication was measured.</summary>
internal sealed record Illness(IReadOnlyDictionary<Signal, int> Points, IReadOnlyDictionary<string, DateTimeOffset> Indicated)
{
    /// <summary>
    /// Null for someone who is well. A sign that scored and has since gone stale keeps its points until it is measured again.
    /// </summary>
    public static Illness? After(Illness? before, ConditionAssessment assessment)
    {
        var points = assessment.Signs.Select(sign => KeyValuePair.Create(sign.Key, sign.Value.Points))
            .Concat(before?.Points.Where(sign => !assessment.Signs.ContainsKey(sign.Key)) ?? [])
            .Where(sign => sign.Value > 0).ToDictionary();
        var indicated = assessment.Indications.ToDictionary(name => name, name => assessment.Signs[Indications.SignOf(name)].Time);
        return points.Count + indicated.Count > 0 ? new Illness(points, indicated) : null;
    }
}

internal enum Ground
{
    NotInCarePlan,
    NotIndicated,
    TooIll,
    TooSoon,
    DailyMaximum,
    NotApproved,
    Withdrawn,
}

/// <summary>The data of <c>medicine.withheld</c>.</summary>
internal sealed record Withheld(string Item, Ground Ground, string Reason);

/// <summary>Whether a dose may be sent. It is asked at the request, again before a robot sets off, and whenever the facts change.</summary>
internal static class MedicineSafety
{
    private static readonly TimeSpan IndicationLifetime = TimeSpan.FromHours(1);

    /// <summary>Null if there is nothing against it. A day is any 24 hours.</summary>
    public static Withheld? Objection(Resident? resident, string item, Illness? illness, IEnumerable<Dose> doses, DateTimeOffset now)
    {
        if (resident?.Medicine.FirstOrDefault(listed => listed.Item == item) is not { } prescription)
            return new(item, Ground.NotInCarePlan, "it is not in their care plan");
        var (score, anyRed) = (illness?.Points.Values.Sum() ?? 0, illness?.Points.Values.Contains(3) == true);
        if (score >= 5 || anyRed)
            return new(item, Ground.TooIll, $"at NEWS2 {score}{(anyRed ? ", with 3 in one sign," : "")} they need a person");

        var given = doses.Where(dose => dose.Resident == resident.Id && dose.Item == item).Select(dose => now - dose.Time).ToList();
        if (given.Exists(ago => ago < prescription.MinInterval))
            return new(item, Ground.TooSoon, $"the last dose was under {Durations.Format(prescription.MinInterval)} ago");
        if (given.Count(ago => ago < TimeSpan.FromDays(1)) >= prescription.MaxPerDay)
            return new(item, Ground.DailyMaximum, $"they have had their {prescription.MaxPerDay} in 24 hours");
        return illness?.Indicated.TryGetValue(prescription.For, out var measured) == true && now - measured <= IndicationLifetime
            ? null
            : new(item, Ground.NotIndicated, $"it is for {prescription.For}, which no reading of the last hour shows");
    }
}
