using AmbientCare.Care.Detectors;
using AmbientCare.Care.Homes;
using AmbientCare.Contracts.Readings;
using AmbientCare.Simulation.Bodies;

namespace AmbientCare.Simulation.Tests.Bodies;

/// <summary>The detector, whose thresholds come from real people, meets bodies that know nothing of it.</summary>
public sealed class DetectedMovementTests
{
    private const int Seeds = 60;

    [Theory]
    [InlineData(BodyState.Sitting)]
    [InlineData(BodyState.Standing)]
    [InlineData(BodyState.Walking)]
    [InlineData(BodyState.Lying)]
    [InlineData(BodyState.Fallen)]
    public void A_fall_is_found_once(BodyState from) => OnEveryTrunk((person, detector) =>
    {
        person.Becomes(from).For(20, detector);

        Assert.Single(person.Becomes(BodyState.Fallen).For(from == BodyState.Fallen ? 8 : 4, detector).OfType<FallFound>());
        Assert.Empty(person.For(20, detector).OfType<FallFound>());
    });

    [Theory]
    [InlineData(BodyState.Sitting)]
    [InlineData(BodyState.Lying)]
    public void A_fall_is_not_taken_for_rising(BodyState from) => OnEveryTrunk((person, detector) =>
    {
        person.Becomes(from).For(20, detector);

        Assert.Empty(person.Becomes(BodyState.Fallen).For(10, detector).OfType<RisingFound>());
    });

    [Theory]
    [InlineData(BodyState.Lying, RisingCue.SatUp)]
    [InlineData(BodyState.Sitting, RisingCue.LeanedForward)]
    public void Rising_is_found_once_and_within_three_seconds(BodyState from, RisingCue cue) => OnEveryTrunk((person, detector) =>
    {
        person.Becomes(from).For(20, detector);

        Assert.Equal(cue, Assert.Single(person.Becomes(BodyState.Rising).For(3, detector).OfType<RisingFound>()).Cue);
        Assert.DoesNotContain(person.For(70, detector), IsAlarming);
    });

    [Fact]
    public void A_round_of_the_home_gives_its_postures_and_one_rising_for_each_time_up() => OnEveryTrunk((person, detector) =>
    {
        BodyState[] round =
            [BodyState.Sitting, BodyState.Walking, BodyState.Sitting, BodyState.Walking, BodyState.Lying, BodyState.Walking];

        var findings = round.SelectMany(state => person.Becomes(state).For(25, detector)).ToList();

        Assert.Equal(
            [Posture.Sitting, Posture.Walking, Posture.Sitting, Posture.Walking, Posture.Lying, Posture.Walking],
            round.Select((_, i) => findings.OfType<PostureFound>().Last(p => p.Time <= Volunteer.Start.AddSeconds(25 * (i + 1))).Posture));
        Assert.Equal(
            [RisingCue.LeanedForward, RisingCue.LeanedForward, RisingCue.SatUp],
            findings.Where(IsAlarming).Select(finding => (finding as RisingFound)?.Cue));
    });

    [Theory]
    [InlineData(BodyState.Sitting, BodyState.Lying)]
    [InlineData(BodyState.Walking, BodyState.Standing, BodyState.Sitting)]
    [InlineData(BodyState.Walking, BodyState.Standing, BodyState.Lying)]
    public void Sitting_down_and_lying_down_raise_nothing(params BodyState[] states) => OnEveryTrunk((person, detector) =>
    {
        person.Becomes(states[0]).For(20, detector);

        Assert.DoesNotContain(states[1..].SelectMany(state => person.Becomes(state).For(20, detector)), IsAlarming);
    });

    /// <summary>A shallow lean from the edge of a bed goes unseen, and the next sitting down is then taken for standing up.</summary>
    [Theory]
    [InlineData(BodyState.Sitting, 0)]
    [InlineData(BodyState.Lying, Seeds / 10)]
    public void Standing_up_again_is_another_rising_and_going_back_between_seldom_is(BodyState rest, int mostMistaken)
    {
        var mistaken = 0;
        OnEveryTrunk((person, detector) =>
        {
            for (var time = 0; time < 2; time++)
            {
                mistaken += person.Becomes(rest).For(30, detector).Count(IsAlarming);
                Assert.IsType<RisingFound>(Assert.Single(person.Becomes(BodyState.Rising).For(90, detector), IsAlarming));
            }
        });

        Assert.InRange(mistaken, 0, mostMistaken);
    }

    [Fact]
    public void Hours_of_turning_in_bed_raise_nothing() => OnEveryTrunk(
        (person, detector) => Assert.DoesNotContain(person.Becomes(BodyState.Asleep).For(2 * 3600, detector), IsAlarming), seeds: 4);

    [Fact]
    public void At_the_wrist_walking_is_rhythmic_gestures_are_not_and_nothing_else_is_found() => Assert.All(Enumerable.Range(0, 20), seed =>
    {
        var wearing = new Wearing(BodySite.Wrist);
        var (person, detector) = (new Volunteer(seed, wearing, Signal.Acc), new MotionDetector("wrist", wearing));

        Assert.All(person.For(300, detector), finding => Assert.False(Assert.IsType<MovementWindow>(finding).Rhythmic));
        person.Becomes(BodyState.Walking).For(10, detector);
        Assert.Equal([true, true, true], person.For(30, detector).Select(finding => Assert.IsType<MovementWindow>(finding).Rhythmic));
        Assert.IsType<MovementWindow>(Assert.Single(person.Becomes(BodyState.Fallen).For(10, detector)));
    });

    private static bool IsAlarming(Finding finding) => finding is FallFound or RisingFound;

    private static void OnEveryTrunk(Action<Volunteer, MotionDetector> check, int seeds = Seeds) =>
        Assert.All(Enumerable.Range(0, seeds), seed =>
        {
            var wearing = new Wearing(seed % 4 < 2 ? BodySite.Chest : BodySite.Waist, (Axis)(seed % 6));
            check(new Volunteer(seed, wearing, Signal.Acc), new MotionDetector("trunk", wearing));
        });
}
