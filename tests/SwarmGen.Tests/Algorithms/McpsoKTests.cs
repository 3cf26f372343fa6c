using System.Runtime.CompilerServices;
using SwarmGen.Algorithms;

namespace SwarmGen.Tests.Algorithms;

public sealed class McpsoKTests
{
    private static readonly SearchSpace Space = SearchSpace.Uniform(5, 0, 24);

    [Fact]
    public void A_sub_swarm_starts_with_one_particle_in_each_slice_of_every_variable()
    {
        using var swarm = new McpsoK(Space);

        Assert.All(SubSwarms(swarm), points => Assert.All(Enumerable.Range(0, Space.Dimension), d =>
            Assert.Equal(Enumerable.Range(0, 24), points.Select(x => (int)x[d]).Order())));
    }

    [Fact]
    public void The_variable_that_matters_gets_the_greatest_weight()
    {
        using var swarm = new McpsoK(Space, new() { MaxGenerations = 1 });
        swarm.Minimize(x => x[0]);
        double[] weights = [.. Enumerable.Range(0, Space.Dimension).Select(SensitivityOf(swarm).Weight)];

        Assert.True(weights[0] > 2 * weights[1..].Max());
        Assert.Equal(1, weights.Sum(), 1e-12);
    }

    [Theory]
    [InlineData(McpsoKPartition.Adjacent, new[] { 0, 6, 6, 12, 12, 18, 18, 24.0 })]
    [InlineData(McpsoKPartition.Overlapping, new[] { 0, 6.75, 5.25, 12.75, 11.25, 18.75, 17.25, 24 })]
    [InlineData(McpsoKPartition.Gapped, new[] { 0, 5.25, 6.75, 11.25, 12.75, 17.25, 18.75, 24 })]
    public void Cells_touch_overlap_or_leave_gaps(McpsoKPartition partition, double[] edges)
    {
        using var swarm = new McpsoK(Space, new() { MaxGenerations = 1 }) { Partition = partition };
        swarm.Minimize(x => x[0]);

        var cells = SubSwarms(swarm).Select(points => points.Select(x => x[0])).OrderBy(cell => cell.Min());
        Assert.All(cells.Zip(edges.Chunk(2)), pair =>
        {
            (double low, double high) = (pair.Second[0], pair.Second[1]);
            Assert.Equal(Enumerable.Range(0, 24), pair.First.Select(x => (int)(24 * (x - low) / (high - low))).Order());
        });
    }

    [Theory]
    [InlineData(new[] { 1.0, 2, 3 }, false)]
    [InlineData(new[] { 7.0, 7, 7 }, false)]
    [InlineData(new[] { double.NegativeInfinity, double.PositiveInfinity, double.NaN }, false)]
    [InlineData(new[] { 3.0, 2, 1 }, true)]
    public void The_forces_on_three_particles_are_those_worked_by_hand(double[] values, bool constrained)
    {
        double[] positions = [0, 1, 5];
        Constraint[] constraints = constrained ? [Constraint.Inequality(x => x[0])] : [];
        var options = new SwarmOptions { SubSwarms = 1, Particles = 3, Constraints = constraints };
        using var swarm = new McpsoK(SearchSpace.Uniform(1, -10, 10), options);
        swarm.StartFrom(positions);
        swarm.Step(x => values[Array.IndexOf(positions, x[0])]);

        ParticleField forces = ForcesIn(swarm);

        Assert.Equal(-0.117778, forces[0, 0], 1e-6);
        Assert.Equal(0.219444, forces[1, 0], 1e-6);
        Assert.Equal(-0.085556, forces[2, 0], 1e-6);
    }

    [Fact]
    public void A_collapsed_swarm_feels_no_force()
    {
        using var swarm = new McpsoK(SearchSpace.Uniform(1, -10, 10), new() { SubSwarms = 1, Particles = 3 });
        swarm.StartFrom([2, 2, 2]);
        swarm.Step(_ => 0);

        ParticleField forces = ForcesIn(swarm);

        Assert.All([0, 1, 2], particle => Assert.Equal(0, forces[particle, 0]));
    }

    [Theory]
    [InlineData(null, 39, new[] { 0, 1, 4, 8, 12, 16, 20, 24, 28, 32, 36 })]
    [InlineData(null, 7, new[] { 0, 1, 3, 6 })]
    [InlineData(15, 39, new[] { 0, 1, 15, 30 })]
    public void Every_epoch_starts_with_a_generation_that_borrows_nothing(int? period, int moves, int[] restarts)
    {
        // At this tolerance, whatever may be borrowed is.
        var options = new SwarmOptions { MaxGenerations = moves };
        using var swarm = new McpsoK(Space, options) { ExchangePeriod = period, Tolerance = 1e9 };
        List<int> evaluated = [];
        swarm.Minimize(x =>
        {
            evaluated.Add((int)swarm.Result.Generations);
            return Bumps.At(x);
        });

        Assert.Equal(restarts.SelectMany(generation => Enumerable.Repeat(generation, swarm.BatchSize)), evaluated);
    }

    [Fact]
    public void Sub_swarms_that_share_tiles_give_one_result_at_every_width()
    {
        string[] outcomes = [.. Twin.Widths.Select(lanes =>
        {
            var options = new SwarmOptions { MaxGenerations = 60, SubSwarms = 3, Particles = 7, Lanes = lanes };
            using var swarm = new McpsoK(SearchSpace.Uniform(37, -5, 5), options) { Records = 9, Tolerance = 0.02 };
            Assert.InRange(swarm.Minimize(default(Bumps)).Evaluations, 300, 1200);
            return swarm.Outcome();
        })];

        Assert.Single(outcomes.Distinct());
    }

    private static double[][][] SubSwarms(McpsoK swarm) => [.. swarm.Positions().Chunk(swarm.Dimension).Chunk(24)];

    private static ParticleField ForcesIn(McpsoK swarm)
    {
        ForcesOf(swarm).Compute(StateOf(swarm), swarm.ParticleForce, swarm.ParticleRepulsionRadius);
        return ForcesOf(swarm).Accelerations;
    }

    [UnsafeAccessor(UnsafeAccessorKind.Method, Name = "get_State")]
    private static extern SwarmState StateOf(SwarmOptimizer swarm);

    [UnsafeAccessor(UnsafeAccessorKind.Field, Name = "_forces")]
    private static extern ref ParticleForces ForcesOf(McpsoK swarm);

    [UnsafeAccessor(UnsafeAccessorKind.Field, Name = "_sensitivity")]
    private static extern ref Sensitivity SensitivityOf(McpsoK swarm);
}
