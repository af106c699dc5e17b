using AmbientCare.Care.Condition;
using AmbientCare.Contracts.Readings;

namespace AmbientCare.Care.Tests.Condition;

public sealed class News2Tests
{
    [Theory]
    [InlineData(Signal.Respiration, new[] { 8.0, 9, 11, 12, 20, 21, 24, 25 }, "31100223")]
    [InlineData(Signal.Spo2, new[] { 91.0, 92, 93, 94, 95, 96, 100 }, "3221100")]
    [InlineData(Signal.Systolic, new[] { 90.0, 91, 100, 101, 110, 111, 219, 220 }, "32211003")]
    [InlineData(Signal.HeartRate, new[] { 40.0, 41, 50, 51, 90, 91, 110, 111, 130, 131 }, "3110011223")]
    [InlineData(Signal.Temperature, new[] { 35.0, 35.1, 36.0, 36.1, 38.0, 38.04, 38.06, 39.0, 39.1 }, "311000112")]
    [InlineData(Signal.Oxygen, new[] { 0.0, 1 }, "02")]
    [InlineData(Signal.Consciousness, new[] { 0.0, 1, 2, 3, 4 }, "03333")]
    public void Each_edge_of_the_chart_scores_as_printed(Signal sign, double[] values, string points) =>
        Assert.Equal(points, string.Concat(values.Select(value => News2.Points(sign, value))));

    [Theory]
    [InlineData(false, "32211000000")]
    [InlineData(true, "32211001123")]
    public void The_second_oxygen_scale_scores_a_high_saturation_only_on_oxygen(bool onOxygen, string points) => Assert.Equal(
        points,
        string.Concat(new[] { 83, 84, 85, 86, 87, 88, 92, 93, 94, 96, 97 }.Select(value => News2.Points(Signal.Spo2, value, 2, onOxygen))));

    [Theory]
    [InlineData(0, false, "Routine")]
    [InlineData(4, false, "Assess")]
    [InlineData(3, true, "Review")]
    [InlineData(5, true, "Urgent")]
    [InlineData(6, false, "Urgent")]
    [InlineData(7, false, "Emergency")]
    public void The_total_sets_the_urgency(int score, bool red, string urgency) =>
        Assert.Equal(urgency, News2.UrgencyOf(score, red).ToString());
}
