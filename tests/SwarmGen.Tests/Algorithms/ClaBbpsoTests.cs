using SwarmGen.Algorithms;
using SwarmGen.Objectives;

namespace SwarmGen.Tests.Algorithms;

public sealed class ClaBbpsoTests
{
    private static readonly SearchSpace Space = SearchSpace.Uniform(6, -5, 5);

    [Theory]
    [InlineData(1, new[] { 1 })]
    [InlineData(3, new[] { 3 })]
    [InlineData(6, new[] { 2, 2, 2 })]
    [InlineData(7, new[] { 2, 2, 3 })]
    public void A_cycle_moves_every_coordinate_set_by_set_or_all_at_once(int dimension, int[] sizes)
    {
        // On a flat objective the personal bests stay where the particles started.
        using var swarm = new ClaBbpso(SearchSpace.Uniform(dimension, -5, 5));
        swarm.Step(_ => 0);
        double[] bests = swarm.Positions();
        double[][] moves = [.. sizes.Select(_ => swarm.Step(_ => 0) ? swarm.Positions() : [])];

        int whole = 0;
        foreach (int[] coordinates in Enumerable.Range(0, bests.Length).Chunk(dimension))
        {
            int[][] sets = [.. moves.Select(move => coordinates.Where(i => move[i] != bests[i]).ToArray())];
            if (sets.Length > 1 && sets.All(set => set.Length == dimension))
            {
                whole++;
                continue;
            }

            Assert.Equal(sizes, sets.Select(set => set.Length));
            Assert.Equal(coordinates, sets.SelectMany(set => set).Order());
        }

        Assert.InRange(whole, sizes.Length > 1 ? 1 : 0, swarm.BatchSize / 2);
    }

    [Fact]
    public void The_shares_add_up_to_one_and_show_what_has_been_learnt()
    {
        using var swarm = new ClaBbpso(SearchSpace.Uniform(20, -5, 5), new() { MaxEvaluations = 20_000 });
        Assert.All(Shares(swarm), share => Assert.Equal(0.25, share));

        while (swarm.Step(default(Rastrigin)))
        {
            Assert.Equal(1, Shares(swarm).Sum(), 1e-12);
        }

        // A move of every coordinate at once seldom pays on a separable, rugged function.
        Assert.InRange(swarm.OperatorShare(ClaBbpsoOperator.Covariance), 0.01, 0.15);
        swarm.Reset(1);
        Assert.All(Shares(swarm), share => Assert.Equal(0.25, share));
        Assert.Throws<ArgumentOutOfRangeException>("kind", () => swarm.OperatorShare((ClaBbpsoOperator)4));
    }

    [Fact]
    public void Pure_chance_learns_nothing()
    {
        using var swarm = new ClaBbpso(Space, new() { MaxGenerations = 30 }) { PureChance = true };
        swarm.Minimize(default(Bumps));

        Assert.All(Shares(swarm), share => Assert.Equal(0.25, share));
    }

    [Theory]
    [InlineData(3, 0, 2, 0, 0.5)]
    [InlineData(-1, 0, -2, 0, 0.5)]
    [InlineData(2, 0, 2, 0, 0)]
    [InlineData(1, 6, 9, 2, 2)]
    [InlineData(double.NaN, 0, double.NaN, 0, 0)]
    [InlineData(double.NaN, 0, 1, 5, double.PositiveInfinity)]
    [InlineData(1, 0, double.NegativeInfinity, 0, double.PositiveInfinity)]
    public void A_gain_is_relative(double was, double wasBroken, double now, double broken, double gain) =>
        Assert.Equal(gain, LearningAutomata.Gain(new(was, wasBroken), new(now, broken)));

    [Theory]
    [InlineData(1e-200, 100)]
    [InlineData(1e300, 100)]
    [InlineData(1e300, 0)]
    public void The_units_do_not_matter_and_a_pinned_variable_does_no_harm(double unit, int limit)
    {
        var space = new SearchSpace([-unit, -unit, 0, -unit, -unit], [unit, unit, 0, unit, unit]);
        using var swarm = new ClaBbpso(space, new() { MaxEvaluations = 20_000 }) { FullCovarianceLimit = limit };

        // A narrow diagonal valley, which only a sound covariance follows.
        double value = swarm.Minimize(x =>
        {
            (double a, double b, double c, double d) = (x[0] / unit, x[1] / unit, x[3] / unit, x[4] / unit);
            return Math.Pow(a + b + c + d - 1, 2) + 1e6 * ((a - b) * (a - b) + (b - c) * (b - c) + (c - d) * (c - d));
        }).Value;

        Assert.InRange(value, 0, 1e-15);
    }

    [Fact]
    public void A_thousand_variables_fit_in_100_megabytes()
    {
        using var swarm = new ClaBbpso(SearchSpace.Uniform(1000, -5, 5));

        // Pooled memory may be reused, and so not counted, but a checkpoint holds all of the algorithm's state.
        Assert.InRange(Driving.BytesAllocatedBy(swarm.Prepare), 0, 100_000_000);
        Assert.InRange(swarm.Saved().Length, 10_000_000, 20_000_000);
    }

    [Fact]
    public void The_low_rank_form_gives_one_result_at_every_width()
    {
        string[] outcomes = [.. Twin.Widths.Select(lanes =>
        {
            var options = new SwarmOptions { MaxGenerations = 70, SubSwarms = 5, Particles = 3, Lanes = lanes };
            using var swarm = new ClaBbpso(Space, options) { FullCovarianceLimit = 0 };
            swarm.Minimize(default(Bumps));
            return swarm.Outcome();
        })];

        Assert.Single(outcomes.Distinct());
    }

    private static double[] Shares(ClaBbpso swarm) =>
        [.. Enum.GetValues<ClaBbpsoOperator>().Select(swarm.OperatorShare)];
}
