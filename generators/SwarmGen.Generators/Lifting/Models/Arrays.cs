using System;
using System.Numerics;

namespace SwarmGenModels;

// The methods of 'Array', for arrays of one dimension and one type.
internal static class Arrays
{
    public static void Copy<T>(T[] source, T[] destination, int length) => Copy(source, 0, destination, 0, length);

    public static void Copy<T>(T[] source, int from, T[] destination, int to, int length)
    {
        if (source is null || destination is null)
        {
            throw new ArgumentNullException(source is null ? nameof(source) : nameof(destination));
        }

        if (length < 0 || from < 0 || to < 0)
        {
            throw new ArgumentOutOfRangeException(nameof(length), "An index or the length is negative.");
        }

        if (length > source.Length - from || length > destination.Length - to)
        {
            throw new ArgumentException("The source or the destination array is not long enough.");
        }

        source.AsSpan(from, length).CopyTo(destination.AsSpan(to));
    }

    public static void CopyTo<T>(T[] source, T[] destination, int to) =>
        Copy(source, 0, destination, to, source.Length);

    public static void Fill<T>(T[] array, T value) => Fill(array, value, 0, array.Length);

    public static void Fill<T>(T[] array, T value, int start, int count) =>
        Spans.Fill(array.AsSpan(start, count), value);

    public static void Clear<T>(T[] array) => Fill(array, default);

    public static void Clear<T>(T[] array, int start, int count)
    {
        if (start < 0 || count < 0 || count > array.Length - start)
        {
            throw new IndexOutOfRangeException();
        }

        Fill(array, default, start, count);
    }

    public static void Reverse<T>(T[] array) => Spans.Reverse(array.AsSpan(0, array.Length));

    public static void Sort<T>(T[] array)
        where T : INumber<T> => Spans.Sort(array.AsSpan(0, array.Length));

    public static int IndexOf<T>(T[] array, T value)
        where T : INumber<T> => Spans.IndexOf<T>(array.AsSpan(0, array.Length), value);

    /// <summary>How many cells a rectangular array has.</summary>
    public static int Area<T>(int rows, int columns) =>
        rows < 0 || columns < 0 ? throw new OverflowException() : checked(rows * columns);
}
