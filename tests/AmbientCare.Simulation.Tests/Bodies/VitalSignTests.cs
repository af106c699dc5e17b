using AmbientCare.Contracts.Readings;
using AmbientCare.Simulation.Bodies;

namespace AmbientCare.Simulation.Tests.Bodies;

public sealed class VitalSignTests
{
    private static readonly Signal[] Signs = [Signal.HeartRate, Signal.Spo2, Signal.Temperature, Signal.Respiration, Signal.Systolic];

    private static IEnumerable<Volunteer> People => Enumerable.Range(0, 100).Select(seed => new Volunteer(seed, Signs));

    [Theory]
    [InlineData(BodyState.Sitting)]
    [InlineData(BodyState.Asleep)]
    [InlineData(BodyState.Walking)]
    public void A_calm_body_has_a_news2_of_0(BodyState posture) =>
        Assert.All(People, person => Assert.Equal(0, Scores(person.Becomes(posture).For(3600)).Max()));

    [Theory]
    [InlineData(BodyState.Asleep, BodyState.Calm)]
    [InlineData(BodyState.Walking, BodyState.Stressed)]
    public void An_unwell_body_has_a_fever_and_a_news2_of_1_to_4_after_five_minutes(BodyState posture, BodyState mood) =>
        Assert.All(People, person =>
        {
            person.Becomes(posture).Becomes(mood).Becomes(BodyState.Unwell).For(240);
            var readings = person.For(3600);

            Assert.All(Scores(readings), score => Assert.InRange(score, 1, 4));
            Assert.All(readings.OfType<NumberReading>().Where(r => r.Signal == Signal.Temperature), r => Assert.InRange(r.Value, 38.1, 39));
        });

    [Fact]
    public void A_critical_body_has_a_news2_of_7_or_more_within_five_minutes_and_recovers_when_calm() =>
        Assert.All(People, person =>
        {
            person.Becomes(BodyState.Critical).For(180);
            Assert.InRange(Scores(person.For(600)).Min(), 7, 15);

            person.Becomes(BodyState.Calm).For(900);
            Assert.Equal(0, Scores(person.For(600)).Max());
        });

    [Fact]
    public void Confusion_and_oxygen_are_reported_until_the_person_is_well()
    {
        var person = new Volunteer(1, Signal.Consciousness, Signal.Oxygen).Becomes(BodyState.Confused).Becomes(BodyState.OnOxygen);

        Assert.True(person.For(120) is [TextReading { Value: "C" }, FlagReading { Value: true }]);
        Assert.True(person.Becomes(BodyState.Well).For(120) is [TextReading { Value: "A" }, FlagReading { Value: false }]);
    }

    /// <summary>The chart, written out apart from the product's own scoring.</summary>
    private static IEnumerable<int> Scores(List<Reading> readings) =>
        readings.OfType<NumberReading>().GroupBy(reading => reading.Time).Select(round => round.Sum(reading => reading.Signal switch
        {
            Signal.HeartRate => reading.Value switch { <= 40 => 3, <= 50 => 1, <= 90 => 0, <= 110 => 1, <= 130 => 2, _ => 3 },
            Signal.Spo2 => reading.Value switch { <= 91 => 3, <= 93 => 2, <= 95 => 1, _ => 0 },
            Signal.Temperature => reading.Value switch { <= 35 => 3, <= 36 => 1, <= 38 => 0, <= 39 => 1, _ => 2 },
            Signal.Respiration => reading.Value switch { <= 8 => 3, <= 11 => 1, <= 20 => 0, <= 24 => 2, _ => 3 },
            _ => reading.Value switch { <= 90 => 3, <= 100 => 2, <= 110 => 1, <= 219 => 0, _ => 3 },
        }));
}
