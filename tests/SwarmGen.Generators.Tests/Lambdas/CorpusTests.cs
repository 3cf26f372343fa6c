using SwarmGen.CompilerServices;
using SwarmGen.Corpus.Problems;

namespace SwarmGen.Generators.Tests.Lambdas;

/// <summary>Cost functions as their authors write them, lifted by this project's own build.</summary>
public sealed class CorpusTests
{
    public static TheoryData<string> Lifted =>
        [.. Problem.All.Where(problem => problem.Value.Twin is not null).Select(problem => problem.Key)];

    [Theory, MemberData(nameof(Lifted))]
    public void A_twin_agrees_with_its_source(string name)
    {
        Problem problem = Problem.All[name];
        DelegateTwin twin = problem.Twin!;
        var random = new Random(1);
        double[][] points = [.. Enumerable.Range(0, 27).Select(_ => PointIn(problem.Space, random))];

        double[][] values = Twin.Evaluate(twin, lanes: 1, points);

        Assert.All(Twin.Widths, lanes => Assert.Equal(values, Twin.Evaluate(twin, lanes, points)));
        foreach ((double expected, double[] actual) in points.Select(point => problem.Source(point)).Zip(values))
        {
            // An inexact twin may differ in the last place of a float, and a simulation enlarges that.
            Assert.Equal(expected, actual[0], twin.IsExact ? 0 : 1e-5 * Math.Abs(expected));
        }
    }

    private static double[] PointIn(SearchSpace space, Random random) =>
    [
        .. Enumerable.Range(0, space.Dimension)
            .Select(d => double.Lerp(space.Lower[d], space.Upper[d], random.NextDouble())),
    ];
}
