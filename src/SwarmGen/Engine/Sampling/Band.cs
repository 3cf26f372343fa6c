using System.Runtime.CompilerServices;
using SwarmGen.CompilerServices;

namespace SwarmGen.Engine.Sampling;

/// <summary>One vector of columns in each of four rows of a matrix, meant to live in registers.</summary>
/// <remarks>Nothing here is checked: the caller's matrices must consist of whole bands and vectors.</remarks>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal readonly struct Band<TLanes>(TLanes first, TLanes second, TLanes third, TLanes fourth)
    where TLanes : unmanaged, ILanes<TLanes>
{
    public const int Rows = 4;

    public readonly TLanes First = first, Second = second, Third = third, Fourth = fourth;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Band<TLanes> operator +(Band<TLanes> x, Band<TLanes> y) =>
        new(x.First + y.First, x.Second + y.Second, x.Third + y.Third, x.Fourth + y.Fourth);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Band<TLanes> operator -(Band<TLanes> x, Band<TLanes> y) =>
        new(x.First - y.First, x.Second - y.Second, x.Third - y.Third, x.Fourth - y.Fourth);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Band<TLanes> operator *(Band<TLanes> x, TLanes y) =>
        new(x.First * y, x.Second * y, x.Third * y, x.Fourth * y);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Band<TLanes> operator &(Band<TLanes> x, TLanes y) =>
        new(x.First & y, x.Second & y, x.Third & y, x.Fourth & y);

    /// <summary>A band of Aᵀ B: Σ a[k][i] b[k] over k, in order. Strides count doubles.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Band<TLanes> Product(ref double a, nint aStride, ref double b, nint bStride, int count)
    {
        TLanes first = default, second = default, third = default, fourth = default;
        for (; count != 0; count--)
        {
            TLanes columns = At(ref b, 0);
            first += columns * a;
            second += columns * Unsafe.Add(ref a, 1);
            third += columns * Unsafe.Add(ref a, 2);
            fourth += columns * Unsafe.Add(ref a, 3);
            a = ref Unsafe.Add(ref a, aStride);
            b = ref Unsafe.Add(ref b, bStride);
        }

        return new(first, second, third, fourth);
    }

    /// <summary>
    /// As <see cref="Product"/>, for two vectors of B that lie a gap apart. They share the loads of A, and eight sums
    /// hide the latency of an addition.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Products(
        ref double a,
        nint aStride,
        ref double b,
        nint bStride,
        nint gap,
        int count,
        out Band<TLanes> left,
        out Band<TLanes> right)
    {
        TLanes left1 = default, left2 = default, left3 = default, left4 = default;
        TLanes right1 = default, right2 = default, right3 = default, right4 = default;
        for (; count != 0; count--)
        {
            TLanes near = At(ref b, 0), far = At(ref b, gap);
            Add(a, near, far, ref left1, ref right1);
            Add(Unsafe.Add(ref a, 1), near, far, ref left2, ref right2);
            Add(Unsafe.Add(ref a, 2), near, far, ref left3, ref right3);
            Add(Unsafe.Add(ref a, 3), near, far, ref left4, ref right4);
            a = ref Unsafe.Add(ref a, aStride);
            b = ref Unsafe.Add(ref b, bStride);
        }

        left = new(left1, left2, left3, left4);
        right = new(right1, right2, right3, right4);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        static void Add(TLanes factor, TLanes near, TLanes far, ref TLanes left, ref TLanes right)
        {
            left += near * factor;
            right += far * factor;
        }
    }

    /// <summary>The vector that begins so many doubles on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref TLanes At(ref double first, nint offset) =>
        ref Unsafe.As<double, TLanes>(ref Unsafe.Add(ref first, offset));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Band<TLanes> Load(ref double first, nint stride) =>
        new(At(ref first, 0), At(ref first, stride), At(ref first, 2 * stride), At(ref first, 3 * stride));

    /// <summary>Stores the first rows: all, unless fewer are asked for.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Store(ref double first, nint stride, int rows = Rows)
    {
        At(ref first, 0) = First;
        if (rows > 1)
        {
            At(ref first, stride) = Second;
        }

        if (rows > 2)
        {
            At(ref first, 2 * stride) = Third;
        }

        if (rows > 3)
        {
            At(ref first, 3 * stride) = Fourth;
        }
    }
}
