using System;
using System.Collections.Generic;
using System.Numerics;

namespace SwarmGenModels;

// What the overloads of 'Enumerable' share.
internal static class Sequences
{
    public const string Empty = "Sequence contains no elements";

    public static IEnumerable<int> Range(int start, int count)
    {
        for (int index = 0; index < count; index++)
        {
            yield return start + index;
        }
    }

    public static double Sum<T>(IEnumerable<T> source)
        where T : INumber<T>
    {
        double sum = 0;
        foreach (T item in source)
        {
            sum += double.CreateChecked(item);
        }

        return sum;
    }

    public static int CheckedSum(IEnumerable<int> source)
    {
        double sum = 0;
        foreach (int item in source)
        {
            sum += item;
            if (sum is > int.MaxValue or < int.MinValue)
            {
                throw new OverflowException();
            }
        }

        return (int)sum;
    }

    public static double Average<T>(IEnumerable<T> source, double zero)
        where T : INumber<T>
    {
        double sum = zero, count = 0;
        foreach (T item in source)
        {
            sum += double.CreateChecked(item);
            count++;
        }

        return count == 0 ? throw new InvalidOperationException(Empty) : sum / count;
    }

    // NaN ranks below every number, so it ends the search for the least.
    public static T Min<T>(IEnumerable<T> source, T infinity)
        where T : INumber<T>
    {
        T least = infinity;
        bool isEmpty = true;
        foreach (T item in source)
        {
            least = item >= least ? least : item;
            isEmpty = false;
            if (item != item)
            {
                break;
            }
        }

        return isEmpty ? throw new InvalidOperationException(Empty) : least;
    }

    public static T Max<T>(IEnumerable<T> source, T notANumber)
        where T : INumber<T>
    {
        T most = notANumber;
        bool isEmpty = true;
        foreach (T item in source)
        {
            most = item > most || most != most ? item : most;
            isEmpty = false;
        }

        return isEmpty ? throw new InvalidOperationException(Empty) : most;
    }
}
