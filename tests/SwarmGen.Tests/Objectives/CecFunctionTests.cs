using SwarmGen.Objectives;
using static SwarmGen.Tests.Objectives.ObjectiveAssert;

namespace SwarmGen.Tests.Objectives;

/// <summary>What holds on any data, shown on synthetic instances.</summary>
public sealed class CecFunctionTests
{
    [Theory]
    [MemberData(nameof(CecSuite.Functions), MemberType = typeof(CecSuite))]
    public void The_minimum_lies_at_the_first_shift_in_any_dimension(int year, int function)
    {
        int least = year == 2017 && Cec2017Builder.HasHybrids(function) ? 10 : 2;
        foreach (int dimension in new[] { least, 11, 17 })
        {
            CecFunction objective = CecSuite.Synthesize(year, function, dimension);

            Assert.Equal(objective.Minimum, objective.Evaluate(Minimizer(year, function, dimension)), 1e-10);
            Assert.All(
                Values(objective, RandomPoints(10, dimension, -100, 100)),
                value => Assert.InRange(value, objective.Minimum + 1e-3, double.MaxValue));
        }
    }

    [Theory]
    [MemberData(nameof(CecSuite.Functions), MemberType = typeof(CecSuite))]
    public void The_twin_gives_the_same_bits_and_nothing_allocates(int year, int function)
    {
        CecFunction objective = CecSuite.Synthesize(year, function, 13);

        AllocatesNothing(objective, 13);
        TwinGivesTheSameBits(
            objective,
            [Minimizer(year, function, 13), .. RandomPoints(8, 13, -100, 100), .. RandomPoints(2, 13, -1e4, 1e4)]);
    }

    [Fact]
    public void Far_outside_the_box_a_composition_averages_its_components()
    {
        var data = new SyntheticData(2, seed: 1, set: 0);
        IObjective[] components = [new Sphere(), new Schwefel12()];
        var composition = new Composition(data, components, lambda: [1, 2], sigma: [10, 20]);

        Assert.Equal((1e10 + 2 * 2e10 + 100) / 2, composition.Evaluate([1e5, 0]));
    }

    [Fact]
    public void Weierstrass_and_Katsuura_match_their_defining_sums()
    {
        foreach (double t in RandomPoints(500, 1, -2, 2).SelectMany(point => new[] { point[0], 1e-7 * point[0] }))
        {
            double waves = Enumerable.Range(0, 21).Sum(k => (1 - double.CosPi(2 * Math.Pow(3, k) * t)) / (1L << k));
            double teeth = Enumerable.Range(1, 32).Sum(j => Math.Abs(Math.IEEERemainder(t, 1.0 / (1L << j))));

            Close(waves, new Weierstrass(terms: 21).Evaluate([t]), 5e-12);
            Close(10 * Math.Pow(1 + teeth, 10) - 10, new Katsuura(1).Evaluate([t]), 1e-12);
        }
    }

    [Fact]
    public void Ackley_of_2013_has_no_plateau_where_every_double_is_whole() => Assert.All(
        Values(new RadianAckley(), RandomPoints(20, 30, 1e17, 1e18)), value => Assert.InRange(value, 21, 22.4));

    [Fact]
    public void Threads_may_share_one_function()
    {
        CecFunction objective = Cec2013.Synthesize(27, 10, seed: 1);
        double[][] points = RandomPoints(200, 10, -100, 100);
        double[] expected = Values(objective, points);

        Parallel.For(0, 8, _ =>
        {
            Assert.Equal(expected, Values(objective, points));
            Assert.Equal(expected, Twin.Evaluate(objective, 2, points));
        });
    }

    [Fact]
    public void A_synthetic_instance_repeats_by_seed_and_says_what_it_is()
    {
        CecFunction objective = Cec2017.Synthesize(29, 10, seed: 1);
        double[] origin = new double[10];

        Assert.Equal(objective.Evaluate(origin), Cec2017.Synthesize(29, 10, seed: 1).Evaluate(origin));
        Assert.NotEqual(objective.Evaluate(origin), Cec2017.Synthesize(29, 10, seed: 2).Evaluate(origin));
        Assert.True(objective.IsSynthetic);
        Assert.Equal("CEC 2017 F29 (synthetic: not comparable with published results)", objective.Name);
    }

    [Theory]
    [InlineData(2013, 0, 10, "no F0")]
    [InlineData(2013, 29, 10, "no F29")]
    [InlineData(2017, 2, 10, "no F2")]
    [InlineData(2017, 31, 10, "no F31")]
    [InlineData(2013, 1, 1, "from 2 to 1000, not 1")]
    [InlineData(2013, 1, int.MaxValue, "from 2 to 1000, not 2147483647")]
    [InlineData(2017, 11, 2, "from 10 to 1000, not 2")]
    [InlineData(2017, 30, 9, "from 10 to 1000, not 9")]
    public void Unknown_functions_and_dimensions_are_refused(int year, int function, int dimension, string cause)
    {
        Assert.Contains(cause, Refusal(() => CecSuite.Synthesize(year, function, dimension)));
        Assert.Contains(cause, Refusal(() => CecSuite.Load(year, "unread", function, dimension)));

        static string Refusal(Func<object> build) => Assert.Throws<ArgumentOutOfRangeException>(build).Message;
    }

    [Fact]
    public void A_point_of_the_wrong_length_is_refused()
    {
        CecFunction objective = Cec2013.Synthesize(22, 10, seed: 1);

        Assert.Matches(
            "F22.* 10, .* length 9",
            Assert.Throws<ArgumentException>("x", () => objective.Evaluate(new double[9])).Message);
        Assert.Throws<ArgumentException>("x", () => Twin.Evaluate(objective, 4, new double[11]));
    }

    private static double[] Minimizer(int year, int function, int dimension)
    {
        var data = new SyntheticData(dimension, seed: 1, set: year == 2013 ? 0 : function);

        // Levy's optimum is at (1, ..., 1) after the rotation, and the transpose undoes that.
        return (year, function) == (2017, 9)
            ? [.. data.Shift(0).Select((o, j) => o + Enumerable.Range(0, dimension).Sum(i => data.Matrix(0)[i, j]))]
            : data.Shift(0);
    }
}
