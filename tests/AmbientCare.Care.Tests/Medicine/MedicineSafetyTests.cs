using AmbientCare.Care.Homes;
using AmbientCare.Care.Medicine;
using AmbientCare.Contracts.Readings;

namespace AmbientCare.Care.Tests.Medicine;

public sealed class MedicineSafetyTests
{
    private static readonly Resident Ada = new("ada", "Ada", "room-1")
    {
        Medicine = [new Prescription("paracetamol", "fever", TimeSpan.FromHours(4), MaxPerDay: 3, Approval.StandingOrder)],
    };

    [Theory]
    [InlineData("paracetamol", 4, 2, "fever", 59, new double[0], null)]
    [InlineData("aspirin", 1, 1, "fever", 0, new double[0], "NotInCarePlan")]
    [InlineData("paracetamol", 2, 2, "fast-pulse", 0, new double[0], "NotIndicated")]
    [InlineData("paracetamol", 1, 1, "fever", 61, new double[0], "NotIndicated")]
    [InlineData("paracetamol", 5, 2, "fever", 0, new double[0], "TooIll")]
    [InlineData("paracetamol", 4, 3, "fever", 0, new double[0], "TooIll")]
    [InlineData("paracetamol", 1, 1, "fever", 0, new[] { 3.99 }, "TooSoon")]
    [InlineData("paracetamol", 1, 1, "fever", 0, new[] { 4.0 }, null)]
    [InlineData("paracetamol", 1, 1, "fever", 0, new[] { 5, 12, 23.9 }, "DailyMaximum")]
    [InlineData("paracetamol", 1, 1, "fever", 0, new[] { 5, 12, 24.0 }, null)]
    public void A_dose_goes_only_if_nothing_stands_against_it(
        string item, int score, int highest, string indication, int minutesOld, double[] hoursSinceDoses, string? ground)
    {
        var points = new Dictionary<Signal, int> { [Signal.Temperature] = highest, [Signal.Spo2] = (score - highest) / 2 };
        points[Signal.Systolic] = score - points.Values.Sum();
        var illness = new Illness(points, new Dictionary<string, DateTimeOffset> { [indication] = Bench.Noon.AddMinutes(-minutesOld) });
        var doses = hoursSinceDoses.Select(hours => new Dose("ada", "paracetamol", Bench.Noon.AddHours(-hours), DoseSource.Hand))
            .Append(new Dose("ben", "paracetamol", Bench.Noon, DoseSource.Robot));

        Assert.Equal(ground, MedicineSafety.Objection(Ada, item, illness, doses, Bench.Noon)?.Ground.ToString());
    }
}
