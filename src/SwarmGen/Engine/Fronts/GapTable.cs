using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using SwarmGen.Memory;

namespace SwarmGen.Engine.Fronts;

/// <summary>Each member's least gaps to the others of a front, kept up to date as they come and go.</summary>
/// <remarks>
/// The gap from one member to another is the sum of the scaled amounts by which the other is worse (the shifted
/// distance of Li, Yang and Liu, 2014). Unlike the crowding distance it spreads well past two objectives, and is small
/// for a point that lags behind its neighbours. With two objectives there is a gap to either side, and their product
/// is the area that the member alone dominates. Spacing needs few digits, so floats double the lanes.
/// </remarks>
internal sealed class GapTable
{
    public const float MostWorth = 1;

    private const int WidestVector = 16;

    // Places without a member lie this far out, so that they are nobody's nearest.
    private const float Far = 1e18f;

    private readonly int _objectives;
    private readonly int _places;
    private readonly StateArray<float> _columns;
    private readonly Cell<int> _count;

    // Each holds one side's gaps and then the other's, which stay at their most unless there are two objectives.
    private readonly StateArray<float> _gaps;
    private readonly StateArray<float> _gapsBeforeAdding;
    private readonly StateArray<float> _worths;
    private readonly StateArray<float> _point;
    private readonly StateArray<int> _bereft;

    public GapTable(Arena arena, int objectives, int capacity)
    {
        (_objectives, _places) = (objectives, Padded(capacity));
        _columns = arena.Save("columns", arena.Array<float>(objectives * _places));
        _count = arena.Cell<int>("count");
        _gaps = arena.Save("gaps", arena.Array<float>(2 * _places));
        _gapsBeforeAdding = arena.Array<float>(2 * _places);
        _worths = arena.Array<float>(_places);
        _point = arena.Array<float>(objectives);
        _bereft = arena.Array<int>(_places);
    }

    private int Blocks => Padded(_count.Value) / Vector<float>.Count;

    private int Stride => _places / Vector<float>.Count;

    /// <summary>A scaled value as the table takes it. Adding zero turns -0 into 0, on which processors agree.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static float Narrow(double value) =>
        (float)double.MaxNative(-Far / 1000, double.MinNative(value, Far / 1000)) + 0f;

    public void Clear()
    {
        _columns.Span.Fill(Far);
        _gaps.Span.Clear();
        _count.Value = 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(ReadOnlySpan<float> point)
    {
        int member = _count.Value++;
        _gaps.Span.CopyTo(_gapsBeforeAdding.Span);
        ReadOnlySpan<Vector<float>> columns = InLanes(_columns);
        Span<Vector<float>> gaps = InLanes(_gaps);
        (int blocks, int stride) = (Blocks, Stride);
        Sides least = new(new(MostWorth), new(MostWorth));
        for (int block = 0; block < blocks; block++)
        {
            Measure(columns, stride, block, point, out Sides fromPoint, out Sides toPoint);
            least = least.Min(fromPoint);
            gaps[block] = Vector.MinNative(gaps[block], toPoint.First);
            gaps[stride + block] = Vector.MinNative(gaps[stride + block], toPoint.Second);
        }

        Place(member, point, least);
    }

    /// <summary>
    /// Undoes the last call, which was to <see cref="Add"/>. Most points leave as soon as they have come.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void UndoAdd()
    {
        Lift(--_count.Value);
        _gapsBeforeAdding.Span.CopyTo(_gaps.Span);
    }

    /// <summary>Removes a member. The last takes its place.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Remove(int member)
    {
        int last = --_count.Value;
        Span<float> point = Lift(member);
        Move(last, member);
        foreach (int other in NearestTo(point, last))
        {
            Remeasure(other);
        }
    }

    /// <summary>Each member's worth, from 0 to <see cref="MostWorth"/>. The caller may change them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<float> Worths()
    {
        ReadOnlySpan<Vector<float>> gaps = InLanes(_gaps);
        Span<Vector<float>> worths = InLanes(_worths)[..Blocks];
        int stride = Stride;
        for (int block = 0; block < worths.Length; block++)
        {
            worths[block] = gaps[block] * gaps[stride + block];
        }

        return _worths.Span[.._count.Value];
    }

    private static int Padded(int count) => (count + WidestVector - 1) & -WidestVector;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Span<Vector<float>> InLanes(StateArray<float> array) =>
        MemoryMarshal.Cast<float, Vector<float>>(array.Span);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static float Least(Vector<float> values)
    {
        float least = values[0];
        for (int lane = 1; lane < Vector<float>.Count; lane++)
        {
            least = float.MinNative(least, values[lane]);
        }

        return least;
    }

    // The gaps between a point and one vector of members, in both directions.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Measure(
        ReadOnlySpan<Vector<float>> columns,
        int stride,
        int block,
        ReadOnlySpan<float> point,
        out Sides from,
        out Sides to)
    {
        Vector<float> none = new(Far), zero = default;
        if (point.Length == 2)
        {
            Vector<float> first = columns[block] - new Vector<float>(point[0]);
            Vector<float> second = columns[stride + block] - new Vector<float>(point[1]);
            Vector<int> isAhead = Vector.GreaterThanOrEqual(first, second);
            Vector<int> isBehind = Vector.LessThanOrEqual(first, second);
            from = new(
                Vector.ConditionalSelect(isAhead, first, none),
                Vector.ConditionalSelect(isBehind, second, none));
            to = new(
                Vector.ConditionalSelect(isBehind, zero - first, none),
                Vector.ConditionalSelect(isAhead, zero - second, none));
            return;
        }

        Vector<float> worse = zero, better = zero;
        for (int objective = 0; objective < point.Length; objective++, block += stride)
        {
            Vector<float> excess = columns[block] - new Vector<float>(point[objective]);
            worse += Vector.MaxNative(excess, zero);
            better -= Vector.MinNative(excess, zero);
        }

        (from, to) = (new(worse, none), new(better, none));
    }

