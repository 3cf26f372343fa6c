using SwarmGen.Algorithms;

namespace SwarmGen.Tests.Engine;

public sealed class ObservingTests
{
    private static readonly SearchSpace Square = SearchSpace.Uniform(2, -10, 10);

    [Fact]
    public void The_callback_sees_every_generation_and_can_stop_the_run()
    {
        List<SwarmStatus> seen = [];
        using var swarm = new Pso(Square, new()
        {
            OnGeneration = status =>
            {
                seen.Add(status);
                return status.Generation < 2;
            },
        });

        RunResult result = swarm.Minimize(Bumps.At);

        Assert.Equal(StopReason.Callback, result.StopReason);
        Assert.Equal([(0, 40), (1, 80), (2, 120)], seen.Select(status => (status.Generation, status.Evaluations)));
        Assert.Equal(result.Value, seen[^1].BestValue);
    }

    [Fact]
    public void Diversity_is_the_mean_distance_from_the_centre()
    {
        using var swarm = new Pso(Square, new() { Particles = 3 });
        swarm.StartFrom([4, 5, -2, -3, 1, 1]);
        swarm.Step(Bumps.At);

        Assert.Equal((5 + 5 + 0) / 3.0, swarm.GetStatus().Diversity);
    }

    [Fact]
    public void Progress_is_reported_at_a_bounded_rate_and_at_the_end()
    {
        var clock = new ManualClock();
        var progress = new Reports();
        using var swarm = new Pso(
            Square, new() { Particles = 10, MaxGenerations = 25, TimeProvider = clock, Progress = progress });

        swarm.Minimize(clock.Slow);

        Assert.Equal([0, 10, 20, 25], progress.Select(status => status.Generation));
    }

    [Fact]
    public void The_history_spans_the_whole_run_within_its_capacity()
    {
        using var swarm = new Pso(Square, new() { MaxGenerations = 100, HistoryCapacity = 5 });

        swarm.Minimize(Bumps.At);

        Assert.Equal([0, 32, 64, 96], swarm.History.ToArray().Select(status => status.Generation));
        swarm.Reset();
        Assert.True(swarm.History.IsEmpty);
    }

    [Fact]
    public void Each_sub_swarms_best_can_be_read()
    {
        using var swarm = new Pso(Square, new() { SubSwarms = 2, Particles = 2 });
        swarm.StartFrom([3, 0, 2, 1, 5, 2, 7, 3]);
        swarm.Step(x => x[0]);
        double[] best = new double[2];

        Assert.Equal(5, swarm.CopySubSwarmBest(1, best));
        Assert.Equal([5, 2], best);
        Assert.Throws<ArgumentOutOfRangeException>("subSwarm", () => swarm.CopySubSwarmBest(2, best));
    }

    private sealed class Reports : List<SwarmStatus>, IProgress<SwarmStatus>
    {
        public void Report(SwarmStatus value) => Add(value);
    }
}
