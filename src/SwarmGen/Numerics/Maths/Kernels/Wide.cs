using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;
using static SwarmGen.CompilerServices.Constants;

namespace SwarmGen.CompilerServices;

/// <summary>The sum of a double and a much smaller one, for steps that need more than 53 bits.</summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly struct Wide<TLanes>(TLanes high, TLanes low)
    where TLanes : unmanaged, ILanes<TLanes>
{
    public readonly TLanes High = high;
    public readonly TLanes Low = low;

    [MethodImpl(AggressiveInlining)]
    public static Wide<TLanes> operator *(Wide<TLanes> left, TLanes right)
    {
        Wide<TLanes> product = Exact<TLanes>.Product(left.High, right);
        return new(product.High, product.Low + left.Low * right);
    }

    [MethodImpl(AggressiveInlining)]
    public static Wide<TLanes> operator *(Wide<TLanes> left, Wide<TLanes> right)
    {
        Wide<TLanes> product = Exact<TLanes>.Product(left.High, right.High);
        return new(product.High, product.Low + (left.High * right.Low + left.Low * right.High));
    }

    /// <summary>The divisor's low part must be no more than a few ulps of its high part.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Wide<TLanes> operator /(Wide<TLanes> left, Wide<TLanes> right)
    {
        TLanes quotient = left.High / right.High;
        Wide<TLanes> back = right * quotient;
        return new(quotient, (left.High - back.High + (left.Low - back.Low)) / right.High);
    }

    [MethodImpl(AggressiveInlining)]
    public static Wide<TLanes> operator +(Wide<TLanes> left, TLanes right)
    {
        Wide<TLanes> sum = Exact<TLanes>.Sum(left.High, right);
        return new(sum.High, sum.Low + left.Low);
    }

    [MethodImpl(AggressiveInlining)]
    public static Wide<TLanes> Select(TLanes mask, Wide<TLanes> whenSet, Wide<TLanes> whenClear) =>
        new(TLanes.Select(mask, whenSet.High, whenClear.High), TLanes.Select(mask, whenSet.Low, whenClear.Low));

    [MethodImpl(AggressiveInlining)]
    public Wide<TLanes> Sqrt()
    {
        TLanes root = TLanes.Sqrt(High);
        Wide<TLanes> square = Exact<TLanes>.Product(root, root);
        return new(root, (High - square.High + (Low - square.Low)) / TLanes.Greater(root + root, MinNormal));
    }

    /// <summary>The same number, with the nearest double as its high part.</summary>
    [MethodImpl(AggressiveInlining)]
    public Wide<TLanes> Normalize() => Exact<TLanes>.OrderedSum(High, Low);

    [MethodImpl(AggressiveInlining)]
    public TLanes Round() => High + Low;

    [MethodImpl(AggressiveInlining)]
    public void Deconstruct(out TLanes high, out TLanes low)
    {
        high = High;
        low = Low;
    }
}
