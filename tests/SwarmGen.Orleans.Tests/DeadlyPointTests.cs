using SwarmGen.Algorithms;

namespace SwarmGen.Cluster.Tests;

public sealed class DeadlyPointTests
{
    [Fact]
    public async Task A_point_that_kills_its_workers_ends_the_run_and_is_shown()
    {
        await using TestCluster cluster = await TestCluster.StartAsync(_ => { });
        using Child first = new("worker", $"{cluster.Port}"), second = new("worker", $"{cluster.Port}");
        await Task.WhenAll(first.SaysAsync("joined"), second.SaysAsync("joined"));
        BatchEvaluator evaluator = cluster.Client.SwarmEvaluator("deadly", new() { Tries = 2 });
        using Pso swarm = Runs.Start();

        // All the points travel together at first, so the deadly one has to be told from the rest.
        SwarmClusterException error = await Assert.ThrowsAsync<SwarmClusterException>(
            () => swarm.MinimizeAsync(evaluator, rowsPerCall: 12).WaitAsync(Runs.Patience));

        Assert.Equal([Runs.MarkedPoint], error.Points);
        Assert.Contains("no value on 2 of 2 tries", error.Message);
        Assert.Contains($"was lost at the point [{string.Join(", ", Runs.MarkedPoint)}]", error.Message);
        Assert.True(first.HasExited && second.HasExited);
    }
}
