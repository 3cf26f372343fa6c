using System.Runtime.CompilerServices;
using SwarmGen.Memory;
using SwarmGen.Numerics.Linear;

namespace SwarmGen.Engine.Local;

/// <summary>A damped BFGS inverse Hessian, kept as J Jᵀ so that rounding cannot make it indefinite.</summary>
/// <remarks>
/// With the step written as J z, the quadratic programme is to find the z nearest to the free minimum -Jᵀg.
/// </remarks>
internal sealed class DenseCurvature(Arena arena, int dimension) : Curvature
{
    // Powell's damping: a step is taken to show at least this share of the curvature that was expected.
    private const double LeastCurvature = 0.1;
    private const double MostGrowth = 100;

    private readonly StateArray<double> _factor = arena.Save("factor", arena.Array<double>(dimension * dimension));
    private readonly StateArray<double> _z = arena.Save("plan", arena.Array<double>(dimension));
    private readonly StateArray<double> _normal = arena.Array<double>(dimension);
    private readonly Projection _projection = new(arena, dimension);

    public override void Reset(ReadOnlySpan<double> units, double factor)
    {
        _factor.Span[..(units.Length * units.Length)].Clear();
        for (int k = 0; k < units.Length; k++)
        {
            _factor[k * units.Length + k] = units[k] * Math.Sqrt(factor);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override bool Plan(
        Linearization here, ReadOnlySpan<double> limits, Span<double> step, Span<double> multipliers)
    {
        int size = step.Length;
        Span<double> z = _z.Span[..size];
        ReadOnlySpan<double> lower = here.Box.Lower, upper = here.Box.Upper, point = here.Point;
        ReadOnlySpan<int> free = here.Free;
        z.Clear();
        Rows.AddRows(z, -1, here.Gradient, _factor.Span);
        _projection.Begin(size);

        // Each pass looks at all walls, and a degenerate corner could keep it going for ever.
        bool isBlocked = true;
        for (int pass = 0; isBlocked && pass < 20 + size; pass++)
        {
            isBlocked = false;
            Rows.Multiply(_factor.Span, z, step);
            for (int j = 0; j < multipliers.Length; j++)
            {
                ReadOnlySpan<double> slopes = here.Jacobian.Slice(j * size, size);
                if (!Meet(j, slopes, Rows.Dot(slopes, step), limits[2 * j], limits[2 * j + 1], z, ref isBlocked))
                {
                    return false;
                }
            }

            for (int k = 0; k < size; k++)
            {
                (double least, double most) = (lower[free[k]] - point[free[k]], upper[free[k]] - point[free[k]]);
                if ((step[k] < least || step[k] > most)
                    && !Meet(multipliers.Length + k, [], step[k], least, most, z, ref isBlocked, variable: k))
                {
                    return false;
                }
            }
        }

        multipliers.Clear();
        foreach (Projection.Wall wall in _projection.Walls)
        {
            (int row, bool isUpper) = (wall.Id >> 1, (wall.Id & 1) != 0);
            if (row < multipliers.Length)
            {
                multipliers[row] = (isUpper ? wall.Force : -wall.Force) / wall.Length;
            }
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Learn(ReadOnlySpan<double> step, double multiple, ReadOnlySpan<double> change)
    {
        int size = step.Length;
        ReadOnlySpan<double> s = _z.Span[..size];
        Span<double> factor = _factor.Span[..(size * size)], y = _normal.Span[..size];
        y.Clear();
        Rows.AddRows(y, 1 / multiple, change, factor);
        (double ss, double sy) = (Rows.Dot(s, s), Rows.Dot(s, y));
        if (sy < LeastCurvature * ss)
        {
            double kept = (1 - LeastCurvature) * ss / (ss - sy);
            Rows.Scale(y, kept);
            Rows.AddScaled(y, 1 - kept, s);
            sy = LeastCurvature * ss;
        }

        // BFGS soon mends an inverse that is too large, but not one that is too small, so that is scaled up at once.
        double growth = Math.Sqrt(Math.Max(1, Math.Min(MostGrowth, sy / Rows.Dot(y, y))));
        double root = Math.Sqrt(ss * sy);
        if (!double.IsNormal(root) || !double.IsFinite(growth))
        {
            return;
        }

        Rows.Scale(y, -growth / sy);
        Rows.AddScaled(y, 1 / root, s);
        for (int k = 0; k < size; k++)
        {
            Span<double> row = factor.Slice(k * size, size);
            double moved = Rows.Dot(row, s);
            if (growth > 1)
            {
                Rows.Scale(row, growth);
            }

            Rows.AddScaled(row, moved, y);
        }
    }

    // Holds one row within its limits: a constraint with its slopes, or a variable.
    private bool Meet(
        int row,
        ReadOnlySpan<double> slopes,
        double change,
        double least,
        double most,
        Span<double> z,
        ref bool isBlocked,
        int variable = -1)
    {
        if (change >= least && change <= most)
        {
            return true;
        }

        foreach (Projection.Wall wall in _projection.Walls)
        {
            if (wall.Id == 2 * row + (change > most ? 1 : 0))
            {
                return true;
            }
        }

        (double sign, double limit) = change > most ? (1, most) : (-1, -least);
        Span<double> normal = _normal.Span[..z.Length];
        normal.Clear();
        if (variable < 0)
        {
            Rows.AddRows(normal, sign, slopes, _factor.Span);
        }
        else
        {
            Rows.AddScaled(normal, sign, _factor.Span[(variable * z.Length)..]);
        }

        // An excess that is only rounding is no reason to move, least of all against walls that already hold it.
        double excess = Rows.Dot(normal, z) - limit;
        if (excess <= 1e-13 * Math.Sqrt(Rows.Dot(normal, normal) * Rows.Dot(z, z)))
        {
            return true;
        }

        isBlocked = true;
        return _projection.Add(z, 2 * row + (sign > 0 ? 1 : 0), normal, limit);
    }
}
