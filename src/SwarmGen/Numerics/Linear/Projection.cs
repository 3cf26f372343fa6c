using System.Runtime.CompilerServices;
using SwarmGen.Memory;

namespace SwarmGen.Numerics.Linear;

/// <summary>Finds the nearest point within some half-spaces, which are added one at a time.</summary>
/// <remarks>
/// This is the dual method of D. Goldfarb and A. Idnani (Mathematical Programming 27, 1983) for a unit Hessian. The
/// normals of the walls that the point rests on are kept as Q R, with Q orthonormal and R upper triangular.
/// </remarks>
internal sealed class Projection(Arena arena, int most)
{
    // A unit normal that leaves less than this outside the span of the others depends on them.
    private const double Dependent = 1e-11;

    private readonly StateArray<double> _q = arena.Array<double>((most + 1) * most);

    // R's columns, each in a row of its own.
    private readonly StateArray<double> _r = arena.Array<double>((most + 1) * (most + 1));
    private readonly StateArray<double> _along = arena.Array<double>(most);
    private readonly StateArray<Wall> _walls = arena.Array<Wall>(most + 1);
    private int _size;
    private int _count;

    /// <summary>The walls that the point rests on.</summary>
    public ReadOnlySpan<Wall> Walls => _walls.Span[.._count];

    public void Begin(int size) => (_size, _count) = (size, 0);

    /// <summary>
    /// Moves the point to meet <c>normal · point &lt;= limit</c> too. False if no point meets them all.
    /// </summary>
    /// <param name="point">The nearest point so far.</param>
    /// <param name="id">The caller's name for the wall.</param>
    /// <param name="normal">Its normal, which is overwritten.</param>
    /// <param name="limit">Its distance along the normal.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Add(Span<double> point, int id, Span<double> normal, double limit)
    {
        double length = Math.Sqrt(Rows.Dot(normal, normal));
        Rows.Scale(normal, 1 / length);
        var wall = new Wall(id, length, 0);
        limit /= length;
        while (true)
        {
            double excess = Rows.Dot(normal, point) - limit;
            if (!(excess > 0) && wall.Force == 0)
            {
                return excess <= 0;
            }

            Span<double> free = Basis(_count), column = Column(_count);
            double room = Split(normal, free, column[.._count]);
            Span<double> along = Solve(column[.._count]);
            (double step, int released) =
                (room > Dependent && _count < _size ? excess / (room * room) : double.NaN, -1);
            for (int i = 0; i < along.Length; i++)
            {
                if (along[i] > Dependent && !(_walls[i].Force / along[i] >= step))
                {
                    (step, released) = (_walls[i].Force / along[i], i);
                }
            }

            if (!double.IsFinite(step))
            {
                return false;
            }

            Rows.AddScaled(point, room > Dependent ? -step : 0, free);
            for (int i = 0; i < along.Length; i++)
            {
                _walls[i].Force = Math.Max(0, _walls[i].Force - step * along[i]);
            }

            wall.Force += step;
            if (released < 0)
            {
                Rows.Scale(free, 1 / room);
                (column[_count], _walls[_count]) = (room, wall);
                _count++;
                return true;
            }

            Release(released);
        }
    }

    private Span<double> Basis(int index) => _q.Span.Slice(index * _size, _size);

    private Span<double> Column(int index) => _r.Span.Slice(index * (_size + 1), _size + 1);

    // Splits a unit normal into its parts along the basis and the rest, whose length it returns.
    private double Split(ReadOnlySpan<double> normal, Span<double> rest, Span<double> parts)
    {
        normal.CopyTo(rest);
        parts.Clear();
        double length = 1;

        // A second pass mends what cancellation did to the first.
        for (int pass = 0; pass < 2 && parts.Length > 0 && (pass == 0 || length < 0.5); pass++)
        {
            Span<double> found = _along.Span[..parts.Length];
            Rows.Multiply(_q.Span, rest, found);
            Rows.AddRows(rest, -1, found, _q.Span);
            Rows.AddScaled(parts, 1, found);
            length = Math.Sqrt(Rows.Dot(rest, rest));
        }

        return length;
    }

    // The same parts, in terms of the walls' own normals.
    private Span<double> Solve(ReadOnlySpan<double> parts)
    {
        Span<double> along = _along.Span[..parts.Length];
        parts.CopyTo(along);
        for (int i = along.Length - 1; i >= 0; i--)
        {
            along[i] /= Column(i)[i];
            Rows.AddScaled(along[..i], -along[i], Column(i));
        }

        return along;
    }

    // Takes out a column, and rotates R back into a triangle.
    private void Release(int released)
    {
        _count--;
        for (int i = released; i < _count; i++)
        {
            _walls[i] = _walls[i + 1];
            Column(i + 1).CopyTo(Column(i));
        }

        for (int i = released; i < _count; i++)
        {
            (double a, double b) = (Column(i)[i], Column(i)[i + 1]);
            double length = Math.Sqrt(a * a + b * b), cos = a / length, sin = b / length;
            for (int later = i; later < _count; later++)
            {
                Rotate(ref Column(later)[i], ref Column(later)[i + 1], cos, sin);
            }

            Span<double> upper = Basis(i), lower = Basis(i + 1);
            for (int k = 0; k < upper.Length; k++)
            {
                Rotate(ref upper[k], ref lower[k], cos, sin);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Rotate(ref double a, ref double b, double cos, double sin) =>
        (a, b) = (cos * a + sin * b, cos * b - sin * a);

    /// <summary>A half-space that holds the point back.</summary>
    /// <param name="Id">The caller's name for it.</param>
    /// <param name="Length">The length of the normal that was given.</param>
    /// <param name="Force">Its Lagrange multiplier, for a unit normal.</param>
    internal record struct Wall(int Id, double Length, double Force);
}
