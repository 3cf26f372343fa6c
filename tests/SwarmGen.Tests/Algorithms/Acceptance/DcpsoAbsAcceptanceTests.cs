using SwarmGen.Algorithms;
using SwarmGen.Objectives;

namespace SwarmGen.Tests.Algorithms.Acceptance;

/// <summary>The paper's budget, 10,000 evaluations a variable, against the results of a separate model.</summary>
[Trait("Category", "Acceptance")]
public sealed class DcpsoAbsAcceptanceTests
{
    private const string Whole = "DCPSO-ABS";

    [Theory]
    [InlineData(Whole, nameof(Sphere), 10, 1e-20)]
    [InlineData(Whole, nameof(Ackley), 10, 1e-10)]
    [InlineData(Whole, nameof(Rosenbrock), 10, 3)]
    [InlineData(Whole, nameof(Griewank), 10, 0.035)]
    [InlineData(Whole, nameof(Rastrigin), 10, 0.1)]
    [InlineData(Whole, nameof(Rastrigin), 30, 5)]
    [InlineData(Whole, nameof(Griewank), 30, 1e-6)]
    [InlineData(Whole, "f4", 10, 2000)]
    [InlineData(Whole, "f11", 10, 0.1)]
    [InlineData(Whole, "f12", 10, 14)]
    [InlineData(Whole, "f14", 10, 60)]
    [InlineData("CLPSO", nameof(Rastrigin), 10, 0.1)]
    [InlineData("CLPSO", "f14", 10, 5)]
    [InlineData("HPSO-TVAC", nameof(Sphere), 10, 1e-15)]
    [InlineData("HPSO-TVAC", nameof(Rastrigin), 10, 4)]
    public void The_error_is_below_its_bound(string algorithm, string function, int dimension, double bound) =>
        Assert.InRange(MedianError(algorithm, function, dimension), -1e-9, bound);

    [Theory]
    [InlineData("P only", nameof(Rastrigin), 0.1)]
    [InlineData("P only", "f11", 0.1)]
    [InlineData("P only", "f14", 60)]
    [InlineData("G only", nameof(Rastrigin), 0.1)]
    [InlineData("G only", "f11", 0.1)]
    [InlineData("G only", "f14", 60)]
    [InlineData("non-G only", "f4", 2000)]
    public void An_ablation_misses_the_bound(string ablation, string function, double bound) =>
        Assert.InRange(MedianError(ablation, function, 10), bound, double.MaxValue);

    [Theory]
    [InlineData(nameof(Rastrigin))]
    [InlineData(nameof(Rosenbrock))]
    public void The_G_twins_wait_a_sixth_of_the_run_and_make_about_a_third_of_the_moves(string function)
    {
        (IObjective objective, SearchSpace space, _) = Problem(function, 10);
        using var swarm = new DcpsoAbs(space, new() { MaxEvaluations = 100_000 });
        List<int> globalMoves = [];
        while (swarm.Step(objective))
        {
            globalMoves.Add(Enumerable.Range(0, 20).Count(swarm.InGlobalChannel));
        }

        Assert.InRange(globalMoves.FindIndex(moves => moves > 0) / 5000.0, 1.0 / 6, 0.18);
        Assert.InRange(globalMoves.Average() / 20, 0.25, 0.42);
    }

    // Twins that stopped on a wall stayed there in most runs, with errors in the hundreds.
    [Fact]
    public void No_run_sticks_to_a_wall_that_lies_near_the_optimum()
    {
        SearchSpace space = Sphere.Info.GetSpace(30);
        for (ulong seed = 1; seed <= 10; seed++)
        {
            using var swarm = new DcpsoAbs(space, new() { Seed = seed, MaxEvaluations = 300_000 });
            IObjective sphere = new Sphere().Shift(ObjectiveTransforms.RandomOffset(space, seed));

            Assert.InRange(swarm.Minimize(sphere).Value, 0, 1e-8);
        }
    }

    private static double MedianError(string algorithm, string function, int dimension)
    {
        (IObjective objective, SearchSpace space, double minimum) = Problem(function, dimension);
        var options = new SwarmOptions { MaxEvaluations = 10_000 * dimension };
        SwarmOptimizer swarm = algorithm switch
        {
            "P only" => new DcpsoAbs(space, options) { UseExemplars = false },
            "G only" => new DcpsoAbs(space, options) { Channels = DcpsoChannels.GlobalOnly },
            "non-G only" => new DcpsoAbs(space, options) { Channels = DcpsoChannels.NonGlobalOnly },
            "CLPSO" => new Clpso(space, options),
            "HPSO-TVAC" => new HpsoTvac(space, options),
            _ => new DcpsoAbs(space, options),
        };
        return Runs.Median(swarm, objective, ended => ended.BestValue - minimum);
    }

    /// <summary>A function of CEC 2013 by its number, or a classic one moved by a fifth of its upper bound.</summary>
    private static (IObjective Objective, SearchSpace Space, double Minimum) Problem(string name, int dimension)
    {
        if (int.TryParse(name.AsSpan(1), out int number))
        {
            CecFunction cec = Cec2013.Load(Repository.Suite("cec2013"), number, dimension);
            return (cec, cec.Space, cec.Minimum);
        }

        var classic = ClassicFunction.Find(name);
        double[] offset = [.. Enumerable.Repeat(0.2 * classic.Upper, dimension)];
        return (classic.Objective.Shift(offset), classic.GetSpace(dimension), classic.Minimum);
    }
}
