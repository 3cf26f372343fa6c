using SwarmGen.CompilerServices;

namespace SwarmGen.Tests.Objectives;

/// <summary>Checks that every built-in objective must pass.</summary>
internal static class ObjectiveAssert
{
    public static double[][] RandomPoints(int count, int dimension, double lower, double upper)
    {
        var random = new Random(dimension);
        return [.. Enumerable.Range(0, count).Select(_ => Point())];

        double[] Point() =>
            [.. Enumerable.Range(0, dimension).Select(_ => double.Lerp(lower, upper, random.NextDouble()))];
    }

    public static double[] Values(IObjective objective, IEnumerable<double[]> points) =>
        [.. points.Select(point => objective.Evaluate(point))];

    /// <summary>The error is relative above 1 and absolute below.</summary>
    public static void Close(double expected, double actual, double tolerance) =>
        Assert.Equal(expected, actual, tolerance * Math.Max(1, Math.Abs(expected)));

    public static void TwinGivesTheSameBits(IObjective objective, IReadOnlyList<double[]> points)
    {
        Assert.IsAssignableFrom<ILiftedObjective>(objective);
        long[] expected = Bits(Values(objective, points));
        Assert.All(Twin.Widths, lanes => Assert.Equal(expected, Bits(Twin.Evaluate(objective, lanes, points))));
    }

    public static void AllocatesNothing(IObjective objective, int dimension)
    {
        const int Lanes = 2;
        double[] tile = RandomPoints(1, Lanes * dimension, -1, 1)[0];
        double[] live = [.. Enumerable.Repeat(BitConverter.Int64BitsToDouble(-1), Lanes)];
        double[] results = new double[Lanes];

        long before = GC.GetAllocatedBytesForCurrentThread();
        objective.Evaluate(tile.AsSpan(0, dimension));
        objective.EvaluateTiles(new TileBatch(Lanes, dimension, tile, live, results));
        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
    }

    private static long[] Bits(double[] values) =>
        [.. values.Select(value => BitConverter.DoubleToInt64Bits(double.IsNaN(value) ? double.NaN : value))];
}
