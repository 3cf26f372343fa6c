using SwarmGen.Objectives;
using static SwarmGen.Tests.Objectives.ObjectiveAssert;

namespace SwarmGen.Tests.Objectives;

public sealed class ClassicFunctionTests
{
    public static TheoryData<string> Names => [.. ClassicFunction.All.Select(function => function.Name)];

    // The expected values are the textbook formulas, worked to 40 digits with mpmath.
    [Theory]
    [InlineData("Sphere", 25.987499999999997, 376.03)]
    [InlineData("Schwefel222", 10.79915625, 14021.878336000002)]
    [InlineData("Schwefel12", 69.8475, 236.08999999999997)]
    [InlineData("Rosenbrock", 32816.84624999999, 4437530.34)]
    [InlineData("PairedRosenbrock", 31182.98999999999, 4265051.52)]
    [InlineData("Step", 27.0, 372.0)]
    [InlineData("Schwefel226", 2508.2912399550887, 2508.866816458784)]
    [InlineData("Rastrigin", 98.58823510670099, 436.03000000000003)]
    [InlineData("NoncontinuousRastrigin", 98.39323510670101, 433.75)]
    [InlineData("Ackley", 8.717177277275365, 17.612387830797893)]
    [InlineData("Griewank", 1.0166816829513652, 1.0670701974326775)]
    [InlineData("Penalized1", 14.260705062671908, 5750.351898680633)]
    [InlineData("Penalized2", 3.0253011474071956, 519639.6688228561)]
    [InlineData("Foxholes", 16.268206309792884, 495.33198965282844)]
    [InlineData("Kowalik", 24.808973464282147, 724767.7005834051)]
    [InlineData("Shekel5", -0.1307545770169158, -0.010542361313582839)]
    [InlineData("Shekel7", -0.1494022700042439, -0.014563332627731348)]
    [InlineData("Shekel10", -0.18570084338429965, -0.02066068038274881)]
    public void Values_match_an_independent_calculation(string name, double near, double far)
    {
        var function = ClassicFunction.Find(name);
        int dimension = function.FixedDimension ?? 6;
        double[] nearPoint = [0.3, -1.25, 2.6, -0.45, 4.1, 0.75];
        double[] farPoint = [-12.7, 6.2, 11.4, -5.9, 3.3, -0.8];

        Close(near, function.Objective.Evaluate(nearPoint.AsSpan(0, dimension)), 1e-14);
        Close(far, function.Objective.Evaluate(farPoint.AsSpan(0, dimension)), 1e-14);
    }

    [Theory]
    [InlineData("Foxholes", 0.998004, 5e-7)]
    [InlineData("Kowalik", 3.075e-4, 5e-8)]
    [InlineData("Shekel5", -10.1532, 5e-5)]
    [InlineData("Shekel7", -10.4029, 5e-5)]
    [InlineData("Shekel10", -10.5364, 5e-5)]
    public void Minima_round_to_the_published_ones(string name, double published, double rounding) =>
        Assert.Equal(published, ClassicFunction.Find(name).Minimum, rounding);

    [Theory]
    [MemberData(nameof(Names))]
    public void The_minimizer_gives_the_minimum_and_no_neighbour_beats_it(string name)
    {
        var function = ClassicFunction.Find(name);
        int dimension = function.FixedDimension ?? 30;
        double[] best = function.GetMinimizer(dimension);
        double allowance = name switch
        {
            "NoisyQuartic" => 1,
            "Schwefel226" => 1e-11,
            _ => 1e-14 * Math.Abs(function.Minimum),
        };

        Assert.Equal(function.Minimum, function.Objective.Evaluate(best), allowance);
        Assert.All(best, value => Assert.InRange(value, function.Lower, function.Upper));
        Assert.All(
            Values(function.Objective, RandomPoints(50, dimension, -1e-5, 1e-5).Select(Displace)),
            value => Assert.True(value >= function.Minimum));

        double[] Displace(double[] step) => [.. best.Zip(step, (value, change) => value + change)];
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void The_twin_gives_the_same_bits_and_nothing_allocates(string name)
    {
        var function = ClassicFunction.Find(name);
        int dimension = function.FixedDimension ?? 14;

        AllocatesNothing(function.Objective, dimension);
        TwinGivesTheSameBits(
            function.Objective,
            [.. RandomPoints(20, dimension, 2 * function.Lower, 2 * function.Upper), function.GetMinimizer(dimension)]);
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void A_point_is_refused_exactly_when_its_dimension_is(string name)
    {
        var function = ClassicFunction.Find(name);
        Assert.False(function.HasDimension(0));
        foreach (int dimension in Enumerable.Range(0, 7))
        {
            double[] point = [.. Enumerable.Repeat(0.7, dimension)];
            if (function.HasDimension(dimension))
            {
                Assert.True(double.IsFinite(function.Objective.Evaluate(point)));
                Assert.Equal(dimension, function.GetSpace(dimension).Dimension);
                continue;
            }

            string message = Assert.Throws<ArgumentException>("x", () => function.Objective.Evaluate(point)).Message;
            Assert.Matches($"^{name} needs .* length {dimension}", message);
            Assert.Throws<ArgumentException>("x", () => Twin.Evaluate(function.Objective, 4, point));
            Assert.Throws<ArgumentOutOfRangeException>(nameof(dimension), () => function.GetSpace(dimension));
            Assert.Throws<ArgumentOutOfRangeException>(nameof(dimension), () => function.GetMinimizer(dimension));
        }
    }

    [Fact]
    public void The_catalogue_lists_every_public_function() => Assert.Equal(
        typeof(Sphere).Assembly.ExportedTypes
            .Where(type => type.IsValueType && type.Namespace == typeof(Sphere).Namespace)
            .Select(type => type.Name)
            .Order(),
        ClassicFunction.All.Select(function => function.Objective.GetType().Name).Order());

    [Fact]
    public void Names_are_found_in_any_spelling_and_an_unknown_one_lists_them()
    {
        Assert.Same(Schwefel222.Info, ClassicFunction.Find("schwefel 2.22"));
        Assert.Same(NoncontinuousRastrigin.Info, ClassicFunction.Find("Non-continuous Rastrigin"));
        Assert.Matches(
            "'Rastrigan'.*Rastrigin",
            Assert.Throws<ArgumentException>(() => ClassicFunction.Find("Rastrigan")).Message);
    }

    [Fact]
    public void Rotated_Schwefel_turns_about_its_pivot_and_penalises_what_leaves_the_box()
    {
        IObjective rotated = Schwefel226.Rotated(new Rotation(2, [0, -1, 1, 0]));

        // The point turns to (600, 100).
        double expected = 2 * 418.9828872724338 + 0.001 * 100 * 100 - 100 * Math.Sin(10);
        Close(expected, rotated.Evaluate([100, 2 * 420.96 - 600]), 1e-13);
        TwinGivesTheSameBits(Schwefel226.Rotated(Rotation.Random(7, seed: 1)), RandomPoints(20, 7, -500, 500));
    }
}
