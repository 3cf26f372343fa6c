using System.Globalization;
using SwarmGen.Algorithms;
using SwarmGen.Objectives;
using SwarmGen.Tests.Contract;

namespace SwarmGen.Tests.Algorithms;

public sealed class DifferentialEvolutionTests
{
    public static TheoryData<string> Algorithms => [nameof(LShade), nameof(Jso), nameof(LSrtde)];

    [Theory, InlineData(nameof(LShade), 180), InlineData(nameof(Jso), 182)]
    public void The_population_shrinks_in_line_with_the_evaluations(string algorithm, int first)
    {
        const int Budget = 9000;
        List<int> batches = Batches(algorithm, Budget);

        int spent = 0;
        foreach (int batch in batches[..^1])
        {
            Assert.Equal(first + (4.0 - first) * spent / Budget, batch, 0.5);
            spent += batch;
        }

        Assert.Equal(4, batches[^2]);
    }

    [Fact]
    public void LSrtde_scores_its_whole_population_and_then_a_quarter_at_a_time()
    {
        List<int> batches = Batches(nameof(LSrtde), 9000);

        Assert.Equal([200, 56, 48, 40, 32, 24, 16], batches[..^1].Distinct());
        Assert.Equal(batches.OrderDescending(), batches);
    }

    [Theory, MemberData(nameof(Algorithms))]
    public void A_turned_and_narrow_valley_is_followed_to_its_end(string algorithm) =>
        Assert.All([1, 2, 3], instance =>
        {
            BbobFunction ellipsoid = Bbob.Create(10, dimension: 5, instance);
            using SwarmOptimizer swarm =
                new Scenario(algorithm, ellipsoid.Space, new() { MaxEvaluations = 20_000 }).Create();

            Assert.Equal(ellipsoid.Minimum, swarm.Minimize(ellipsoid).Value, 1e-8);
        });

    // The geometric mean over the suite is steady over a few runs. The floor keeps solved functions from ruling it.
    [Theory, MemberData(nameof(Algorithms)), Trait("Category", "Acceptance")]
    public void The_errors_on_CEC_2017_are_the_published_ones(string algorithm)
    {
        const double Floor = 1;
        double[] logRatios =
        [
            .. from line in File.ReadLines(Repository.Suite("cec2017-errors.csv"))
            let cells = line.Split(',')
            where cells[1] == "10" && cells[0].Replace("-", "").Equals(algorithm, StringComparison.OrdinalIgnoreCase)
            let published = double.Parse(cells[5], CultureInfo.InvariantCulture)
            let ours = MedianError(int.Parse(cells[2], CultureInfo.InvariantCulture))
            select Math.Log((ours + Floor) / (published + Floor)),
        ];

        Assert.Equal(29, logRatios.Length);
        Assert.InRange(Math.Exp(logRatios.Average()), 0.7, 1.4);

        double MedianError(int number)
        {
            CecFunction function = Cec2017.Load(Repository.Suite("cec2017"), number, 10);
            var options = new SwarmOptions { MaxEvaluations = 100_000, Target = function.Minimum + 1e-8 };
            using SwarmOptimizer swarm = new Scenario(algorithm, function.Space, options).Create();
            return Enumerable.Range(0, 3).Select(seed =>
            {
                swarm.Reset((ulong)seed);
                return swarm.Minimize(function).Value - function.Minimum;
            }).Order().ElementAt(1);
        }
    }

    private static List<int> Batches(string algorithm, int budget)
    {
        using SwarmOptimizer swarm =
            new Scenario(algorithm, SearchSpace.Uniform(10, -5, 5), new() { MaxEvaluations = budget }).Create();
        double[] points = new double[swarm.BatchSize * 10];
        List<int> batches = [];
        while (swarm.Ask(points) is int rows and > 0)
        {
            batches.Add(rows);
            swarm.Tell([.. points.Chunk(10).Take(rows).Select(row => Bumps.At(row))]);
        }

        return batches;
    }
}
