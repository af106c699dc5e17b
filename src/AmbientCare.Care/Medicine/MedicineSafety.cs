using AmbientCare.Care.Condition;
using AmbientCare.Care.Homes;
using AmbientCare.Care.Yaml;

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

/// <summary>What the dispatcher needs of an assessment: how ill, and when each indication was measured.</summary>
internal sealed record Illness(int Score, int Highest, IReadOnlyDictionary<string, DateTimeOffset> Indicated)
{
    public static Illness Of(ConditionAssessment assessment) => new(
        assessment.Score, assessment.Highest,
        assessment.Indications.ToDictionary(name => name, name => assessment.Signs[Indications.SignOf(name)].Time));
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
        if (illness is { Score: >= 5 } or { Highest: 3 })
        {
            return new(
                item, Ground.TooIll, $"at NEWS2 {illness.Score}{(illness.Highest == 3 ? ", with 3 in one sign," : "")} they need a person");
        }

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
