namespace SwarmGen.Objectives;

/// <summary>The transformations that BBOB and CEC 2013 call Osz, Asy and Λ.</summary>
internal static class Warps
{
    /// <summary>The diagonal of Λ, which rises from 1 to √α.</summary>
    public static double[] Conditioning(double alpha, int dimension) =>
        [.. Enumerable.Range(0, dimension).Select(i => SwarmMath.Pow(alpha, i / (dimension - 1.0) / 2))];

    /// <summary>How fast each coordinate's exponent grows in <see cref="Skew"/>.</summary>
    public static double[] SkewSlopes(double beta, int dimension) =>
        [.. Enumerable.Range(0, dimension).Select(i => beta * i / (dimension - 1))];

    /// <summary>The Osz of CEC 2013: copies a point, and ripples its first and last coordinates.</summary>
    public static void Oscillate(ReadOnlySpan<double> x, Span<double> z)
    {
        for (int i = 0; i < x.Length; i++)
        {
            z[i] = i == 0 || i == x.Length - 1 ? Oscillate(x[i]) : x[i];
        }
    }

    /// <summary>Asy: raises each positive coordinate to a power that grows with it.</summary>
    /// <remarks>The others come from <paramref name="earlier"/>, which in CEC 2013 is the stage before.</remarks>
    public static void Skew(Span<double> z, ReadOnlySpan<double> earlier, double[] slopes)
    {
        for (int i = 0; i < z.Length; i++)
        {
            // Lanes that are not positive compute a power too, and a negative base would slow them all.
            double size = Math.Abs(z[i]);
            z[i] = z[i] > 0 ? SwarmMath.Pow(size, 1 + slopes[i] * Math.Sqrt(size)) : earlier[i];
        }
    }

    /// <summary>Osz: ripples a number by up to a tenth, keeping its sign and its order among others.</summary>
    public static double Oscillate(double value)
    {
        double logarithm = SwarmMath.Log(Math.Abs(value));
        double fast = SwarmMath.Sin((value > 0 ? 10 : 5.5) * logarithm);
        double slow = SwarmMath.Sin((value > 0 ? 7.9 : 3.1) * logarithm);
        return value == 0 ? 0 : value * SwarmMath.Exp(0.049 * (fast + slow));
    }
}