    // Takes a member's point out of the columns.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<float> Lift(int member)
    {
        Span<float> point = _point.Span, columns = _columns.Span;
        for (int objective = 0; objective < point.Length; objective++)
        {
            point[objective] = columns[objective * _places + member];
            columns[objective * _places + member] = Far;
        }

        return point;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Place(int member, ReadOnlySpan<float> point, in Sides least)
    {
        Span<float> columns = _columns.Span;
        for (int objective = 0; objective < point.Length; objective++)
        {
            columns[objective * _places + member] = point[objective];
        }

        (_gaps[member], _gaps[_places + member]) = (Least(least.First), Least(least.Second));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Move(int from, int to)
    {
        Span<float> columns = _columns.Span;
        for (int at = 0; at < _objectives * _places; at += _places)
        {
            columns[at + to] = columns[at + from];
            columns[at + from] = Far;
        }

        (_gaps[to], _gaps[_places + to]) = (_gaps[from], _gaps[_places + from]);
    }

    // Those of the first members that have a least gap to a point.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Span<int> NearestTo(ReadOnlySpan<float> point, int members)
    {
        ReadOnlySpan<Vector<float>> columns = InLanes(_columns), gaps = InLanes(_gaps);
        (int blocks, int stride, int found) = (Blocks, Stride, 0);
        for (int block = 0; block < blocks; block++)
        {
            Measure(columns, stride, block, point, out _, out Sides toPoint);
            Vector<int> lanes = Vector<int>.Indices + new Vector<int>(block * Vector<int>.Count);
            Vector<int> isNearest = Vector.LessThan(lanes, new(members))
                & (Vector.Equals(gaps[block], toPoint.First) | Vector.Equals(gaps[stride + block], toPoint.Second));
            while (isNearest != Vector<int>.Zero)
            {
                int member = block * Vector<int>.Count + Vector.IndexOfWhereAllBitsSet(isNearest);
                isNearest &= Vector.GreaterThan(lanes, new(member));
                _bereft[found++] = member;
            }
        }

        return _bereft.Span[..found];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Remeasure(int member)
    {
        ReadOnlySpan<float> point = Lift(member);
        ReadOnlySpan<Vector<float>> columns = InLanes(_columns);
        (int blocks, int stride) = (Blocks, Stride);
        Sides least = new(new(MostWorth), new(MostWorth));
        for (int block = 0; block < blocks; block++)
        {
            Measure(columns, stride, block, point, out Sides fromPoint, out _);
            least = least.Min(fromPoint);
        }

        Place(member, point, least);
    }

    private readonly struct Sides(Vector<float> first, Vector<float> second)
    {
        public readonly Vector<float> First = first;
        public readonly Vector<float> Second = second;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Sides Min(Sides other) =>
            new(Vector.MinNative(First, other.First), Vector.MinNative(Second, other.Second));
    }
}
