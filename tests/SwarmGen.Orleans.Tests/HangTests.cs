using SwarmGen.Algorithms;

namespace SwarmGen.Cluster.Tests;

public sealed class HangTests
{
    [Theory]
    [InlineData(2, "gave no value on 2 of 2 tries")]
    [InlineData(3, "No worker has been able to score \"hangs\" for 1 s")]
    public async Task A_point_that_hangs_its_workers_ends_the_run_and_is_shown(int tries, string reason)
    {
        using var release = new ManualResetEventSlim();
        Probe probe = Probe.AtMarkedPoint(release.Wait);
        await using TestCluster cluster = await TestCluster.StartAsync(Offer, Offer);
        TimeSpan second = TimeSpan.FromSeconds(1);
        var options = new SwarmClusterOptions { Tries = tries, EvaluationTimeout = second / 2, WorkerTimeout = second };
        using Pso swarm = Runs.Start();

        // A cold process would not find its workers within so short a timeout.
        await cluster.Client.SwarmEvaluator("hangs")(new double[3], new double[1], CancellationToken.None);

        SwarmClusterException error = await Assert.ThrowsAsync<SwarmClusterException>(
            () => swarm.MinimizeAsync(cluster.Client.SwarmEvaluator("hangs", options), 8).WaitAsync(Runs.Patience));
        release.Set();
        await swarm.MinimizeAsync(cluster.Client.SwarmEvaluator("hangs"), 8).WaitAsync(Runs.Patience);

        Assert.Equal([Runs.MarkedPoint], error.Points);
        Assert.Contains(reason, error.Message);
        Assert.Contains($"hung for over 0.5 s at the point [{string.Join(", ", Runs.MarkedPoint)}]", error.Message);
        Assert.Equal(Runs.Expected, swarm.Outcome());

        void Offer(ISiloBuilder silo) => silo.AddSwarmObjective("hangs", probe);
    }
}
