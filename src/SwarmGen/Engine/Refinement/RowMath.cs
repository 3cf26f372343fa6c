using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SwarmGen;

/// <summary>Arithmetic on short rows whose bits do not depend on the SIMD width.</summary>
internal static class RowMath
{
    /// <summary><c>target += factor * row</c>.</summary>
    /// <remarks>
    /// Rows here are often of a few values, where a call of TensorPrimitives costs more than the work.
    /// </remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void AddScaled(Span<double> target, double factor, ReadOnlySpan<double> row)
    {
        Span<Vector<double>> targets = MemoryMarshal.Cast<double, Vector<double>>(target);
        ReadOnlySpan<Vector<double>> rows = MemoryMarshal.Cast<double, Vector<double>>(row)[..targets.Length];
        for (int i = 0; i < targets.Length; i++)
        {
            targets[i] += factor * rows[i];
        }

        for (int i = targets.Length * Vector<double>.Count; i < target.Length; i++)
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

    /// <summary>The squared length, summed from first to last.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double SumOfSquares(ReadOnlySpan<double> row)
    {
        double sum = 0;
        foreach (double value in row)
        {
            sum += value * value;
        }

        return sum;
    }

    /// <summary>Lists the scores' indices from best to worst. Ties keep their order.</summary>
    public static void Rank(ReadOnlySpan<Score> scores, Span<int> order)
    {
        for (int index = 0; index < scores.Length; index++)
        {
            int at = index;
            for (; at > 0 && scores[index] < scores[order[at - 1]]; at--)
            {
                order[at] = order[at - 1];
            }

            order[at] = index;
        }
    }
}
