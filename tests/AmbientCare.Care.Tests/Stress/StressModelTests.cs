using System.Text;
using AmbientCare.Care.Stress;
using AmbientCare.Care.Stress.Scoring;

namespace AmbientCare.Care.Tests.Stress;

public sealed class StressModelTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_model_comes_back_from_its_file_however_an_editor_saved_it()
    {
        var json = StressModel.Published.ToJson();

        var path = folder.Write("m.json", [0xFF, 0xFE, .. Encoding.Unicode.GetBytes(json.ReplaceLineEndings("\r\n"))]);

        Assert.Equal(json, StressModel.Load(path).ToJson());
    }

    [Theory]
    [InlineData("\"version\": 1", "\"version\": 2", "its version is 2")]
    [InlineData("ambientcare-stress-model", "other", "not a stress model")]
    [InlineData("\"method\": \"fused\"", "\"method\": \"magic\"", "$.method")]
    [InlineData("\"fused\": {", "\"fussed\": {", "$.fussed")]
    [InlineData("\"rmssd\",", "", "one slope for each")]
    [InlineData("\"levels\": [", "\"levels\": [0.5,", "each with a level")]
    [InlineData("\"levels\": [", "\"levels\": [1e300,", "$.hrvFuzzy.rules.levels[0]")]
    [InlineData("\"levels\": [", "\"levels\": [[", "is not valid JSON")]
    public void A_damaged_model_is_refused_with_the_file_and_the_cause(string text, string replacement, string cause)
    {
        var path = folder.Write("m.json", StressModel.Default.ToJson().Replace(text, replacement, StringComparison.Ordinal));

        var message = Assert.Throws<InvalidDataException>(() => StressModel.Load(path)).Message;

        Assert.StartsWith(path, message);
        Assert.Contains(cause, message);
    }

    [Fact]
    public void A_missing_file_and_a_method_that_a_model_lacks_are_refused()
    {
        Assert.Throws<InvalidDataException>(() => StressModel.Load(folder.PathOf("none.json")));
        Assert.Throws<InvalidDataException>(() => StressModel.Choose(null, StressMethod.Fused, published: true));
    }

    [Fact]
    public void A_published_model_scores_from_the_first_minute_without_a_baseline() =>
        Assert.NotNull(new WatchedPerson(new() { Model = StressModel.Published }).Spend(0.5, 70).Latest.Score);
}
