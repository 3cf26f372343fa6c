using System;
using System.Numerics;

namespace SwarmGenModels;

// The methods of 'Span<T>' and 'MemoryExtensions'.
internal static class Spans
{
    public static void Fill<T>(Span<T> span, T value)
    {
        for (int index = 0; index < span.Length; index++)
        {
            span[index] = value;
        }
    }

    public static void Clear<T>(Span<T> span) => Fill(span, default);

    public static void Reverse<T>(Span<T> span)
    {
        for (int low = 0, high = span.Length - 1; low < high; low++, high--)
        {
            (span[low], span[high]) = (span[high], span[low]);
        }
    }

    // 'Equals' finds NaN, where '==' does not.
    public static int IndexOf<T>(ReadOnlySpan<T> span, T value)
        where T : INumber<T>
    {
        int found = -1;
        for (int index = span.Length - 1; index >= 0; index--)
        {
            T item = span[index];
            found = item == value || (item != item && value != value) ? index : found;
        }

        return found;
    }

    // Batcher's merge exchange (Knuth, algorithm 5.2.2M) compares the same pairs whatever they hold. NaN comes first.
    // .NET leaves the order of 0 and -0 open.
    [Inexact]
    public static void Sort<T>(Span<T> span)
        where T : INumber<T>
    {
        int top = 1;
        while (top < span.Length - top)
        {
            top *= 2;
        }

        for (int bit = top; bit > 0; bit /= 2)
        {
            for (int reach = top, side = 0, gap = bit; gap > 0; gap = reach - bit, reach /= 2, side = bit)
            {
                for (int index = side; index < span.Length - gap; index = ((index | bit) + 1 & ~bit) | side)
                {
                    T first = span[index], second = span[index + gap];
                    bool swaps = second < first || second != second;
                    span[index] = swaps ? second : first;
                    span[index + gap] = swaps ? first : second;
                }
            }
        }
    }
}
