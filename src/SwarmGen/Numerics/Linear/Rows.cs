using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace SwarmGen.Numerics.Linear;

/// <summary>Arithmetic on short rows, where a call of TensorPrimitives would cost more than the work.</summary>
/// <remarks>Sums run in four strands on every CPU, so their bits do not depend on the SIMD width.</remarks>
internal static class Rows
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Dot(ReadOnlySpan<double> left, ReadOnlySpan<double> right)
    {
        right = right[..left.Length];
        ReadOnlySpan<Vector256<double>> lefts = MemoryMarshal.Cast<double, Vector256<double>>(left);
        ReadOnlySpan<Vector256<double>> rights = MemoryMarshal.Cast<double, Vector256<double>>(right)[..lefts.Length];
        Vector256<double> strands = default;
        for (int i = 0; i < lefts.Length; i++)
        {
            strands += lefts[i] * rights[i];
        }

        Vector128<double> halves = strands.GetLower() + strands.GetUpper();
        double sum = halves[0] + halves[1];
        for (int i = lefts.Length * 4; i < left.Length; i++)
        {
            sum += left[i] * right[i];
        }

        return sum;
    }

    /// <summary><c>target += factor * row</c>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void AddScaled(Span<double> target, double factor, ReadOnlySpan<double> row)
    {
        row = row[..target.Length];
        Span<Vector256<double>> targets = MemoryMarshal.Cast<double, Vector256<double>>(target);
        ReadOnlySpan<Vector256<double>> rows = MemoryMarshal.Cast<double, Vector256<double>>(row)[..targets.Length];
        for (int i = 0; i < targets.Length; i++)
        {
            targets[i] += factor * rows[i];
        }

        for (int i = targets.Length * 4; i < target.Length; i++)
        {
            target[i] += factor * row[i];
        }
    }

    /// <summary><c>target *= factor</c>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Scale(Span<double> target, double factor)
    {
        foreach (ref double value in target)
        {
            value *= factor;
        }
    }

    /// <summary><c>product = matrix * column</c>, for a matrix stored row after row.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Multiply(ReadOnlySpan<double> matrix, ReadOnlySpan<double> column, Span<double> product)
    {
        for (int row = 0; row < product.Length; row++)
        {
            product[row] = Dot(column, matrix[(row * column.Length)..]);
        }
    }

    /// <summary><c>sum += factor * weights * matrix</c>: the matrix's first rows, weighted.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AddRows(
        Span<double> sum, double factor, ReadOnlySpan<double> weights, ReadOnlySpan<double> matrix)
    {
        for (int row = 0; row < weights.Length; row++)
        {
            if (weights[row] != 0)
            {
                AddScaled(sum, factor * weights[row], matrix[(row * sum.Length)..]);
            }
        }
    }
}
