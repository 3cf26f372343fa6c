using System.Runtime.InteropServices;
using SwarmGen.CompilerServices;

namespace SwarmGen.Tests.Numerics.Lanes;

/// <summary>Compares lanes with scalar code, bit for bit. Widths that the CPU lacks run in software.</summary>
internal static class LaneCheck
{
    /// <summary>A double's bits, with all NaNs alike.</summary>
    public static ulong BitsOf(double value) =>
        double.IsNaN(value) ? ulong.MaxValue : BitConverter.DoubleToUInt64Bits(value);

    public static void AtEveryWidth(
        ILaneOperation operation, Func<double, double, double> scalar, (double X, double Y)[] arguments)
    {
        int padded = (arguments.Length + 7) / 8 * 8;
        double[] x = [.. Enumerable.Range(0, padded).Select(i => arguments[i % arguments.Length].X)];
        double[] y = [.. Enumerable.Range(0, padded).Select(i => arguments[i % arguments.Length].Y)];
        double[] expected = [.. x.Zip(y, scalar)];

        Compare<Lanes64>(operation, x, y, expected);
        Compare<Lanes128>(operation, x, y, expected);
        Compare<Lanes256>(operation, x, y, expected);
        Compare<Lanes512>(operation, x, y, expected);
    }

    private static void Compare<TLanes>(ILaneOperation operation, double[] x, double[] y, double[] expected)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        TLanes[] results = [.. InLanes(x).Zip(InLanes(y), operation.Apply)];
        ReadOnlySpan<double> actual = MemoryMarshal.Cast<TLanes, double>(results);
        for (int i = 0; i < expected.Length; i++)
        {
            if (BitsOf(actual[i]) != BitsOf(expected[i]))
            {
                Assert.Fail($"{TLanes.Count} lanes give {actual[i]:R} for ({x[i]:R}, {y[i]:R}), not {expected[i]:R}.");
            }
        }

        static TLanes[] InLanes(double[] values) => MemoryMarshal.Cast<double, TLanes>(values).ToArray();
    }
}
