namespace SwarmGen.Objectives;

/// <summary>The transformations that CEC 2013 calls Osz, Asy and Λ, as the organisers' code computes them.</summary>
internal static class Warps
{
    /// <summary>The diagonal of Λ, which rises from 1 to √α.</summary>
    public static double[] Conditioning(double alpha, int dimension) =>
        [.. Enumerable.Range(0, dimension).Select(i => SwarmMath.Pow(alpha, i / (dimension - 1.0) / 2))];

    /// <summary>How fast each coordinate's exponent grows in <see cref="Skew"/>.</summary>
    public static double[] SkewSlopes(double beta, int dimension) =>
        [.. Enumerable.Range(0, dimension).Select(i => beta * i / (dimension - 1))];

    /// <summary>Osz: copies a point, and ripples its first and last coordinates.</summary>
    public static void Oscillate(ReadOnlySpan<double> x, Span<double> z)
    {
        for (int i = 0; i < x.Length; i++)
        {
            z[i] = i == 0 || i == x.Length - 1 ? Oscillate(x[i]) : x[i];
        }
    }

    /// <summary>Asy: raises each positive coordinate to a power that grows with it.</summary>
    /// <remarks>The report keeps the other coordinates; the code takes them from the stage before.</remarks>
    public static void Skew(Span<double> z, ReadOnlySpan<double> earlier, double[] slopes)
    {
        for (int i = 0; i < z.Length; i++)
        {
            // Lanes that are not positive compute a power too, and a negative base would slow them all.
            double size = Math.Abs(z[i]);
            z[i] = z[i] > 0 ? SwarmMath.Pow(size, 1 + slopes[i] * Math.Sqrt(size)) : earlier[i];
        }
    }

    private static double Oscillate(double value)
    {
        double logarithm = SwarmMath.Log(Math.Abs(value));
        double fast = SwarmMath.Sin((value > 0 ? 10 : 5.5) * logarithm);
        double slow = SwarmMath.Sin((value > 0 ? 7.9 : 3.1) * logarithm);
        return value == 0 ? 0 : value * SwarmMath.Exp(0.049 * (fast + slow));
    }
}
