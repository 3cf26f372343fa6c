using SwarmGen.Algorithms;
using SwarmGen.Objectives;

namespace SwarmGen.Tests.Objectives;

/// <summary>The objectives as a swarm meets them.</summary>
public sealed partial class SearchTests
{
    [Fact]
    public void A_swarm_finds_a_constrained_optimum_where_the_transforms_put_it()
    {
        IObjective moved = new OutsideWall().Rotate(new Rotation(2, [0, -1, 1, 0])).Shift([3, 4]).Bias(10);
        using var swarm = new Pso(SearchSpace.Uniform(2, -10, 10), new SwarmOptions { MaxEvaluations = 20_000 });

        // (3, 3) shifts to (0, -1), which turns to (1, 0).
        Assert.Equal(11, swarm.Minimize(moved).Value, 1e-6);
        Assert.Equal([3, 3], swarm.BestPosition.ToArray(), (left, right) => Math.Abs(left - right) < 1e-3);
    }

    [Fact]
    public void A_swarm_gains_nothing_from_sharing_its_seed_with_the_problem()
    {
        CecFunction sphere = Cec2013.Synthesize(1, 30, seed: 0);
        using var swarm = new Pso(sphere.Space, new SwarmOptions { Seed = 0 });

        swarm.Step(sphere);

        Assert.True(swarm.BestValue - sphere.Minimum > 20_000);
    }

    /// <summary>The sphere, whose least feasible point is (1, 0).</summary>
    [Objective]
    private readonly partial struct OutsideWall
    {
        public double Evaluate(ReadOnlySpan<double> x) => x[0] * x[0] + x[1] * x[1];

        [Constraint]
        public static double Wall(ReadOnlySpan<double> x) => 1 - x[0];
    }
}
