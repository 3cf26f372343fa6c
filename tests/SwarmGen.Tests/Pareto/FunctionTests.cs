using SwarmGen.CompilerServices;
using SwarmGen.Objectives;

namespace SwarmGen.Tests.Pareto;

public sealed class FunctionTests
{
    // The values are pagmo 2's, at the point below.
    [Theory]
    [InlineData("ZDT", 1, 30, 0.97, 3.259696842752)]
    [InlineData("ZDT", 2, 30, 0.97, 5.419443722266)]
    [InlineData("ZDT", 3, 30, 0.97, 4.044443327296)]
    [InlineData("ZDT", 4, 10, 0.97, 88.69508758455)]
    [InlineData("ZDT", 6, 10, 0.9995112531457, 8.408923127123)]
    [InlineData("DTLZ", 1, 7, 118.2864005849, 167.5676365947, 8.84084651071)]
    [InlineData("DTLZ", 2, 12, 0.06262155998392, 0.04760474271032, 1.66801843306)]
    [InlineData("DTLZ", 3, 12, 43.45048326301, 33.03094137077, 1157.368277422)]
    [InlineData("DTLZ", 4, 12, 1.66521593261, 1.24922039941e-38, 0.1246156575849)]
    [InlineData("DTLZ", 5, 12, 0.05855997598686, 0.05252047710897, 1.66801843306)]
    [InlineData("DTLZ", 6, 12, 0.3784992444716, 0.2957459962678, 10.18560401307)]
    [InlineData("DTLZ", 7, 22, 0.97, 0.4138, 18.50006818926)]
    [InlineData("DTLZ", 1, 6, 230.6472004335, 7.133418570108)]
    [InlineData("DTLZ", 5, 13, 0.03330832838535, 0.04552288942724, 0.05088334926323, 1.610863552639)]
    [InlineData("DTLZ", 7, 23, 0.97, 0.4138, 0.7576, 23.20989897287)]
    public void Values_agree_with_another_implementation(
        string suite, int number, int dimension, params double[] expected)
    {
        ParetoFunction function = suite == "ZDT" ? Zdt.Create(number) : Dtlz.Create(number, expected.Length);
        double[] x = [.. Enumerable.Range(0, dimension).Select(i => 0.97 - 0.9 * (0.618 * i % 1))];
        double[] values = new double[expected.Length];

        function.Evaluate(x, values);

        Assert.IsAssignableFrom<ILiftedMultiObjective>(function);
        Assert.All(expected.Zip(values), pair => Assert.Equal(pair.First, pair.Second, 1e-11 * Math.Abs(pair.First)));
    }

    [Fact]
    public void Only_ZDT4_leaves_the_unit_box()
    {
        Assert.Equal([0, -5, -5], Zdt.Create(4, 3).Space.Lower.ToArray());
        Assert.Equal([1, 5, 5], Zdt.Create(4, 3).Space.Upper.ToArray());
        Assert.Equal([1, 1, 1], Zdt.Create(6, 3).Space.Upper.ToArray());
    }

    [Fact]
    public void What_a_suite_does_not_have_is_refused()
    {
        Assert.Throws<ArgumentOutOfRangeException>("function", () => Zdt.Create(5));
        Assert.Throws<ArgumentOutOfRangeException>("dimension", () => Zdt.Create(1, 1));
        Assert.Throws<ArgumentOutOfRangeException>("function", () => Dtlz.Create(8));
        Assert.Throws<ArgumentOutOfRangeException>("objectives", () => Dtlz.Create(1, 1));
        Assert.Throws<ArgumentOutOfRangeException>("dimension", () => Dtlz.Create(2, 5, 4));
        Assert.Throws<ArgumentException>("x", () => Swarm.Pareto(Zdt.Create(1), 2, SearchSpace.Uniform(3, 0, 1)));
        Assert.ThrowsAny<ArgumentException>(() => Swarm.Pareto(Zdt.Create(1), 3, Zdt.Create(1).Space));
    }
}
