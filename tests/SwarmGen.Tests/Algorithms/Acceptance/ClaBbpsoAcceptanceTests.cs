using SwarmGen.Algorithms;
using SwarmGen.Objectives;

namespace SwarmGen.Tests.Algorithms.Acceptance;

/// <summary>The paper's functions, shift and budget, against the results of a separate model.</summary>
[Trait("Category", "Acceptance")]
public sealed class ClaBbpsoAcceptanceTests
{
    private static readonly SwarmOptions Budget = new() { MaxEvaluations = 100_000 };

    [Theory]
    [InlineData(nameof(Schwefel226), 500, 1e-6)]
    [InlineData(nameof(Rastrigin), 5.12, 1e-6)]
    [InlineData(nameof(Ackley), 32, 1e-11)]
    [InlineData(nameof(Griewank), 600, 1e-10)]
    [InlineData(nameof(Sphere), 100, 1e-26)]
    [InlineData(nameof(Schwefel12), 100, 2e-5)]
    [InlineData(nameof(Rosenbrock), 100, 25)]
    public void The_classic_functions_are_solved(string name, double bound, double limit) =>
        Assert.InRange(Runs.Median(new ClaBbpso(Box(bound), Budget), Shifted(name, bound)), -1e-9, limit);

    [Fact]
    public void Rotated_Rastrigin_is_searched_as_well_as_the_model_does()
    {
        IObjective rotated = new Rastrigin().Rotate(Rotation.Random(30, seed: 1)).Shift(Offset(5.12, 30));

        Assert.InRange(Runs.Median(new ClaBbpso(Box(5.12), Budget), rotated), 0, 65);
    }

    [Fact]
    public void Negative_values_do_not_turn_the_reward_around()
    {
        IObjective lowered = Shifted(nameof(Schwefel12), 100).Bias(-1000);

        Assert.InRange(Runs.Median(new ClaBbpso(Box(100), Budget), lowered, run => run.BestValue + 1000), 0, 1e-4);
    }

    [Theory]
    [InlineData(true, 100, 2e-5, 2e-2)]
    [InlineData(false, 0, 0, 2e-5)]
    public void Pure_chance_falls_behind_and_low_rank_does_not(bool chance, int limit, double least, double most)
    {
        var swarm = new ClaBbpso(Box(100), Budget) { PureChance = chance, FullCovarianceLimit = limit };

        Assert.InRange(Runs.Median(swarm, Shifted(nameof(Schwefel12), 100)), least, most);
    }

    [Theory]
    [InlineData(2)]
    [InlineData(4)]
    public void Rotated_ill_conditioned_functions_of_CEC_2013_are_solved(int number)
    {
        CecFunction function = Cec2013.Load(Repository.Suite("cec2013"), number, 10);
        var swarm = new ClaBbpso(function.Space, Budget);

        Assert.InRange(Runs.Median(swarm, function, run => run.BestValue - function.Minimum), 0, 1e-4);
    }

    [Theory]
    [InlineData(1, 2000)]
    [InlineData(3, 30_000)]
    public void Few_variables_need_few_evaluations(int dimension, int evaluations)
    {
        var swarm = new ClaBbpso(SearchSpace.Uniform(dimension, -100, 100), new() { MaxEvaluations = evaluations });

        Assert.InRange(Runs.Median(swarm, new Sphere().Shift(Offset(100, dimension))), 0, 1e-12);
    }

    [Theory]
    [InlineData(nameof(Sphere), 100, 0, 1e-20)]
    [InlineData(nameof(Rastrigin), 5.12, 20, 90)]
    public void Bare_bones_solves_a_bowl_but_not_ripples(string name, double bound, double least, double most) =>
        Assert.InRange(Runs.Median(new BareBonesPso(Box(bound), Budget), Shifted(name, bound)), least, most);

    private static SearchSpace Box(double bound) => SearchSpace.Uniform(30, -bound, bound);

    private static double[] Offset(double bound, int dimension) => [.. Enumerable.Repeat(0.2 * bound, dimension)];

    // The optimum of Schwefel 2.26 is near a wall already, so the paper leaves it there.
    private static IObjective Shifted(string name, double bound) =>
        ClassicFunction.Find(name).Objective.Shift(Offset(name == nameof(Schwefel226) ? 0 : bound, 30));
}
