using SwarmGen.Algorithms;
using SwarmGen.Objectives;

namespace SwarmGen.Tests.Pareto;

[Trait("Category", "Acceptance")]
public sealed class FrontQualityTests
{
    // A hundred points cannot reach the volume of a whole front: they leave about 0.6% of a curve, and 8% of a surface.
    [Theory]
    [InlineData(nameof(AutoPareto), 1, 0.21 + 2.0 / 3)]
    [InlineData(nameof(AutoPareto), 2, 0.21 + 1.0 / 3)]
    [InlineData(nameof(AutoPareto), 4, 0.21 + 2.0 / 3)]
    [InlineData(nameof(Smpso), 2, 0.21 + 1.0 / 3)]
    [InlineData(nameof(Smpso), 4, 0.21 + 2.0 / 3)]
    public void ZDT_fronts_are_found(string algorithm, int function, double exact) =>
        Assert.InRange(
            Median(algorithm, Zdt.Create(function), front => front.Hypervolume(1.1, 1.1)), 0.99 * exact, exact);

    [Theory]
    [InlineData(1, 1.331 - 1.0 / 48)]
    [InlineData(2, 1.331 - Math.PI / 6)]
    [InlineData(3, 1.331 - Math.PI / 6)]
    [InlineData(4, 1.331 - Math.PI / 6)]
    public void DTLZ_fronts_are_found(int function, double exact) => Assert.InRange(
        Median(nameof(AutoPareto), Dtlz.Create(function), front => front.Hypervolume(1.1, 1.1, 1.1)),
        0.915 * exact,
        exact);

    // The mean distance from 500 points of the true front, in Table III of Zhan et al.
    [Theory, InlineData(1, 0.5, 0.00413), InlineData(2, 2, 0.00432)]
    public void CMPSO_comes_as_near_as_its_paper_says(int function, double power, double published) => Assert.InRange(
        Median(nameof(Cmpso), Zdt.Create(function), front => Enumerable.Range(0, 500).Select(i => i / 499.0).Average(
            first => front.Min(
                point => double.Hypot(point.Values[0] - first, point.Values[1] - 1 + Math.Pow(first, power))))),
        0,
        1.15 * published);

    // Osyczka and Kundu's problem: five pieces along the edges of six constraints, from (-274, 76) to (-42, 4).
    [Fact]
    public void A_front_along_constraints_is_found_from_end_to_end()
    {
        var space = new SearchSpace([0, 0, 1, 0, 1, 0], [10, 10, 5, 6, 5, 10]);
        ParetoFront[] fronts = [.. Enumerable.Range(0, 5)
            .Select(seed => Swarm.Pareto(default(Osyczka), 2, space, new() { Seed = (ulong)seed }))];

        Assert.Equal(-274, fronts.Select(front => front[0].Values[0]).Order().ElementAt(2), 0.5);
        Assert.Equal(4, fronts.Select(front => front[^1].Values[1]).Order().ElementAt(2), 0.05);
    }

    private static double Median(string algorithm, ParetoFunction function, Func<ParetoFront, double> measure) =>
        Enumerable.Range(0, 5).Select(seed =>
        {
            var options =
                new SwarmOptions { Objectives = function.Objectives, MaxEvaluations = 25_000, Seed = (ulong)seed };
            using ParetoOptimizer swarm = Fronts.Create(algorithm, function.Space, options);
            swarm.Minimize(function);
            return measure(swarm.GetFront());
        }).Order().ElementAt(2);
}

[Objective]
internal readonly partial struct Osyczka
{
    [Constraint]
    public static double Sum(ReadOnlySpan<double> x) => Math.Max(2 - x[0] - x[1], x[0] + x[1] - 6);

    [Constraint]
    public static double Difference(ReadOnlySpan<double> x) => Math.Max(x[1] - x[0] - 2, x[0] - 3 * x[1] - 2);

    [Constraint]
    public static double Under(ReadOnlySpan<double> x) => Square(x[2] - 3) + x[3] - 4;

    [Constraint]
    public static double Over(ReadOnlySpan<double> x) => 4 - Square(x[4] - 3) - x[5];

    public void Evaluate(ReadOnlySpan<double> x, Span<double> f)
    {
        f[0] = -25 * Square(x[0] - 2) - Square(x[1] - 2) - Square(x[2] - 1) - Square(x[3] - 4) - Square(x[4] - 1);
        f[1] = 0;
        foreach (double value in x)
        {
            f[1] += Square(value);
        }
    }

    private static double Square(double value) => value * value;
}
