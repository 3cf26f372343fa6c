using SwarmGen.Algorithms;
using SwarmGen.Objectives;

namespace SwarmGen.Tests.Algorithms.Acceptance;

/// <summary>The paper's setup, 30 variables and 2,000 generations, against the results of a separate model.</summary>
[Trait("Category", "Acceptance")]
public sealed class McppsoAcceptanceTests
{
    private static readonly SwarmOptions Options = new() { MaxGenerations = 2000 };
    private static readonly SearchSpace SphereSpace = Sphere.Info.GetSpace(30);

    [Theory]
    [InlineData(6, nameof(Sphere), 1e-8)]
    [InlineData(6, nameof(Schwefel12), 500)]
    [InlineData(6, nameof(Ackley), 1e-4)]
    [InlineData(30, nameof(Sphere), 1e-50)]
    [InlineData(30, nameof(Schwefel12), 1e-3)]
    public void Mcppso_reaches_its_bound(int particles, string name, double bound)
    {
        var function = ClassicFunction.Find(name);
        var swarm = new Mcppso(function.GetSpace(30), Options with { Particles = particles });

        Assert.InRange(Runs.Median(swarm, function.Objective), 0, bound);
    }

    [Fact]
    public void Ppsa_stalls_at_the_floor_that_its_perturbation_sets() =>
        Assert.InRange(Runs.Median(new Ppsa(SphereSpace, Options), new Sphere()), 1e-6, 1e-4);

    [Fact]
    public void The_plain_swarm_converges_too_early()
    {
        var swarm = new Ppsa(SphereSpace, Options) { WideSigma = 0, NarrowSigma = 0 };

        Assert.InRange(Runs.Median(swarm, new Sphere()), 1e-3, double.MaxValue);
    }
}
