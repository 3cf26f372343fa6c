using System.Runtime.CompilerServices;
using SwarmGen.Numerics.Linear;

namespace SwarmGen.Fitting.Descent;

/// <summary>The Cholesky factor L of a curvature with damping on its diagonal.</summary>
internal sealed class DampedSystem(int size)
{
    // Rounding can leave a sum of products a little short of positive definite.
    private const double LeastRidge = 2e-15;

    // L's diagonal is kept inverted.
    private readonly double[] _factor = new double[size * size];

    /// <summary>Factors the system, without the parameters that are held. False if it is not made of numbers.</summary>
    public bool TryFactor(ReadOnlySpan<double> curvature, ReadOnlySpan<double> damping, ReadOnlySpan<bool> isHeld)
    {
        for (double ridge = LeastRidge; ridge < 1; ridge *= 30)
        {
            if (TryFactor(curvature, damping, isHeld, ridge))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Replaces a column with L⁻¹ times it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Forward(Span<double> column)
    {
        for (int i = 0; i < column.Length; i++)
        {
            ReadOnlySpan<double> row = _factor.AsSpan(i * size, i + 1);
            column[i] = (column[i] - Rows.Dot(column[..i], row)) * row[i];
        }
    }

    /// <summary>Replaces a column with L⁻ᵀ times it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Backward(Span<double> column)
    {
        for (int i = column.Length - 1; i >= 0; i--)
        {
            ReadOnlySpan<double> row = _factor.AsSpan(i * size, i + 1);
            column[i] *= row[i];
            Rows.AddScaled(column[..i], -column[i], row);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryFactor(
        ReadOnlySpan<double> curvature, ReadOnlySpan<double> damping, ReadOnlySpan<bool> isHeld, double ridge)
    {
        for (int i = 0; i < size; i++)
        {
            Span<double> row = _factor.AsSpan(i * size, i + 1);
            for (int j = 0; j < i; j++)
            {
                ReadOnlySpan<double> above = _factor.AsSpan(j * size, j + 1);
                row[j] = isHeld[i] || isHeld[j] ? 0 : (curvature[i * size + j] - Rows.Dot(row[..j], above)) * above[j];
            }

            double diagonal = curvature[i * size + i];
            double pivot = isHeld[i] ? 1 : diagonal * (1 + ridge) - Rows.Dot(row[..i], row) + damping[i];
            if (!(pivot > 0 && pivot <= double.MaxValue))
            {
                return false;
            }

            row[i] = 1 / Math.Sqrt(pivot);
        }

        return true;
    }
}
