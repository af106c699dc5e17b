using AmbientCare.Care.Intake;

namespace AmbientCare.Care.Tests.Intake;

public sealed class HeartRateMeasurementTests
{
    [Theory]
    [InlineData("163C0004", 60, true, new[] { 1000.0 })]
    [InlineData("0048", 72, null, new double[0])]
    [InlineData("1F2C01E80300020003", 300, true, new[] { 500.0, 750 })]
    [InlineData("143C0004", 0, false, new double[0])]
    public void The_flags_say_which_fields_follow(string hex, int rate, bool? contact, double[] intervals) =>
        Assert.Equivalent(
            new HeartRateMeasurement(rate, contact, intervals), HeartRateMeasurement.Decode(Convert.FromHexString(hex)), strict: true);

    [Theory]
    [InlineData("")]
    [InlineData("16")]
    [InlineData("163C00")]
    [InlineData("063C0004")]
    public void Bytes_that_do_not_fit_their_flags_are_refused(string hex) =>
        Assert.Throws<RefusedException>(() => HeartRateMeasurement.Decode(Convert.FromHexString(hex)));

    [Fact]
    public void What_is_encoded_decodes_to_the_nearest_1024th_of_a_second() =>
        Assert.Equal(
            [812.5, 790.0390625], HeartRateMeasurement.Decode(new HeartRateMeasurement(75, true, [812.3, 790]).Encode()).IntervalsMs);
}
