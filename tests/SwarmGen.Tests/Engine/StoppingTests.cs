using SwarmGen.Algorithms;

namespace SwarmGen.Tests.Engine;

public sealed class StoppingTests
{
    private static readonly SearchSpace Cube = SearchSpace.Uniform(3, -2, 2);

    [Theory]
    [InlineData(null, null, 30_000, 749, StopReason.MaxEvaluations)]
    [InlineData(1L, null, 1, 0, StopReason.MaxEvaluations)]
    [InlineData(101L, 9L, 101, 2, StopReason.MaxEvaluations)]
    [InlineData(null, 0L, 40, 0, StopReason.MaxGenerations)]
    [InlineData(1000L, 9L, 400, 9, StopReason.MaxGenerations)]
    public void Counts_end_a_run_exactly(
        long? maxEvaluations, long? maxGenerations, long evaluations, long generations, StopReason reason)
    {
        using var swarm = new Pso(Cube, new() { MaxEvaluations = maxEvaluations, MaxGenerations = maxGenerations });

        RunResult result = swarm.Minimize(default(Bumps));

        Assert.Equal((evaluations, generations, reason), (result.Evaluations, result.Generations, result.StopReason));
    }

    [Fact]
    public void A_solution_prints_its_value_its_point_and_its_end()
    {
        Solution best = Swarm.Minimize(x => x[0] + x[1], new([0.5, 2], [0.5, 2]), new() { MaxEvaluations = 1 });

        Assert.Equal("2.5 at (0.5, 2); 1 evaluations, MaxEvaluations", best.ToString());
    }

    [Fact]
    public void A_target_ends_the_run_in_the_generation_that_reaches_it()
    {
        using var swarm = new Pso(Cube, new() { Target = 1e-3, HistoryCapacity = 1000 });

        Assert.Equal(StopReason.Target, swarm.Minimize(default(Bumps)).StopReason);
        Assert.True(swarm.History[^1].BestValue <= 1e-3 && swarm.History[^2].BestValue > 1e-3);
    }

    [Fact]
    public void A_stall_counts_from_the_last_gain()
    {
        using var swarm = new Pso(Cube, new() { StallGenerations = 5 });
        int calls = 0;

        RunResult result = swarm.Minimize(_ => ++calls == 130 ? -1 : 0);

        Assert.Equal((StopReason.Stalled, 3 + 5L), (result.StopReason, result.Generations));
    }

    [Fact]
    public void The_time_limit_is_checked_between_evaluations()
    {
        var clock = new ManualClock();
        using var swarm = new Pso(Cube, new() { TimeLimit = TimeSpan.FromMilliseconds(55), TimeProvider = clock });

        RunResult result = swarm.Minimize(clock.Slow);

        Assert.Equal((StopReason.TimeLimit, 55L), (result.StopReason, result.Evaluations));
        Assert.Equal(Bumps.At(swarm.BestPosition), result.Value);
    }

    [Fact]
    public void Time_between_slices_is_not_charged()
    {
        var clock = new ManualClock();
        using var swarm = new Pso(Cube, new() { TimeLimit = TimeSpan.FromMilliseconds(25), TimeProvider = clock });
        List<(StopReason, long)> slices = [];
        for (int i = 0; i < 3; i++)
        {
            RunResult result = swarm.MinimizeFor(clock.Slow, TimeSpan.FromMilliseconds(10));
            slices.Add((result.StopReason, result.Evaluations));
            Assert.Equal(Bumps.At(swarm.BestPosition), swarm.BestValue);
            clock.Advance(TimeSpan.FromHours(1));
        }

        Assert.Equal([(StopReason.Paused, 10), (StopReason.Paused, 20), (StopReason.TimeLimit, 25)], slices);
    }

    [Fact]
    public void The_longest_limits_do_not_overflow()
    {
        using var swarm = new Pso(
            Cube, new() { TimeLimit = TimeSpan.MaxValue - TimeSpan.FromTicks(1), MaxGenerations = 3 });

        Assert.Equal(StopReason.MaxGenerations, swarm.MinimizeFor(Bumps.At, TimeSpan.MaxValue).StopReason);
    }

    [Fact]
    public void Cancelling_pauses_the_run_at_the_next_evaluation()
    {
        var scenario = Contract.Scenario.Of("Pso");
        using SwarmOptimizer swarm = scenario.Create();
        using var source = new CancellationTokenSource();
        List<double> seen = [];

        RunResult result = swarm.Minimize(
            x =>
            {
                seen.Add(Bumps.At(x));
                if (seen.Count == 57)
                {
                    source.Cancel();
                }

                return seen[^1];
            },
            source.Token);

        Assert.Equal((StopReason.Cancelled, 57L, seen.Min()), (result.StopReason, result.Evaluations, result.Value));
        Assert.Equal(result, swarm.Minimize(Bumps.At, source.Token));
        swarm.Minimize(Bumps.At);
        Assert.Equal(scenario.Expected(), swarm.Outcome());
    }

    [Fact]
    public void A_larger_budget_lets_a_finished_run_go_on()
    {
        using var swarm = new Pso(Cube, new() { MaxGenerations = 5 });
        using var unbroken = new Pso(Cube, new() { MaxGenerations = 9 });
        swarm.Minimize(Bumps.At);
        unbroken.Minimize(Bumps.At);

        swarm.SetBudget(maxGenerations: 9);
        swarm.Minimize(Bumps.At);

        Assert.Equal(unbroken.Outcome(), swarm.Outcome());
    }

    [Fact]
    public void An_optimum_on_the_wall_is_reached()
    {
        using var swarm = new Pso(Cube);

        Assert.Equal(-6, swarm.Minimize(x => x[0] - x[1] + x[2]).Value, 1e-12);
    }
}
