using SwarmGen.Algorithms;

namespace SwarmGen.Cluster.Tests;

/// <summary>Real processes, really killed.</summary>
public sealed class DeathTests
{
    public const int EvaluationsBeforePause = 29;

    [Fact]
    public async Task A_killed_worker_loses_nothing_and_its_point_counts_once()
    {
        using var killed = new ManualResetEventSlim();
        var other = new Probe(_ => killed.Wait());
        await using TestCluster cluster = await TestCluster.StartAsync(silo => silo.AddSwarmObjective("stalls", other));
        using var readings = new Readings("stalls");
        using Pso swarm = Runs.Start();

        Task<RunResult> run = swarm.MinimizeAsync(cluster.Client.SwarmEvaluator("stalls"), maxConcurrency: 8);
        using var worker = new Child("worker", $"{cluster.Port}");
        await worker.SaysAsync("scoring");
        worker.Kill();
        killed.Set();
        await run.WaitAsync(Runs.Patience);

        Assert.Equal(Runs.Expected, swarm.Outcome());
        Assert.Equal((60, 60, 1), (other.Calls, readings["evaluations"], readings["retries"]));
    }

    [Fact]
    public async Task A_killed_driver_goes_on_from_what_it_saved_in_mid_generation()
    {
        using var killed = new ManualResetEventSlim();
        Probe probe = null!;
        probe = new(_ => killed.Wait(probe.Calls == EvaluationsBeforePause ? Runs.Patience : TimeSpan.Zero));
        await using TestCluster cluster = await TestCluster.StartAsync(silo => silo.AddSwarmObjective("pauses", probe));
        string path = Path.GetTempFileName();
        using (var driver = new Child("driver", $"{cluster.Gateway}", path))
        {
            await driver.SaysAsync("saved");
        }

        killed.Set();
        using Pso swarm = Runs.Start();
        swarm.Load(new MemoryStream(File.ReadAllBytes(path)));
        File.Delete(path);
        using var readings = new Readings("pauses");
        await swarm.MinimizeAsync(cluster.Client.SwarmEvaluator("pauses"), maxConcurrency: 8).WaitAsync(Runs.Patience);

        Assert.Equal(Runs.Expected, swarm.Outcome());
        Assert.Equal(60 - EvaluationsBeforePause, readings["evaluations"]);
    }
}
