using System.Text.Json;
using AmbientCare.Care.Stress;

namespace AmbientCare.Care.Tests.Stress;

public class StressRatingTests
{
    private const string Scales = """{"mental": 90, "physical": 0, "temporal": 60, "performance": 30, "effort": 75, "frustration": 45}""";
    private const string Weights = """{"mental": 5, "physical": 0, "temporal": 3, "performance": 1, "effort": 4, "frustration": 2}""";
    private const string ThreeWinners = """{"mental": 5, "physical": 5, "temporal": 5, "performance": 0, "effort": 0, "frustration": 0}""";

    [Theory]
    [InlineData("40", 40)]
    [InlineData("""{"value": 12.5, "time": "2026-03-02T14:00:00Z"}""", 12.5)]
    [InlineData($$"""{"tlx": {{Scales}} }""", 50)]
    [InlineData($$"""{"tlx": {{Scales}}, "weights": {{Weights}} }""", 70)]
    public void A_rating_is_a_number_or_a_task_load_index(string json, double expected) => Assert.Equal(expected, Parse(json).Value, 9);

    [Theory]
    [InlineData("101", "from 0 to 100")]
    [InlineData("1e999", "from 0 to 100")]
    [InlineData("\"high\"", "must be a number")]
    [InlineData("{}", "either 'value' or 'tlx'")]
    [InlineData("""{"tlx": {"mental": 5}}""", "lacks 'physical'")]
    [InlineData($$"""{"tlx": {{Scales}}, "weights": {{ThreeWinners}} }""", "pairwise")]
    public void A_bad_rating_is_refused_with_its_cause(string json, string cause) =>
        Assert.Contains(cause, Assert.Throws<InvalidDataException>(() => Parse(json)).Message);

    [Fact]
    public void Ratings_that_agree_bring_the_score_of_that_state_to_them_and_a_reset_undoes_it()
    {
        var person = new WatchedPerson().Spend(15, 70).Spend(1, 90, rmssd: 18);
        var before = person.Latest.Score!.Value;

        for (var i = 0; i < 15; i++)
            Assert.True(person.Spend(0.5, 90, rmssd: 18).Watch.Rate(StressRating.FromValue(60), person.Now).Learnt);

        Assert.InRange(before, 85, 100);
        Assert.InRange(person.Restart().Spend(0.5, 90, rmssd: 18).Latest.Score!.Value, 53, 67);
        Assert.Contains(person.Latest.Reasons, reason => reason.StartsWith("Their ratings lower", StringComparison.Ordinal));
        Assert.InRange(person.Spend(0.5, 70).Latest.Score!.Value, 15, 40);
        person.Watch.ResetModel();
        Assert.InRange(person.Spend(0.5, 90, rmssd: 18).Latest.Score!.Value, 85, 100);
    }

    [Theory]
    [InlineData(70, 100)]
    [InlineData(95, 0)]
    public void One_wild_rating_moves_the_score_by_a_few_points(double bpm, double rating)
    {
        static WatchedPerson At(double bpm) => new WatchedPerson().Spend(15, 70).Spend(1, bpm);
        var (rated, unrated) = (At(bpm), At(bpm));

        rated.Watch.Rate(StressRating.FromValue(rating), rated.Now);

        Assert.InRange(Math.Abs(rated.Spend(0.5, bpm).Latest.Score!.Value - unrated.Spend(0.5, bpm).Latest.Score!.Value), 1, 8);
    }

    [Fact]
    public void A_late_rating_teaches_the_moment_that_it_names_for_half_an_hour()
    {
        var person = new WatchedPerson().Spend(15, 70).Spend(6, 95, rmssd: 15);
        var stressed = person.Now.AddMinutes(-3);

        Assert.Matches(@"scored 9\d, was rated 50", person.Spend(20, 70).Watch.Rate(StressRating.FromValue(50), stressed).Reason);
        Assert.False(person.Spend(15, 70).Watch.Rate(StressRating.FromValue(50), stressed).Learnt);
    }

    [Fact]
    public void Nothing_is_learnt_from_a_moment_without_a_score()
    {
        var person = new WatchedPerson().Spend(3, 70);

        Assert.False(person.Watch.Rate(StressRating.FromValue(80), person.Now).Learnt);
        Assert.Null(person.Watch.State.Personal);
    }

    [Fact]
    public void What_was_learnt_on_one_model_is_not_carried_to_another()
    {
        var person = new WatchedPerson().Spend(15, 70);
        person.Watch.Rate(StressRating.FromValue(80), person.Now);

        Assert.NotNull(person.Restart().Watch.State.Personal);
        Assert.Null(person.Restart(new() { Model = StressModel.Published }).Watch.State.Personal);
    }

    private static StressRating Parse(string json) => StressRating.Parse(JsonElement.Parse(json));
}
