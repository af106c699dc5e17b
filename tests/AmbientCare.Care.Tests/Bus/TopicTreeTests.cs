using AmbientCare.Care.Bus;

namespace AmbientCare.Care.Tests.Bus;

public sealed class TopicTreeTests
{
    [Theory]
    [InlineData("a/b/c", "a/b/c a/b/# a/+/c a/# #")]
    [InlineData("a/b", "a/b/# a/+ a/# #")]
    [InlineData("a", "a/# #")]
    [InlineData("a//c", "a/+/c a/# #")]
    [InlineData("A/b", "#")]
    public void Filters_match_as_MQTT_says_and_the_most_exact_comes_first(string topic, string filters)
    {
        var tree = new TopicTree<string>();
        foreach (var filter in new[] { "#", "a/#", "a/+", "a/+/c", "a/b/#", "a/b/c" })
            tree.Add(filter, filter);

        Assert.Equal(filters.Split(' '), tree.Match(topic));
    }
}
