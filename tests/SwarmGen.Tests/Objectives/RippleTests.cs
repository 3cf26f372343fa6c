using SwarmGen.Objectives;
using static SwarmGen.Tests.Objectives.ObjectiveAssert;

namespace SwarmGen.Tests.Objectives;

public sealed class RippleTests
{
    [Theory]
    [InlineData(1e-9)]
    [InlineData(0.5)]
    [InlineData(1e6)]
    public void The_wave_is_a_squared_sine_in_its_troughs_too(double reach)
    {
        foreach (double x in RandomPoints(1, 20_000, -reach, reach)[0])
        {
            double sine = double.SinPi(x);
            Assert.Equal(sine * sine, Ripple.At(x), 2e-15 * sine * sine);
        }
    }

    [Fact]
    public void Whole_numbers_give_zero_and_infinity_gives_NaN() =>
        Assert.Equal([0, 0, 0, double.NaN], new[] { 0, -7, 1e300, double.PositiveInfinity }.Select(Ripple.At));
}
