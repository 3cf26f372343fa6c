namespace SwarmGen.Generators.Tests.Lifting;

internal static class Points
{
    private static readonly double[] Special =
        [0.0, -0.0, 1, -1, 2, 0.5, 1e300, -1e300, 5e-324, double.NaN, double.PositiveInfinity, double.NegativeInfinity];

    /// <summary>Points near the origin, but for one coordinate in eight, whose value trips code up.</summary>
    public static double[][] Awkward(int seed, int dimension, int count)
    {
        var random = new Random(seed);
        return [.. Enumerable.Range(0, count * dimension).Select(_ => Next()).Chunk(dimension)];

        double Next() => random.Next(8) == 0 ? Special[random.Next(Special.Length)] : 6 * random.NextDouble() - 3;
    }
}
