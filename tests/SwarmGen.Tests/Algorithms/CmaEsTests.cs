using SwarmGen.Algorithms;
using SwarmGen.Objectives;
using SwarmGen.Tests.Algorithms.Acceptance;
using static SwarmGen.Tests.Support.Formulas;

namespace SwarmGen.Tests.Algorithms;

public sealed class CmaEsTests
{
    // pycma 4.4's evaluations to 1e-8, from a step of a fifth of the box.
    [Theory]
    [InlineData("Sphere", 10, 1430), InlineData("Sphere", 20, 2740)]
    [InlineData("Rosenbrock", 10, 5200), InlineData("Rosenbrock", 20, 17_400)]
    public void It_needs_about_as_many_evaluations_as_pycma(string function, int dimension, double pycma)
    {
        var swarm = new CmaEs(SearchSpace.Uniform(dimension, -5, 5), new() { Target = 1e-8 }) { InitialStep = 0.2 };
        IObjective objective = function == "Sphere" ? new Sphere() : new Rosenbrock();

        Assert.InRange(Runs.Median(swarm, objective, run => run.Result.Evaluations), 0.8 * pycma, 1.2 * pycma);
    }

    [Theory]
    [InlineData(0, 1e6, 1e-3), InlineData(-1e9, 1e9, 1), InlineData(-1e3, 0, -1e-9), InlineData(1e-12, 10, 1e-9)]
    public void An_optimum_that_is_tiny_against_the_box_is_found_to_its_last_digits(
        double lower, double upper, double optimum)
    {
        using var swarm = new CmaEs(SearchSpace.Uniform(4, lower, upper)) { Restart = CmaEsRestart.None };
        RunResult result = swarm.Minimize(x => Sum(x, (d, value) => Square(value / ((d + 1) * optimum) - 1)));

        Assert.Equal(StopReason.Converged, result.StopReason);
        Assert.InRange(result.Value, 0, 1e-26);
    }

    [Fact]
    public void An_optimum_on_the_walls_is_reached()
    {
        using var swarm = new CmaEs(SearchSpace.Uniform(6, 1, 7)) { Restart = CmaEsRestart.None };
        swarm.Minimize(x => x[0] - 1 + (7 - x[1]) + Square(x[2] - 7) + Sum(x[3..], (_, value) => Square(value - 2)));

        Assert.Equal([1, 7], swarm.BestPosition[..2]);
        Assert.InRange(swarm.BestValue, 0, 1e-26);
    }

    [Fact]
    public void The_unit_of_the_objective_does_not_matter()
    {
        double[] units = [1, Math.ScaleB(1, -200), Math.ScaleB(1, 200)];

        Assert.Single(units.Select(unit =>
        {
            using var swarm = new CmaEs(SearchSpace.Uniform(3, -5, 5), new() { MaxEvaluations = 8000 });
            swarm.Minimize(x => unit * (1 + Bumps.At(x)));
            return string.Join(' ', swarm.Positions());
        }).Distinct());
    }

    [Theory]
    [InlineData(1), InlineData(2)]
    public void Integers_of_very_unequal_weight_are_solved_in_one_descent(int everyNth)
    {
        Variable Kind(int d) => d % everyNth == 0 ? Variable.Integer(-20, 20) : Variable.Real(-20, 20);
        var space = new SearchSpace([.. Enumerable.Range(0, 16).Select(Kind)]);
        using var swarm = new CmaEs(space, new() { Target = 1e-10 }) { Restart = CmaEsRestart.None };

        Assert.All<ulong>([1, 2, 3, 4], seed =>
        {
            swarm.Reset(seed);
            RunResult result = swarm.Minimize(x => Sum(x, (d, value) => Math.ScaleB(Square(value - d), d)));
            Assert.InRange(result.Value, 0, 1e-10);
        });
    }

    [Fact]
    public void Many_variables_are_learnt_one_by_one()
    {
        using var swarm = new CmaEs(SearchSpace.Uniform(150, -5, 5), new() { Target = 1e-8, MaxEvaluations = 50_000 });

        Assert.InRange(swarm.Minimize(x => Sum(x, (d, value) => Square((1 + 5 * d) * (value - 1)))).Value, 0, 1e-8);
    }

    [Theory]
    [InlineData(CmaEsRestart.Ipop), InlineData(CmaEsRestart.Bipop)]
    public void Restarts_solve_what_one_descent_does_not(CmaEsRestart restart)
    {
        var options = new SwarmOptions { Target = 1e-8, MaxEvaluations = 100_000 };
        double Median(CmaEsRestart rule) =>
            Runs.Median(new CmaEs(SearchSpace.Uniform(5, -4, 6), options) { Restart = rule }, new Rastrigin());

        Assert.InRange(Median(restart), 0, 1e-8);
        Assert.InRange(Median(CmaEsRestart.None), 0.9, 30);
    }

    [Fact]
    public void Ipop_doubles_the_population_seven_times() =>
        Assert.Equal([6, 12, 24, 48, 96, 192, 384, 768], Populations(CmaEsRestart.Ipop).Distinct());

    [Fact]
    public void Bipop_gives_small_descents_as_many_evaluations_as_the_doubling_ones()
    {
        int[] populations = Populations(CmaEsRestart.Bipop);
        int largest = 0;
        int doubling = populations.Where(size => size > 6 && size == (largest = Math.Max(largest, size))).Sum();

        Assert.InRange((double)doubling / populations.Sum(), 0.35, 0.65);
    }

    [Fact]
    public void The_first_descent_begins_at_the_guess()
    {
        var options = new SwarmOptions { Guess = [4, -4.999, 0], MaxGenerations = 1 };
        using var swarm = new CmaEs(SearchSpace.Uniform(3, -5, 5), options) { Opening = (1e-6, 20) };
        swarm.Minimize(default(Bumps));

        Assert.Equal(7 + 20, swarm.Result.Evaluations);
        Assert.All(swarm.Positions()[..60], (x, i) => Assert.Equal(options.Guess[i % 3], x, 1e-4));
    }

    // The size of each generation. On a plateau, every descent soon ends.
    private static int[] Populations(CmaEsRestart restart)
    {
        using var swarm = new CmaEs(SearchSpace.Uniform(2, 0, 1), new() { MaxEvaluations = 30_000 })
        {
            Restart = restart,
        };
        (double[] positions, List<int> sizes) = (new double[swarm.BatchSize * 2], []);
        while (swarm.Ask(positions) is int rows and > 0)
        {
            sizes.Add(rows);
            swarm.Tell(new double[rows]);
        }

        return [.. sizes[..^1]];
    }
}
