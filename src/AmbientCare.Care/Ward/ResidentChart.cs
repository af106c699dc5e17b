using AmbientCare.Care.Calming;
using AmbientCare.Care.Homes;
using AmbientCare.Care.Medicine;
using AmbientCare.Contracts.Readings;

namespace AmbientCare.Care.Ward;

/// <summary>All that is known of one resident now. <paramref name="Coverage"/> says what is and is not watched for them.</summary>
public sealed record ResidentChart(
    ResidentTile Resident, IReadOnlyList<Need> Needs, IReadOnlyList<MedicineLine> Medicine, IReadOnlyList<SensorCard> Sensors,
    IReadOnlyList<Cover> Coverage, IReadOnlyList<Signal> NoConsent, IReadOnlyList<Help> Helps)
{
    public static ResidentChart? Find(Glance glance, string id)
    {
        if (glance.Home.FindResident(id) is not { } resident)
            return null;
        var doses = glance.Dispatch.Residents.GetValueOrDefault(id)?.Doses ?? [];
        return new(
            ResidentTile.Of(glance, resident),
            resident.Needs,
            [.. resident.Medicine.Select(listed => MedicineLine.Of(listed, doses, glance.Now))],
            [.. glance.Home.SensorsOf(resident).Select(sensor => SensorCard.Of(glance, sensor))],
            [.. Homes.Coverage.Of(glance.Home, resident)],
            resident.NoConsent,
            Help.In(glance.StateOf(resident).Comfort) ?? []);
    }
}

/// <summary>A medicine of the care plan. <paramref name="NotBefore"/> is there while its interval or daily maximum bars a dose.</summary>
public sealed record MedicineLine(
    string Item, string For, Approval Approval, int MaxPerDay, int GivenIn24Hours, DateTimeOffset? LastGiven, DateTimeOffset? NotBefore)
{
    private static readonly TimeSpan Day = TimeSpan.FromDays(1);

    internal static MedicineLine Of(Prescription listed, IEnumerable<Dose> doses, DateTimeOffset now)
    {
        var given = doses.Where(dose => dose.Item == listed.Item).Select(dose => (DateTimeOffset?)dose.Time).OrderDescending().ToList();
        var last = given.FirstOrDefault();
        var free = new[] { last + listed.MinInterval, given.ElementAtOrDefault(listed.MaxPerDay - 1) + Day }.Max();
        return new(
            listed.Item, listed.For, listed.Approval, listed.MaxPerDay, given.Count(time => now - time < Day), last,
            free > now ? free : null);
    }
}
