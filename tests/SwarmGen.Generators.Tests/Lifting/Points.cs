namespace SwarmGen.Generators.Tests.Lifting;

internal static class Points
{
    private static readonly double[] Special =
        [0.0, -0.0, 1, -1, 2, 0.5, 1e300, -1e300, 5e-324, double.NaN, double.PositiveInfinity, double.NegativeInfinity];

    /// <summary>Points mostly within 3 of the origin, with one coordinate in eight at a value that trips code up.</summary>
    public static double[][] Awkward(int seed, int dimension, int count)
    {
        var random = new Random(seed);
        return [.. Enumerable.Range(0, count).Select(_ => Enumerable.Range(0, dimension).Select(_ => Next()).ToArray())];

        double Next() => random.Next(8) == 0 ? Special[random.Next(Special.Length)] : 6 * random.NextDouble() - 3;
    }
}
