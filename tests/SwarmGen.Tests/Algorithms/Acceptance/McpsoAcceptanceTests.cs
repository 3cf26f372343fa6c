using SwarmGen.Algorithms;
using SwarmGen.Objectives;

namespace SwarmGen.Tests.Algorithms.Acceptance;

/// <summary>The paper's off-centre starts and 1,000 generations, in 10 variables, against a separate model.</summary>
[Trait("Category", "Acceptance")]
public sealed class McpsoAcceptanceTests
{
    private static readonly SearchSpace SphereSpace = SearchSpace.Uniform(10, -100, 100);
    private static readonly SwarmOptions SphereOptions = StartingIn(50, 100);

    [Theory]
    [InlineData(nameof(Sphere), 100, 50, 100, 1e-35)]
    [InlineData(nameof(Schwefel222), 10, 5, 10, 1e-15)]
    [InlineData(nameof(Rosenbrock), 100, 15, 30, 10)]
    [InlineData(nameof(Rastrigin), 5.12, 2.56, 5.12, 10)]
    [InlineData(nameof(Griewank), 600, 300, 600, 0.1)]
    public void Both_versions_reach_the_bound(
        string name, double wall, double startLower, double startUpper, double bound)
    {
        IObjective objective = ClassicFunction.Find(name).Objective;
        var space = SearchSpace.Uniform(10, -wall, wall);

        Assert.InRange(Runs.Median(new McpsoCom(space, StartingIn(startLower, startUpper)), objective), 0, bound);
        Assert.InRange(Runs.Median(new McpsoCol(space, StartingIn(startLower, startUpper)), objective), 0, bound);
    }

    [Fact]
    public void The_competitive_master_converges() =>
        Assert.InRange(MastersMedian(new McpsoCom(SphereSpace, SphereOptions)), 0, 1e-32);

    [Fact]
    public void The_collaborative_master_does_not_converge() =>
        Assert.InRange(MastersMedian(new McpsoCol(SphereSpace, SphereOptions)), 1, 5000);

    [Fact]
    public void The_collaborative_master_converges_with_weaker_pulls()
    {
        var swarm = new McpsoCol(SphereSpace, SphereOptions)
        {
            Master = InertiaRule.Falling with { Cognitive = 1.367, Social = 1.367 },
            Cooperative = 1.367,
        };

        Assert.InRange(MastersMedian(swarm), 0, 1e-32);
    }

    [Fact]
    public void Each_kind_of_slave_converges_alone()
    {
        Assert.InRange(Alone(InertiaRule.Falling), 0, 1e-22);
        Assert.InRange(Alone(InertiaRule.Constricted), 0, 1e-45);
        Assert.InRange(Alone(InertiaRule.Random), 0, 1e-33);

        static double Alone(InertiaRule rule) =>
            Runs.Median(new InertiaPso(SphereSpace, SphereOptions) { Rule = rule }, new Sphere());
    }

    private static SwarmOptions StartingIn(double lower, double upper) =>
        new() { MaxGenerations = 1000, InitialSpace = SearchSpace.Uniform(10, lower, upper) };

    private static double MastersMedian(McpsoBase swarm) =>
        Runs.Median(swarm, new Sphere(), ended => ended.CopySubSwarmBest(0, new double[10]));
}
