using SwarmGen.Algorithms;

namespace SwarmGen.Tests.Engine;

public sealed class VariableTests
{
    private static readonly SearchSpace Mixed = new(
        Variable.Integer(0.2, 3.8), Variable.Stepped(-1, 1, 0.1), Variable.OneOf(47, 10, 22, 10), Variable.LogScaled(
            1e-6, 1));

    private static readonly Dictionary<string, Variable> Flawed = new()
    {
        ["on [0.2, 0.8], holds no integer"] = Variable.Integer(0.2, 0.8),
        ["empty list"] = Variable.OneOf(),
        ["from NaN to 1"] = Variable.OneOf(1, double.NaN),
        ["the step 0,"] = Variable.Stepped(0, 1, 0),
        ["the step -0.5,"] = Variable.Stepped(0, 1, -0.5),
        ["the step NaN,"] = Variable.Stepped(0, 1, double.NaN),
        ["on [0, 1], is log-scaled"] = Variable.LogScaled(0, 1),
        ["on [-1, 0], is log-scaled"] = Variable.LogScaled(-1, 0),
        ["on [-1, 1], is log-scaled"] = Variable.LogScaled(-1, 1),
        ["lower bound 2, above"] = Variable.Real(2, 1),
        ["from 0 to Infinity"] = Variable.Integer(0, double.PositiveInfinity),
        ["on [0, 1E+20], reaches past 2^52"] = Variable.Integer(0, 1e20),
        ["on [0, 1], reaches past 2^52"] = Variable.Stepped(0, 1, double.Epsilon),
        ["is null"] = null!,
    };

    public static TheoryData<string> Flaws => [.. Flawed.Keys];

    [Theory, MemberData(nameof(Flaws))]
    public void A_flawed_variable_is_refused_by_its_index(string flaw)
    {
        Variable[] variables = [Variable.Real(0, 1), Flawed[flaw]];

        string message = Assert.Throws<ArgumentException>("variables", () => new SearchSpace(variables)).Message;

        Assert.StartsWith("Variable 1", message, StringComparison.Ordinal);
        Assert.Contains(flaw, message, StringComparison.Ordinal);
    }

    [Fact]
    public void An_integer_between_fractional_bounds_is_only_ever_whole()
    {
        SortedSet<double> seen = [];

        Solution best = Swarm.Minimize(
            x =>
            {
                seen.Add(x[0]);
                return -x[0];
            },
            new SearchSpace(Variable.Integer(0.2, 3.8)));

        Assert.Equal([1, 2, 3], seen);
        Assert.Equal([3], best.Position);
    }

    [Theory]
    [InlineData(0, 1, 0.1, 11)]
    [InlineData(-0.3, 0.35, 0.1, 7)]
    [InlineData(0.0625, 6.1875, 0.0625, 99)]
    [InlineData(1.05, 1.25, 0.01, 21)]
    [InlineData(1e-9, 7e-9, 3e-9, 3)]
    [InlineData(5, 6, 2, 1)]
    public void Steps_give_the_values_of_decimal_arithmetic(double lower, double upper, double step, int count)
    {
        IEnumerable<double> expected =
            Enumerable.Range(0, count).Select(k => double.Parse($"{(decimal)lower + k * (decimal)step}", null));

        Assert.Equal(
            expected.Select(BitConverter.DoubleToInt64Bits),
            Draws(Variable.Stepped(lower, upper, step)).Distinct().Order().Select(BitConverter.DoubleToInt64Bits));
    }

    [Fact]
    public void A_step_that_misses_the_bound_by_rounding_still_reaches_it() =>
        Assert.Equal(0.7 + 0.1, new SearchSpace(Variable.Stepped(0, 0.7 + 0.1, 0.1)).Upper[0]);

    [Fact]
    public void Every_value_and_every_decade_gets_the_same_share()
    {
        IEnumerable<double>[] quarters =
        [
            Draws(Variable.Integer(-1, 2)),
            Draws(Variable.Stepped(0, 0.8, 0.25)),
            Draws(Variable.OneOf(1000, -5, 1, 2, 1)),
            Draws(Variable.LogScaled(1e-4, 1)).Select(x => Math.Floor(Math.Log10(x))),
            Draws(Variable.LogScaled(-1e4, -1)).Select(x => Math.Floor(Math.Log10(-x))),
        ];

        Assert.All(
            quarters, draws => Assert.All(draws.CountBy(x => x), share => Assert.InRange(share.Value, 900, 1100)));
    }

