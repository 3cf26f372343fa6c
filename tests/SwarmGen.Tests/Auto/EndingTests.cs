using SwarmGen.Algorithms;
using static SwarmGen.Tests.Support.Formulas;

namespace SwarmGen.Tests.Auto;

public sealed class EndingTests
{
    private static readonly SearchSpace Square = SearchSpace.Uniform(2, -5, 9);

    [Theory]
    [InlineData(2)]
    [InlineData(5)]
    [InlineData(10)]
    public void A_smooth_bowl_or_valley_takes_under_a_tenth_of_the_budget(int dimension)
    {
        Func<ReadOnlySpan<double>, double>[] functions =
            [Valley, Trough, x => Sum(x, (i, v) => Math.Pow(v - i / 3.0, 4))];

        Assert.All(functions, function =>
        {
            Solution best = Swarm.Minimize(function, SearchSpace.Uniform(dimension, -5, 9));

            Assert.Equal(StopReason.Converged, best.StopReason);
            Assert.InRange(best.Evaluations, 1, 2000 * dimension);
            Assert.InRange(best.Value, 0, 1e-16);
        });
    }

    // The well lies below the bowl's bottom over a three-hundredth of the box, and few descents fall into it.
    [Fact]
    public void A_narrow_well_beside_a_wide_bowl_is_found_before_the_run_ends() =>
        Assert.All(Enumerable.Range(0, 10), seed => Assert.InRange(
            Swarm.Minimize(
                x => 0.01 * (x[0] * x[0] + x[1] * x[1])
                    - 2 * Math.Exp(-13 * (Formulas.Square(x[0] - 3) + Formulas.Square(x[1] + 2))),
                Square,
                new() { Seed = (ulong)seed }).Value,
            -2,
            -1.8));

    [Fact]
    public void A_limit_is_the_users_to_spend()
    {
        Assert.Equal(30_001, Swarm.Minimize(Valley, Square, new() { MaxEvaluations = 30_001 }).Evaluations);
        Assert.Equal(
            StopReason.MaxGenerations, Swarm.Minimize(Valley, Square, new() { MaxGenerations = 900 }).StopReason);
        Assert.Equal(40_000, Swarm.Minimize(Valley, Square, new() { Target = -1 }).Evaluations);
        Assert.Equal(StopReason.Stalled, Swarm.Minimize(Valley, Square, new() { StallGenerations = 200 }).StopReason);
    }

    [Fact]
    public void A_time_limit_alone_is_shared_out_by_the_clock()
    {
        var clock = new ManualClock();

        Solution best = Swarm.Minimize(
            clock.Slow, Square, new() { TimeLimit = TimeSpan.FromSeconds(25), TimeProvider = clock });

        Assert.Equal((StopReason.TimeLimit, 25_000), (best.StopReason, best.Evaluations));
    }

    [Fact]
    public void A_run_that_has_converged_goes_on_under_a_limit()
    {
        using var swarm = new AutoSwarm(Square);
        Assert.Equal(StopReason.Converged, swarm.Minimize(Valley).StopReason);

        swarm.SetBudget(maxEvaluations: 9000);

        Assert.Equal(StopReason.MaxEvaluations, swarm.Minimize(Valley).StopReason);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(double.NaN)]
    public void Searches_that_all_lie_on_one_plateau_do_not_agree(double value) =>
        Assert.Equal(StopReason.MaxEvaluations, Swarm.Minimize(_ => value, Square).StopReason);

    [Fact]
    public void Searches_that_are_all_infeasible_do_not_agree()
    {
        Solution best = Swarm.Minimize(Valley, Square, new() { Constraints = [Constraint.Inequality(x => 10 - x[0])] });

        Assert.Equal((StopReason.MaxEvaluations, 1), (best.StopReason, best.Violation));
    }

    [Fact]
    public void A_guess_is_scored_first_and_searched_around()
    {
        List<double> asked = [];

        Solution best = Swarm.Minimize(Well, Square, new() { Guess = [7.004, -3.003], MaxEvaluations = 200 });

        Assert.Equal([7.004, -3.003], asked[..2]);
        Assert.Equal(-1, best.Value, 1e-9);

        double Well(ReadOnlySpan<double> x)
        {
            asked.AddRange(x);
            return -Math.Exp(-1e4 * (Formulas.Square(x[0] - 7) + Formulas.Square(x[1] + 3)));
        }
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_one_call_has_the_bits_of_a_swarm_that_goes_through_checkpoints(bool isConstrained)
    {
        var options = new SwarmOptions { Seed = 5, MaxEvaluations = 9000 };
        options = isConstrained ? options with { Constraints = [Constraint.Equality(x => x[0] * x[1] - 1)] } : options;
        using var first = new AutoSwarm(Square, options);
        using var second = new AutoSwarm(Square, options with { Lanes = 1 });
        (AutoSwarm running, AutoSwarm idle) = (first, second);

        while (running.Step(default(Bumps)))
        {
            idle.Load(new MemoryStream(running.Saved()));
            (running, idle) = (idle, running);
        }

        Solution best = Swarm.Minimize(default(Bumps), Square, options);
        Assert.Equal([best.Value, .. best.Position], (double[])[running.BestValue, .. running.BestPosition]);
    }
}
