using System.Numerics;
using System.Runtime.CompilerServices;

namespace SwarmGen.Memory;

/// <summary>A stable sort of numbers by the keys that they index.</summary>
/// <remarks>
/// Scores arrive in random order, so a comparison sort spends its time on mispredicted branches. Here short runs are
/// ranked by counting in lanes, and then merged without branches.
/// </remarks>
internal static class KeySort
{
    private const int RunLength = 64;

    /// <summary>Sorts the items, and returns them: in their own span, or in the spare one.</summary>
    /// <param name="items">Indices of keys.</param>
    /// <param name="keys">The keys, each below <see cref="long.MaxValue"/>.</param>
    /// <param name="spare">Room for as many items.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Span<int> Sort(Span<int> items, ReadOnlySpan<long> keys, Span<int> spare)
    {
        Span<int> sorted = spare[..items.Length];
        for (int start = 0; start < items.Length; start += RunLength)
        {
            SortRun(items[start..Math.Min(start + RunLength, items.Length)], keys, sorted[start..]);
        }

        for (int run = RunLength; run < items.Length; run *= 2)
        {
            for (int start = 0; start < items.Length; start += 2 * run)
            {
                Merge(sorted[start..Math.Min(start + 2 * run, items.Length)], run, keys, items[start..]);
            }

            Span<int> merged = items;
            items = sorted;
            sorted = merged;
        }

        return sorted;
    }

    /// <summary>Merges sorted items with those at the start of a span, which they fill. The lower wins a tie.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Insert(Span<int> order, int count, ReadOnlySpan<int> items, ReadOnlySpan<long> keys)
    {
        for (int left = items.Length; left > 0; left--)
        {
            int item = items[left - 1];
            long key = keys[item];
            for (; count > 0 && order[count - 1] is int old && keys[old] + (old > item ? 1 : 0) > key; count--)
            {
                order[count + left - 1] = old;
            }

            order[count + left - 1] = item;
        }
    }

    // An item's place is the number of lesser keys, and of equal ones before it.
    [SkipLocalsInit]
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void SortRun(ReadOnlySpan<int> items, ReadOnlySpan<long> keys, Span<int> sorted)
    {
        Span<long> own = stackalloc long[RunLength];
        Span<long> places = stackalloc long[RunLength];
        for (int i = 0; i < items.Length; i++)
        {
            own[i] = keys[items[i]];
        }

        for (int first = 0; first < items.Length; first += Vector<long>.Count)
        {
            var key = new Vector<long>(own[first..]);
            Vector<long> number = Vector<long>.Indices + new Vector<long>(first);
            Vector<long> otherNumber = default;
            Vector<long> place = default;
            foreach (long other in own[..items.Length])
            {
                place -= Vector.LessThan(new(other), key - Vector.LessThan(otherNumber, number));
                otherNumber += Vector<long>.One;
            }

            place.CopyTo(places[first..]);
        }

        for (int i = 0; i < items.Length; i++)
        {
            sorted[(int)places[i]] = items[i];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Merge(ReadOnlySpan<int> runs, int firstLength, ReadOnlySpan<long> keys, Span<int> merged)
    {
        int middle = Math.Min(firstLength, runs.Length);
        (int left, int right, int count) = (0, middle, 0);
        while (left < middle && right < runs.Length)
        {
            (int early, int late) = (runs[left], runs[right]);
            int lateIsFirst = keys[late] < keys[early] ? 1 : 0;
            merged[count++] = early + ((late - early) & -lateIsFirst);
            right += lateIsFirst;
            left += 1 - lateIsFirst;
        }

        (left < middle ? runs[left..middle] : runs[right..]).CopyTo(merged[count..]);
    }
}
