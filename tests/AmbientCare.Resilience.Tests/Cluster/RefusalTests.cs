namespace AmbientCare.Resilience.Tests.Cluster;

public sealed class RefusalTests
{
    private const string Shared = "--store postgres://127.0.0.1/none --broker mqtt://127.0.0.1";

    [Theory]
    [InlineData("--cluster 127.0.0.1:2551 --broker mqtt://127.0.0.1", "cannot use LiteDB: its files are on one node")]
    [InlineData("--cluster 127.0.0.1:2551 --store postgres://127.0.0.1/none", "cannot use the embedded broker: it would die")]
    [InlineData($"--seed 127.0.0.1:2551 {Shared}", "Add --cluster HOST:PORT")]
    [InlineData($"--cluster 127.0.0.1:2551 --seed 127.0.0.1:2551,node.invalid:2551 {Shared}", "node.invalid:2551 is beyond loopback")]
    [InlineData($"--cluster 127.0.0.1:2551 --cluster-listen 0.0.0.0:2551 {Shared}", "Add --cluster-tls")]
    [InlineData($"--cluster 127.0.0.1:2551 --cluster-tls nowhere {Shared}", "ca.crt is missing")]
    public async Task A_cluster_that_would_be_unsafe_is_refused_with_the_reason(string flags, string reason)
    {
        var result = await Tool.RunAsync(["run", Checkout.File("config", "example-home.yaml"), .. flags.Split(' ')]);

        Assert.Equal(2, result.ExitCode);
        Assert.Contains(reason, Assert.Single(result.Error.TrimEnd().Split('\n')));
    }
}
