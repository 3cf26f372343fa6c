using System;
using System.Collections.Generic;

namespace SwarmGenModels;

// Each calls its delegates as often as .NET does, and in the same order. Where .NET passes over items unseen, as 'Skip'
// and 'Last' do, only the form that takes a list is here.
internal static class Enumerable
{
    public static IEnumerable<int> Range(int start, int count)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(count);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(start + (count - 1.0), int.MaxValue, nameof(count));
        return Sequences.Range(start, count);
    }

    public static IEnumerable<T> Repeat<T>(T item, int count) => Select(Range(0, count), _ => item);

    public static IEnumerable<TResult> Select<T, TResult>(IEnumerable<T> source, Func<T, TResult> selector)
    {
        foreach (T item in source)
        {
            yield return selector(item);
        }
    }

    public static IEnumerable<TResult> Select<T, TResult>(IEnumerable<T> source, Func<T, int, TResult> selector)
    {
        int index = 0;
        foreach (T item in source)
        {
            int current = index++;
            yield return selector(item, current);
        }
    }

    public static IEnumerable<TResult> SelectMany<T, TResult>(
        IEnumerable<T> source, Func<T, IEnumerable<TResult>> selector)
    {
        foreach (T item in source)
        {
            foreach (TResult part in selector(item))
            {
                yield return part;
            }
        }
    }

    public static IEnumerable<T> Where<T>(IEnumerable<T> source, Func<T, bool> predicate)
    {
        foreach (T item in source)
        {
            if (predicate(item))
            {
                yield return item;
            }
        }
    }

    public static IEnumerable<T> Where<T>(IEnumerable<T> source, Func<T, int, bool> predicate)
    {
        int index = 0;
        foreach (T item in source)
        {
            int current = index++;
            if (predicate(item, current))
            {
                yield return item;
            }
        }
    }

    public static IEnumerable<TResult> Zip<T, TOther, TResult>(
        IEnumerable<T> first, IReadOnlyList<TOther> second, Func<T, TOther, TResult> selector)
    {
        int index = 0;
        foreach (T item in first)
        {
            if (index >= second.Count)
            {
                break;
            }

            TOther other = second[index++];
            yield return selector(item, other);
        }
    }

    public static IEnumerable<TResult> Zip<T, TOther, TResult>(
        IReadOnlyList<T> first, IEnumerable<TOther> second, Func<T, TOther, TResult> selector)
    {
        if (first.Count == 0)
        {
            yield break;
        }

        int index = 0;
        foreach (TOther other in second)
        {
            T item = first[index++];
            yield return selector(item, other);
            if (index >= first.Count)
            {
                break;
            }
        }
    }

    public static IEnumerable<(T, TOther)> Zip<T, TOther>(IEnumerable<T> first, IReadOnlyList<TOther> second) =>
        Zip(first, second, (item, other) => (item, other));

    public static IEnumerable<(T, TOther)> Zip<T, TOther>(IReadOnlyList<T> first, IEnumerable<TOther> second) =>
        Zip(first, second, (item, other) => (item, other));

    public static IEnumerable<(int, T)> Index<T>(IEnumerable<T> source) =>
        Select(source, (item, index) => (index, item));

    public static IEnumerable<T> Concat<T>(IEnumerable<T> first, IEnumerable<T> second)
    {
        foreach (T item in first)
        {
            yield return item;
        }

        foreach (T item in second)
        {
            yield return item;
        }
    }

    public static IEnumerable<T> Skip<T>(IReadOnlyList<T> source, int count)
    {
        for (int index = Math.Max(count, 0); index < source.Count; index++)
        {
            yield return source[index];
        }
    }

    public static IEnumerable<T> Take<T>(IEnumerable<T> source, int count)
    {
        if (count <= 0)
        {
            yield break;
        }

        int taken = 0;
        foreach (T item in source)
        {
            taken++;
            yield return item;
            if (taken >= count)
            {
                break;
            }
        }
    }

    public static IEnumerable<T> SkipLast<T>(IReadOnlyList<T> source, int count) =>
        Take(source, source.Count - Math.Max(count, 0));

    public static IEnumerable<T> TakeLast<T>(IReadOnlyList<T> source, int count) =>
        Skip(source, source.Count - Math.Max(count, 0));

    public static IEnumerable<T> TakeWhile<T>(IEnumerable<T> source, Func<T, bool> predicate)
    {
        foreach (T item in source)
        {
            if (!predicate(item))
            {
                break;
            }

            yield return item;
        }
    }

    public static IEnumerable<T> Reverse<T>(T[] source) => Reverse((IEnumerable<T>)source);

    public static IEnumerable<T> Reverse<T>(IEnumerable<T> source)
    {
        var items = new List<T>(source);
        for (int index = items.Count - 1; index >= 0; index--)
        {
            yield return items[index];
        }
    }

    public static T ElementAt<T>(IReadOnlyList<T> source, int index) =>
        index < 0 || index >= source.Count ? throw new ArgumentOutOfRangeException(nameof(index)) : source[index];

    public static T First<T>(IReadOnlyList<T> source) =>
        source.Count > 0 ? source[0] : throw new InvalidOperationException(Sequences.Empty);

    public static T Last<T>(IReadOnlyList<T> source) =>
        source.Count > 0 ? source[source.Count - 1] : throw new InvalidOperationException(Sequences.Empty);

    public static T[] ToArray<T>(IReadOnlyList<T> source)
    {
        var items = new T[source.Count];
        for (int index = 0; index < items.Length; index++)
        {
            items[index] = source[index];
        }

        return items;
    }

    public static T[] ToArray<T>(IEnumerable<T> source) => new List<T>(source).ToArray();

    public static List<T> ToList<T>(IEnumerable<T> source) => new(source);

    public static bool Any<T>(IReadOnlyList<T> source) => source.Count > 0;

    public static bool Any<T>(IEnumerable<T> source, Func<T, bool> predicate)
    {
        foreach (T item in source)
        {
            if (predicate(item))
            {
                return true;
            }
        }

        return false;
    }

    public static bool All<T>(IEnumerable<T> source, Func<T, bool> predicate) => !Any(source, item => !predicate(item));

    public static int Count<T>(IReadOnlyList<T> source) => source.Count;

    public static int Count<T>(IEnumerable<T> source) => Count(source, _ => true);

    public static int Count<T>(IEnumerable<T> source, Func<T, bool> predicate)
    {
        double count = 0;
        foreach (T item in source)
        {
            count += predicate(item) ? 1.0 : 0.0;
        }

        return (int)count;
    }

    public static T Aggregate<T>(IEnumerable<T> source, Func<T, T, T> combine)
    {
        T total = default;
        bool isEmpty = true;
        foreach (T item in source)
        {
            total = isEmpty ? item : combine(total, item);
            isEmpty = false;
        }

        return isEmpty ? throw new InvalidOperationException(Sequences.Empty) : total;
    }

    public static TTotal Aggregate<T, TTotal>(IEnumerable<T> source, TTotal seed, Func<TTotal, T, TTotal> combine)
    {
        TTotal total = seed;
        foreach (T item in source)
        {
            total = combine(total, item);
        }

        return total;
    }

    public static TResult Aggregate<T, TTotal, TResult>(
        IEnumerable<T> source, TTotal seed, Func<TTotal, T, TTotal> combine, Func<TTotal, TResult> selector) =>
        selector(Aggregate(source, seed, combine));

    public static double Sum(IEnumerable<double> source) => Sequences.Sum(source);

    public static float Sum(IEnumerable<float> source) => (float)Sequences.Sum(source);

    public static int Sum(IEnumerable<int> source) => Sequences.CheckedSum(source);

    public static double Sum<T>(IEnumerable<T> source, Func<T, double> selector) => Sum(Select(source, selector));

    public static float Sum<T>(IEnumerable<T> source, Func<T, float> selector) => Sum(Select(source, selector));

    public static int Sum<T>(IEnumerable<T> source, Func<T, int> selector) => Sum(Select(source, selector));

    // The sum of a list starts from 0, and any other from its first item, which is what adding that to -0 gives.
    public static double Average(IReadOnlyList<double> source) => Sequences.Average(source, 0.0);

    public static double Average(IEnumerable<double> source) => Sequences.Average(source, -0.0);

    public static float Average(IReadOnlyList<float> source) => (float)Sequences.Average(source, 0.0);

    public static float Average(IEnumerable<float> source) => (float)Sequences.Average(source, -0.0);

    public static double Average(IEnumerable<int> source) => Sequences.Average(source, 0.0);

    public static double Average<T>(IEnumerable<T> source, Func<T, double> selector) =>
        Average(Select(source, selector));

    public static float Average<T>(IEnumerable<T> source, Func<T, float> selector) => Average(Select(source, selector));

    public static double Average<T>(IEnumerable<T> source, Func<T, int> selector) => Average(Select(source, selector));

    public static double Min(IEnumerable<double> source) => Sequences.Min(source, double.PositiveInfinity);

    public static float Min(IEnumerable<float> source) => Sequences.Min(source, float.PositiveInfinity);

    public static int Min(IEnumerable<int> source) => Aggregate(source, (least, item) => Math.Min(least, item));

    public static double Min<T>(IEnumerable<T> source, Func<T, double> selector) => Min(Select(source, selector));

    public static float Min<T>(IEnumerable<T> source, Func<T, float> selector) => Min(Select(source, selector));

    public static int Min<T>(IEnumerable<T> source, Func<T, int> selector) => Min(Select(source, selector));

    public static double Max(IEnumerable<double> source) => Sequences.Max(source, double.NaN);

    public static float Max(IEnumerable<float> source) => Sequences.Max(source, float.NaN);

    public static int Max(IEnumerable<int> source) => Aggregate(source, (most, item) => Math.Max(most, item));

    public static double Max<T>(IEnumerable<T> source, Func<T, double> selector) => Max(Select(source, selector));

    public static float Max<T>(IEnumerable<T> source, Func<T, float> selector) => Max(Select(source, selector));

    public static int Max<T>(IEnumerable<T> source, Func<T, int> selector) => Max(Select(source, selector));
}
