using AmbientCare.Actors.Clustering;

namespace AmbientCare.Platform.Tests.Clustering;

public sealed class FoundingTests
{
    [Theory]
    [InlineData('a', "", false, true)]
    [InlineData('a', "", true, false)]
    [InlineData('b', "", false, false)]
    [InlineData('a', "c", true, true)]
    [InlineData('b', "c", true, true)]
    [InlineData('b', "ac", false, false)]
    [InlineData('c', "b", false, false)]
    [InlineData('b', "x", false, false)]
    [InlineData('x', "bc", false, false)]
    public void The_first_of_a_majority_of_seeds_founds_or_the_first_seed_alone_unless_it_has_known_a_cluster(
        char self, string waiting, bool hasKnownCluster, bool founds)
    {
        var settings = new ClusterSettings(Node(self), [.. "abc".Select(Node)]);

        Assert.Equal(founds, Founding.WaitOf(settings, waiting.Select(Node), hasKnownCluster) is not null);
    }

    [Theory]
    [InlineData("bc", "a", true)]
    [InlineData("a", "bc", false)]
    [InlineData("a", "b", true)]
    [InlineData("b", "a", false)]
    [InlineData("abc", "bc", false)]
    [InlineData("ab", "", false)]
    public void Of_two_clusters_that_formed_apart_exactly_one_gives_way(string one, string other, bool outranks)
    {
        static Standing Of(string members) => new(Node('x'), [.. members.Select(member => $"{member}")]);

        Assert.Equal(outranks, Of(one).Outranks(Of(other)));
    }

    [Theory]
    [InlineData("LocalHost:2551", "127.0.0.1:2551", true)]
    [InlineData("[::1]:2551", "[::1]:2551", true)]
    [InlineData("Node-1.example.org:1", "node-1.example.org:1", false)]
    public void An_address_has_one_spelling(string typed, string spelt, bool isLoopback)
    {
        var address = NodeAddress.Parse(typed, "--seed");

        Assert.Equal((spelt, isLoopback), ($"{address}", address.IsLoopback));
    }

    [Theory]
    [InlineData("node")]
    [InlineData("2551")]
    [InlineData("node:0")]
    [InlineData("node:70000")]
    [InlineData("::1:2551")]
    [InlineData("akka.tcp://ambientcare@node:2551")]
    [InlineData("no\"de:2551")]
    public void Anything_else_is_refused(string typed) =>
        Assert.Contains("--seed takes HOST:PORT", Assert.Throws<InvalidDataException>(() => NodeAddress.Parse(typed, "--seed")).Message);

    private static NodeAddress Node(char name) => new($"{name}", 2551);
}
