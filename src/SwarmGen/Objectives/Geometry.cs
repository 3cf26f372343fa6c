using System.Numerics.Tensors;

namespace SwarmGen.Objectives;

/// <summary>Sums over vectors, taken in index order so that their bits do not depend on the SIMD width.</summary>
internal static class Geometry
{
    public static double Dot(ReadOnlySpan<double> left, ReadOnlySpan<double> right)
    {
        double sum = 0;
        for (int i = 0; i < left.Length; i++)
        {
            sum += left[i] * right[i];
        }

        return sum;
    }

    public static double SquaredDistance(ReadOnlySpan<double> from, ReadOnlySpan<double> to)
    {
        double sum = 0;
        for (int i = 0; i < from.Length; i++)
        {
            double gap = from[i] - to[i];
            sum += gap * gap;
        }

        return sum;
    }

    /// <summary>One pass of Gram-Schmidt, against unit vectors laid end to end.</summary>
    public static void RemoveProjections(Span<double> vector, ReadOnlySpan<double> units)
    {
        for (int start = 0; start < units.Length; start += vector.Length)
        {
            ReadOnlySpan<double> unit = units.Slice(start, vector.Length);
            TensorPrimitives.MultiplyAdd(unit, -Geometry.Dot(vector, unit), vector, vector);
        }
    }
}
