using System.Globalization;
using SwarmGen.Tests.Numerics.Lanes;

namespace SwarmGen.Tests.Numerics.Maths;

public sealed class AccuracyTests(ITestOutputHelper output)
{
    private static readonly int _samples =
        int.Parse(Environment.GetEnvironmentVariable("SWARMGEN_MATH_SAMPLES") ?? "4000", CultureInfo.InvariantCulture);

    [Theory]
    [MemberData(nameof(MathFunction.Names), MemberType = typeof(MathFunction))]
    public void The_error_is_within_the_documented_bound(string name)
    {
        var function = MathFunction.Named(name);

        (double ulps, double x, double y) = function.Sample(_samples)
            .Max(at => (function.Exact(at.X, at.Y).UlpsTo(function.Scalar(at.X, at.Y)), at.X, at.Y));

        string worst = $"{name}({x:R}, {y:R}) is off by {ulps:F3} ulps.";
        output.WriteLine(worst);
        Assert.True(ulps <= function.MaxUlps, worst);
    }

    [Theory]
    [MemberData(nameof(MathFunction.Names), MemberType = typeof(MathFunction))]
    public void Limits_and_signed_zeros_are_those_of_Math(string name)
    {
        var function = MathFunction.Named(name);

        Assert.All(function.EdgeCases(), at =>
        {
            // C libraries differ on whether a signalling NaN spoils Pow(1, NaN) and Pow(NaN, 0).
            (double x, double y) = at;
            double expected = function.Platform(double.IsNaN(x) ? double.NaN : x, double.IsNaN(y) ? double.NaN : y);
            double actual = function.Scalar(x, y);

            bool ordinary = double.IsFinite(x) && double.IsFinite(y) && x != 0 && (y != 0 || function.IsUnary);
            bool right = ordinary && double.IsFinite(expected) && actual != 0
                ? function.Exact(x, y).UlpsTo(actual) <= function.MaxUlps || actual == expected
                : LaneCheck.BitsOf(actual) == LaneCheck.BitsOf(expected);
            Assert.True(right, $"{name}({x:R}, {y:R}) is {actual:R}, and Math gives {expected:R}.");
        });
    }

    [Theory]
    [InlineData("Sin")]
    [InlineData("Cos")]
    [InlineData("Tan")]
    public void Angles_next_to_a_multiple_of_a_quarter_turn_keep_their_accuracy(string name)
    {
        var function = MathFunction.Named(name);

        // The last is the double that lies closest of all to such a multiple.
        double[] angles =
        [
            .. Enumerable.Range(1, 2000).Select(turns => (turns * Reference.Pi / 2).Nearest),
            .. Enumerable.Range(0, 80).Select(doublings => Math.ScaleB((29 * Reference.Pi / 2).Nearest, doublings)),
            Math.ScaleB(6381956970095103, 797),
        ];

        Assert.All(
            angles, x => Assert.InRange(function.Exact(x, 0).UlpsTo(function.Scalar(x, 0)), 0, function.MaxUlps));
    }

    [Theory]
    [MemberData(nameof(MathFunction.Names), MemberType = typeof(MathFunction))]
    public void The_reference_agrees_with_Math(string name)
    {
        var function = MathFunction.Named(name);

        Assert.Equal(function.Platform(Argument(name), 2.3), function.Exact(Argument(name), 2.3).Nearest, 1e-14);

        static double Argument(string name) => name == "Acosh" ? 1.7 : 0.7;
    }
}
