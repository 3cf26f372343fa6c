using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SwarmGen.Memory;

/// <summary>Puts points in the order of <see cref="Score"/>: best first, and the lower number first in a tie.</summary>
/// <remarks>
/// It remembers the last order, and sorts only the points whose values have changed since. The result depends on the
/// scores alone, so checkpoints leave all of this out.
/// </remarks>
internal sealed class Ranking(Arena arena, int capacity)
{
    private const long KeyOfNaN = long.MaxValue - 1;

    private readonly StateArray<long> _keys = arena.Array<long>(capacity);
    private readonly StateArray<int> _order = arena.Array<int>(capacity);
    private readonly StateArray<int> _changed = arena.Array<int>(capacity);
    private readonly StateArray<int> _spare = arena.Array<int>(capacity);
    private int _remembered;
    private int _count;

    /// <summary>What the last call gave.</summary>
    public ReadOnlySpan<int> Last => _order.Span[.._count];

    /// <summary>The points' numbers in order. The span is valid until the next call.</summary>
    /// <param name="values">Each point's value.</param>
    /// <param name="violations">Each point's violation, or nothing if there are no constraints.</param>
    /// <param name="unchanged">How many of the first points are known to have the values of the last call.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ReadOnlySpan<int> Of(ReadOnlySpan<double> values, ReadOnlySpan<double> violations, int unchanged = 0)
    {
        _count = values.Length;
        if (!MemoryMarshal.AsBytes(violations).ContainsAnyExcept((byte)0))
        {
            return OfValues(values, Math.Min(unchanged, _remembered));
        }

        // A stable sort by violation keeps the order of the values among equal violations.
        Span<int> order = _changed.Span[..values.Length];
        OfValues(values, unchanged: 0).CopyTo(order);
        Span<long> keys = _keys.Span;
        for (int point = 0; point < values.Length; point++)
        {
            keys[point] = double.IsNaN(values[point]) ? KeyOfNaN : KeyOf(violations[point]);
        }

        _remembered = 0;
        KeySort.Sort(order, keys, _spare.Span).CopyTo(_order.Span);
        return Last;
    }

    /// <summary>
    /// Follows a <see cref="Compaction"/> of the last order, which spares sorting the points that moved.
    /// </summary>
    /// <returns>False if the order must be worked out anew, because new numbers may break a tie another way.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Follow(int count)
    {
        Span<long> keys = _keys.Span;
        Span<int> order = _order.Span[.._count];
        bool holds = _remembered == _count;
        for (var moves = new Compaction(order, count); holds && moves.MoveNext();)
        {
            ((int from, int to), int rank) = (moves.Current, moves.Rank);
            long key = keys[from];
            holds = (rank == 0 || keys[order[rank - 1]] != key) && (rank + 1 == count || keys[order[rank + 1]] != key);
            (keys[to], order[rank]) = (key, to);
        }

        (_count, _remembered) = (count, holds ? count : 0);
        return holds;
    }

    // Doubles compare as these integers do, with both zeros equal and NaN last.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long KeyOf(double value)
    {
        long bits = BitConverter.DoubleToInt64Bits(value);
        long sign = bits >> 63;
        return double.IsNaN(value) ? KeyOfNaN : ((bits & long.MaxValue) ^ sign) - sign;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Span<int> OfValues(ReadOnlySpan<double> values, int unchanged)
    {
        Span<long> keys = _keys.Span[..values.Length];
        Span<int> order = _order.Span;
        Span<int> changed = _changed.Span;
        Span<int> isChanged = _spare.Span[..values.Length];
        int changes = 0;
        int remembered = _remembered;
        for (int point = unchanged; point < values.Length; point++)
        {
            long key = KeyOf(values[point]);
            int change = (key != keys[point]) | (point >= remembered) ? 1 : 0;
            (keys[point], isChanged[point], changed[changes]) = (key, change, point);
            changes += change;
        }

        int kept = values.Length - changes;
        if (kept < remembered)
        {
            isChanged[..unchanged].Clear();
            Drop(order[..remembered], isChanged);
        }

        _remembered = values.Length;
        order = order[..values.Length];
        KeySort.Insert(order, kept, KeySort.Sort(changed[..changes], keys, _spare.Span), keys);
        return order;
    }

    // Closes the gaps that the changed points leave, and those past the end.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Drop(Span<int> order, ReadOnlySpan<int> isChanged)
    {
        int kept = 0;
        foreach (int point in order)
        {
            order[kept] = point;
            kept += (uint)point < (uint)isChanged.Length ? 1 - isChanged[point] : 0;
        }
    }
}
