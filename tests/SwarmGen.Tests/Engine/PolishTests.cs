using SwarmGen.Algorithms;
using SwarmGen.Objectives;

namespace SwarmGen.Tests.Engine;

public sealed class PolishTests
{
    private static readonly SearchSpace Box = SearchSpace.Uniform(4, -5, 5);

    // The last dimension has only a limited memory of the curvature.
    [Theory]
    [InlineData(1, 2000)]
    [InlineData(6, 8000)]
    [InlineData(20, 40_000)]
    [InlineData(320, 40_000)]
    public void A_narrow_bowl_is_solved_on_and_off_the_walls_alike_at_every_width(int dimension, long budget)
    {
        var options = new SwarmOptions { Polish = true, RoundEvaluations = 400, MaxEvaluations = budget };
        string[] outcomes = [.. Twin.Widths.Select(lanes =>
        {
            using var swarm = new Pso(SearchSpace.Uniform(dimension, -1, 1), options with { Lanes = lanes });
            swarm.Prepare();
            Func<ReadOnlySpan<double>, double> bowl = Bowl;
            Assert.Equal(0, Driving.BytesAllocatedBy(() => swarm.Minimize(bowl)));
            Assert.All(swarm.BestPosition.ToArray(), (x, i) => Assert.Equal(Math.Clamp(Center(i), -1, 1), x, 1e-4));
            return swarm.Outcome();
        })];

        Assert.Single(outcomes.Distinct());

        static double Center(int i) => 1.001 - i % 5 * 0.5005;

        static double Bowl(ReadOnlySpan<double> x)
        {
            double sum = 0;
            for (int i = 0; i < x.Length; i++)
            {
                sum += (1 << (i % 3 * 5)) * (x[i] - Center(i)) * (x[i] - Center(i));
            }

            return sum;
        }
    }

    [Theory]
    [InlineData(20)]
    [InlineData(101)]
    public void A_descent_goes_through_checkpoints_unchanged(int dimension)
    {
        var options = new SwarmOptions { Polish = true, Particles = 7, RoundEvaluations = 20, MaxEvaluations = 400 };
        var scenario = new Contract.Scenario("Pso", SearchSpace.Uniform(dimension, -1, 1), options);
        SwarmOptimizer swarm = scenario.Create();
        for (int leg = 0; swarm.Step(default(Bumps)); leg++)
        {
            byte[] saved = swarm.Saved();
            swarm.Dispose();
            swarm = scenario.Create(_ => options with { Lanes = Twin.Widths[leg % 4] });
            swarm.Load(new MemoryStream(saved));
        }

        Assert.Equal(scenario.Expected(), swarm.Outcome());
        swarm.Dispose();
    }

    [Theory]
    [InlineData(StopReason.MaxEvaluations)]
    [InlineData(StopReason.MaxGenerations)]
    [InlineData(StopReason.TimeLimit)]
    public void The_polish_gets_the_last_quarter_of_any_limit(StopReason limit)
    {
        var clock = new ManualClock();
        using var swarm = new Pso(Box, new()
        {
            Polish = true,
            TimeProvider = clock,
            MaxEvaluations = limit == StopReason.MaxEvaluations ? 800 : null,
            MaxGenerations = limit == StopReason.MaxGenerations ? 19 : null,
            TimeLimit = limit == StopReason.TimeLimit ? TimeSpan.FromMilliseconds(801) : null,
        });

        // Cusps, which no polish finishes in 200 points.
        RunResult result = swarm.Minimize(x =>
        {
            clock.Advance(TimeSpan.FromMilliseconds(1));
            return Formulas.Sum(x, (i, value) => Math.Sqrt(Math.Abs(value - i / 3.0)));
        });

        Assert.Equal(limit, result.StopReason);
        Assert.InRange(result.Evaluations, 800, 801);
        Assert.True(result.Value < swarm.CopySubSwarmBest(0, new double[4]));
    }

    [Fact]
    public void A_step_is_one_generation_of_at_most_a_swarm_of_points_and_is_observed_once()
    {
        List<long> observed = [];
        using var swarm =
            new Pso(Box, new() { Polish = true, RoundEvaluations = 80, HistoryCapacity = 8, OnGeneration = Observe });
        long steps = 0;
        for (bool running = true; running; steps++)
        {
            long before = swarm.Result.Evaluations;
            running = swarm.Step(new Rosenbrock());
            Assert.InRange(swarm.Result.Evaluations - before, 1, 40);
            Assert.Equal(steps, swarm.Result.Generations);
        }

        Assert.Equal(StopReason.Converged, swarm.Result.StopReason);
        Assert.Equal(Enumerable.Range(0, (int)steps).Select(step => (long)step), observed);

        bool Observe(SwarmStatus status)
        {
            observed.Add(status.Generation);
            return true;
        }
    }

    [Fact]
    public void A_stalled_swarm_is_polished_before_the_run_ends()
    {
        using var plain = new Pso(Box, new() { StallGenerations = 2 });
        using var polished = new Pso(Box, new() { StallGenerations = 2, Polish = true });

        Assert.InRange(plain.Minimize(new Sphere()).Value, 1e-6, 100);
        Assert.InRange(polished.Minimize(new Sphere()).Value, 0, 1e-30);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_stall_ends_a_run_that_nothing_improves(bool restarts)
    {
        using var swarm = new Pso(
            Box, new() { StallGenerations = 30, Polish = true, Restarts = restarts, TimeLimit = TimeSpan.FromDays(1) });

        Assert.Equal(StopReason.Stalled, swarm.Minimize(_ => 1).StopReason);
    }

    [Fact]
    public void Extreme_boxes_are_never_left()
    {
        (double Lower, double Upper)[] boxes =
            [(1, 1), (-8e307, 8e307), (1.7e308, double.MaxValue), (0, double.Epsilon), (-1e-300, 1e-300)];

        Assert.All(boxes, box =>
        {
            Solution best = Swarm.Minimize(
                x => x.ContainsAnyExceptInRange(box.Lower, box.Upper) ? double.NegativeInfinity : x[0] / 4,
                SearchSpace.Uniform(2, box.Lower, box.Upper),
                new() { MaxEvaluations = 8000 });

            Assert.Equal(box.Lower / 4, best.Value, 1e-9 * (box.Upper - box.Lower));
        });
    }

    [Fact]
    public void A_wide_integer_range_is_polished_too()
    {
        var space = new SearchSpace(Variable.Integer(0, 1e9), Variable.Integer(-1e9, 0));
        using var swarm = new Pso(space, new() { Polish = true, RoundEvaluations = 200 });

        swarm.Minimize(x => double.Hypot(x[0] - 123_456_789, x[1] + 42));

        Assert.Equal([123_456_789, -42], swarm.BestPosition);
    }
}
