using System.Numerics;

namespace SwarmGen.Tests.Numerics.Maths;

public sealed class ExactResultTests
{
    [Fact]
    public void Powers_of_two_and_their_logarithms_are_exact()
    {
        for (int k = -1074; k <= 1023; k++)
        {
            double power = Math.ScaleB(1, k);
            Assert.Equal(power, SwarmMath.Exp2(k));
            Assert.Equal(power, SwarmMath.Pow(2, k));
            Assert.Equal(power, SwarmMath.Pow(0.25, k / -2.0));
            Assert.Equal(k, SwarmMath.Log2(power));
            Assert.Equal(k, SwarmMath.Log(power, 2));
        }
    }

    [Fact]
    public void Powers_of_ten_and_their_logarithms_are_exact()
    {
        for (int k = 0; k <= 22; k++)
        {
            double power = (double)BigInteger.Pow(10, k);
            Assert.Equal(power, SwarmMath.Exp10(k));
            Assert.Equal(power, SwarmMath.Pow(10, k));
            Assert.Equal(1 / power, SwarmMath.Pow(10, -k));
            Assert.Equal(k, SwarmMath.Log10(power));
            Assert.Equal(-k, SwarmMath.Log10(1 / power));
            Assert.Equal(k, SwarmMath.Log(power, 10));
        }
    }

    [Fact]
    public void Whole_powers_and_roots_of_whole_numbers_are_exact()
    {
        for (long n = 2; n < 3000; n++)
        {
            Assert.Equal(-n, SwarmMath.Cbrt(-n * n * n));
            Assert.Equal(n * n + 1, SwarmMath.Hypot(n * n - 1, 2 * n));

            int k = 1;
            for (long power = n; power < 1L << 51; power *= n, k++)
            {
                Assert.Equal(power, SwarmMath.Pow(n, k));
                Assert.Equal(power, SwarmMath.Pow(n * n, k / 2.0));
                Assert.Equal(power, SwarmMath.Pow(n * n * n * n, k / 4.0));
            }
        }
    }

    [Fact]
    public void A_square_is_the_product() =>
        Assert.All(MathFunction.Named("Atan").Sample(1000), at => Assert.Equal(at.X * at.X, SwarmMath.Pow(at.X, 2)));

    [Fact]
    public void The_cosine_of_whole_circles_is_one() =>
        Assert.All(Enumerable.Range(-1000, 2001), circles => Assert.Equal(1, SwarmMath.Cos(2 * Math.PI * circles)));

    [Fact]
    public void Landmarks_are_the_nearest_doubles()
    {
        Assert.Equal(1, SwarmMath.Exp(0));
        Assert.Equal(1, SwarmMath.Cosh(0));
        Assert.Equal(Math.E, SwarmMath.Exp(1));
        Assert.Equal(1, SwarmMath.Log(Math.E));
        Assert.Equal(1, SwarmMath.Sin(Math.PI / 2));
        Assert.Equal(Math.PI, SwarmMath.Acos(-1));
        Assert.Equal(Math.PI / 2, SwarmMath.Asin(1));
        Assert.Equal(Math.PI / 4, SwarmMath.Atan(1));
        Assert.Equal((0, 1), SwarmMath.SinCos(0));
    }
}
