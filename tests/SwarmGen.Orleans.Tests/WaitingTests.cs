using SwarmGen.Algorithms;

namespace SwarmGen.Cluster.Tests;

public sealed class WaitingTests
{
    [Fact]
    public async Task Points_go_to_whichever_worker_is_free_while_one_evaluation_outlasts_the_response_timeout()
    {
        using var release = new ManualResetEventSlim();
        var slow = new Probe(_ => release.Wait());
        var quick = new Probe();
        await using TestCluster cluster = await TestCluster.StartAsync(silo => silo.AddSwarmObjective("long", slow));
        using var readings = new Readings("long");
        using Pso swarm = Runs.Start();

        Task<RunResult> run = swarm.MinimizeAsync(cluster.Client.SwarmEvaluator("long"), maxConcurrency: 8);
        await Task.Delay(TimeSpan.FromSeconds(5));
        await cluster.JoinAsync(silo => silo.AddSwarmObjective("long", quick));
        await Runs.UntilAsync(() => quick.Calls == 11);
        release.Set();
        await run.WaitAsync(Runs.Patience);

        Assert.Equal(Runs.Expected, swarm.Outcome());
        Assert.Equal((60, 0), (slow.Calls + quick.Calls, readings["retries"]));
    }

    [Fact]
    public async Task A_run_waits_for_its_first_worker_but_not_for_ever()
    {
        await using TestCluster cluster = await TestCluster.StartAsync(_ => { });
        using Pso swarm = Runs.Start();
        var hasty = new SwarmClusterOptions { WorkerTimeout = TimeSpan.FromSeconds(0.5) };

        SwarmClusterException error = await Assert.ThrowsAsync<SwarmClusterException>(
            () => swarm.MinimizeAsync(cluster.Client.SwarmEvaluator("late", hasty)));
        Task<RunResult> run = swarm.MinimizeAsync(cluster.Client.SwarmEvaluator("late"));
        await cluster.JoinAsync(silo => silo.AddSwarmObjective("late", Runs.Bowl));
        await run.WaitAsync(Runs.Patience);

        Assert.Equal("No worker has been able to score \"late\" for 0.5 s.", error.Message);
        Assert.Equal(Runs.Expected, swarm.Outcome());
    }
}