    [Fact]
    public void Everything_that_a_user_sees_is_legal()
    {
        using var swarm =
            new Pso(Mixed, new() { Polish = true, Restarts = true, MaxEvaluations = 5000, SubSwarms = 2 });
        double[] rows = new double[swarm.BatchSize * 4];
        AssertLegal(swarm.BestPosition);
        AssertLegal(swarm.Positions());
        while (swarm.Ask(rows) is int count and > 0)
        {
            AssertLegal(rows.AsSpan(0, count * 4));
            swarm.Tell([.. rows.Chunk(4).Take(count).Select(row => Cost(row))]);
            double value = swarm.CopySubSwarmBest(1, rows);
            Assert.Equal(Cost(rows), value);
            Assert.Equal(Cost(swarm.BestPosition), swarm.BestValue);
            AssertLegal(swarm.Positions());
        }

        Assert.Equal([2, 0.3, 22], swarm.BestPosition[..3]);
        Assert.Equal(3e-5, swarm.BestPosition[3], 1e-9);
    }

    [Fact]
    public void Starting_points_go_to_the_nearest_legal_values()
    {
        using var swarm = new Pso(Mixed);

        swarm.StartFrom([2, 0.3, 22, 1e-6, 2.6, -7, 40, 5]);

        Assert.Equal([2, 0.3, 22, 1e-6, 3, -1, 47, 1], swarm.Positions()[..8]);
    }

    [Fact]
    public void An_initial_space_and_new_bounds_are_in_values()
    {
        using var swarm = new Pso(
            Mixed, new() { InitialSpace = new([1.5, 0.15, 20, 0.01], [2.5, 0.25, 30, 0.01]), MaxGenerations = 50 });
        Assert.All(swarm.Positions().Chunk(4), row => Assert.Equal([2, 0.2, 22], row[..3]));
        Assert.Equal(0.01, swarm.Positions()[3], 1e-16);
        swarm.Minimize(Cost);

        swarm.SetBounds([4.5, 1.25, 30, 2], [9, 2, 100, 2]);
        swarm.Track();
        swarm.Minimize(Cost);

        Assert.Equal([5, 1.3, 47, 2], swarm.BestPosition);
    }

    [Fact]
    public void Bounds_that_leave_a_variable_no_value_are_refused()
    {
        using var swarm = new Pso(Mixed);
        var gap = new SearchSpace([1, 0, 23, 0.1], [2, 1, 46, 1]);

        Assert.StartsWith(
            "Variable 2",
            Assert.Throws<ArgumentException>(() => swarm.SetBounds(gap.Lower, gap.Upper)).Message,
            StringComparison.Ordinal);
        Assert.StartsWith(
            "Variable 2",
            Assert.Throws<ArgumentException>(() => new Pso(Mixed, new() { InitialSpace = gap })).Message,
            StringComparison.Ordinal);
        Assert.StartsWith(
            "Variable 3",
            Assert.Throws<ArgumentException>(() => swarm.SetBounds([1, 0, 0, 0], [1, 1, 50, 1])).Message,
            StringComparison.Ordinal);
    }

    [Fact]
    public void Tracking_scores_the_very_same_best_again()
    {
        using var swarm = new Pso(Mixed, new() { MaxGenerations = 20, Polish = true });
        double before = swarm.Minimize(Cost).Value;

        swarm.Track(spread: 0);
        swarm.Step(Cost);

        Assert.Equal(before, swarm.BestValue);
    }

    [Fact]
    public void A_checkpoint_from_other_kinds_in_the_same_bounds_is_refused()
    {
        Variable[] kinds =
        [
            Variable.Real(1, 3), Variable.Integer(1, 3), Variable.Stepped(1, 3, 0.5), Variable.OneOf(1, 2.5, 3),
            Variable.LogScaled(1, 3),
        ];
        foreach ((Variable saved, Variable other) in kinds.Zip(kinds.Skip(1)))
        {
            using var source = new Pso(new(saved));
            using var target = new Pso(new(other));

            string message =
                Assert.Throws<InvalidDataException>(() => target.Load(new MemoryStream(source.Saved()))).Message;
            Assert.Contains("other kinds", message, StringComparison.Ordinal);
        }
    }

    private static double Cost(ReadOnlySpan<double> x) =>
        Math.Abs(x[0] - 2.2) + Math.Abs(x[1] - 0.33) + Math.Abs(x[2] - 25) + Math.Abs(SwarmMath.Log(x[3] / 3e-5));

    private static double[] Draws(Variable variable)
    {
        using var swarm = new Pso(new(variable), new() { Particles = 4000 });
        return swarm.Positions();
    }

    private static void AssertLegal(ReadOnlySpan<double> rows) => Assert.All(rows.ToArray().Chunk(4), row =>
        Assert.True(
            row is [1 or 2 or 3, >= -1 and <= 1, 10 or 22 or 47, >= 1e-6 and <= 1] && row[1] == Math.Round(row[1], 1)));
}
