using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using SwarmGen.Memory;
using SwarmGen.Numerics.Linear;

namespace SwarmGen.Fitting.Evaluation;

/// <summary>
/// The dot products between a stencil's columns: first the residuals at its centre, and then how they change at each
/// other point. They hold all that a step needs of the Jacobian, whatever the number of rows.
/// </summary>
internal readonly struct Products(Arena arena, int points)
{
    /// <summary>Rows are written so many at a time, and there is room for that.</summary>
    public const int Group = 4;

    private readonly StateArray<double> _sums = arena.Array<double>(Padded(points) * Padded(points));
    private readonly int _stride = Padded(points);

    public double this[int first, int second]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _sums.Span[Math.Min(first, second) * _stride + Math.Max(first, second)];
    }

    /// <summary>Whole tiles at every width.</summary>
    public static int Padded(int points) => (points + 7) & -8;

    /// <summary>One column's products, of which those with itself and with later columns are kept.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<TLanes> Row<TLanes>(int point)
        where TLanes : unmanaged => MemoryMarshal.Cast<double, TLanes>(_sums.Span.Slice(point * _stride, _stride));

    public void Clear(int count) => _sums.Span[..(((count + Group - 1) & -Group) * _stride)].Clear();

    public void Add(Products other, int count) =>
        Rows.AddScaled(_sums.Span[..(count * _stride)], 1, other._sums.Span);
}
