using SwarmGen.Algorithms;
using SwarmGen.Tests.Contract;

namespace SwarmGen.Tests.Engine;

public sealed class WarmStartTests : ContractTests
{
    private static readonly SearchSpace Square = SearchSpace.Uniform(2, -10, 10);

    [Theory, MemberData(nameof(Algorithms))]
    public void Given_points_are_the_first_to_be_scored(string algorithm)
    {
        using SwarmOptimizer swarm = new Scenario(algorithm, Square, new()).Create();
        double[] positions = new double[swarm.BatchSize * 2];

        swarm.StartFrom([1, 2, 3, 40]);
        swarm.Ask(positions);

        Assert.Equal([1, 2, 3, 10], positions[..4]);
    }

    [Theory, MemberData(nameof(Algorithms))]
    public void A_frame_of_one_evaluation_does_not_lose_the_best(string algorithm)
    {
        using SwarmOptimizer swarm = new Scenario(algorithm, Square, new() { MaxGenerations = 20 }).Create();
        double best = swarm.Minimize(Bumps.At).Value;
        swarm.SetBudget(maxEvaluations: 1);

        for (int frame = 0; frame < 3; frame++)
        {
            swarm.Track();
            Assert.Equal(best, swarm.Minimize(Bumps.At).Value);
        }
    }

    [Fact]
    public void The_last_best_can_start_the_next_run()
    {
        using var swarm = new Pso(Square, new() { MaxGenerations = 20 });
        double best = swarm.Minimize(Bumps.At).Value;

        swarm.Reset(seed: 1);
        swarm.StartFrom(swarm.BestPosition);
        swarm.Step(Bumps.At);

        Assert.Equal(best, swarm.BestValue);
    }

    [Fact]
    public void A_new_run_shows_no_point_outside_its_box()
    {
        using var swarm = new Pso(Square, new() { MaxGenerations = 20 });
        swarm.Minimize(Bumps.At);

        swarm.SetBounds([2, 2], [3, 3]);
        swarm.Track();
        Assert.Equal([2, 2], swarm.BestPosition.ToArray());
        swarm.Minimize(_ => double.NaN);
        Assert.Equal([2.5, 2.5], swarm.BestPosition.ToArray());
    }

    [Fact]
    public void An_initial_range_that_new_bounds_leave_behind_gives_way_to_them()
    {
        using var swarm = new Pso(Square, new() { InitialSpace = SearchSpace.Uniform(2, 4, 5) });

        swarm.SetBounds([0, 0], [2, 4.5]);
        double[][] rows = [.. swarm.Positions().Chunk(2)];

        Assert.Contains(rows, row => row[0] < 1);
        Assert.All(rows, row => Assert.InRange(row[1], 4, 4.5));
    }

    [Fact]
    public void Wrong_starting_points_are_refused()
    {
        using var swarm = new Pso(Square, new() { Particles = 1 });

        Assert.Throws<ArgumentException>("points", () => swarm.StartFrom([1]));
        Assert.Throws<ArgumentException>("points", () => swarm.StartFrom([1, 2, 3, 4]));
        Assert.Throws<ArgumentException>("points", () => swarm.StartFrom([1, double.NaN]));
        swarm.Step(Bumps.At);
        Assert.Throws<InvalidOperationException>(() => swarm.StartFrom([1, 2]));
    }

    [Theory, MemberData(nameof(Algorithms))]
    public void Tracking_scores_the_old_best_again_and_follows_a_moved_optimum(string algorithm)
    {
        using SwarmOptimizer swarm = new Scenario(algorithm, Square, new() { MaxGenerations = 150 }).Create();
        double before = swarm.Minimize(x => x[0] * x[0] + x[1] * x[1]).Value;

        swarm.Track();
        swarm.Step(x => x[0] * x[0] + x[1] * x[1] + 5);
        Assert.InRange(swarm.BestValue, 5, before + 5);

        swarm.Track();
        Assert.InRange(swarm.Minimize(x => double.Hypot(x[0] - 0.3, x[1] + 0.2)).Value, 0, 0.05);
    }

    [Theory, MemberData(nameof(Algorithms))]
    public void New_bounds_hold_from_the_next_point_on(string algorithm)
    {
        using SwarmOptimizer swarm = new Scenario(algorithm, Square, new() { MaxGenerations = 20 }).Create();
        swarm.Step(Bumps.At);

        swarm.SetBounds([20, 5], [30, 6]);
        Assert.False(swarm.Step(Bumps.At));
        swarm.Track();
        RunResult result = swarm.Minimize(
            x => x[0] is >= 20 and <= 30 && x[1] is >= 5 and <= 6 ? x[0] : double.NegativeInfinity);

        Assert.InRange(result.Value, 20, 21);
    }

    [Fact]
    public void New_bounds_and_Reset_give_the_run_of_a_new_instance()
    {
        var scenario = Scenario.Of("Pso");
        using var swarm = new Pso(SearchSpace.Uniform(5, 7, 8), scenario.Options);
        swarm.Step(Bumps.At);

        swarm.SetBounds(scenario.Space.Lower, scenario.Space.Upper);
        swarm.Reset();
        swarm.Minimize(Bumps.At);

        Assert.Equal(scenario.Expected(), swarm.Outcome());
    }

    [Theory, MemberData(nameof(Algorithms))]
    public void Particles_start_in_the_initial_space(string algorithm)
    {
        var options = new SwarmOptions { InitialSpace = SearchSpace.Uniform(2, 5, 6) };
        using SwarmOptimizer swarm = new Scenario(algorithm, Square, options).Create();

        // A swarm that can grow has rows to spare, which are NaN.
        double[] positions = [.. swarm.Positions().TakeWhile(position => !double.IsNaN(position))];

        Assert.NotEmpty(positions);
        Assert.All(positions, position => Assert.InRange(position, 5, 6));
    }

    [Fact]
    public void A_hundred_thousand_warm_solves_allocate_nothing()
    {
        using var swarm = new Pso(Square, new() { Particles = 8, MaxGenerations = 3 });
        swarm.Prepare();

        Assert.Equal(0, Driving.BytesAllocatedBy(() =>
        {
            for (int frame = 0; frame < 100_000; frame++)
            {
                swarm.Track();
                swarm.Minimize(default(Bumps));
            }
        }));
    }
}
