using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;
using static SwarmGen.CompilerServices.Constants;

namespace SwarmGen.CompilerServices;

/// <summary>The natural logarithm, as k ln 2 + ln m with m near 1.</summary>
internal static class Logarithm<TLanes>
    where TLanes : unmanaged, ILanes<TLanes>
{
    private const ulong RootHalfBits = 0x3FE6A09E667F3BCD;

    // Just over 128 / 255.5, so that 128 / m rounds to one of 128 to 255.
    private const ulong TableStartBits = 0x3FE0080402010100;

    /// <summary>The mask of lanes that are neither positive normal numbers nor NaN.</summary>
    [MethodImpl(AggressiveInlining)]
    public static TLanes IsUnusual(TLanes x) => (x < MinNormal) | (x > double.MaxValue);

    /// <summary>Makes subnormal lanes normal, as <c>x = result * 2^doublings</c>.</summary>
    [MethodImpl(AggressiveInlining)]
    public static TLanes Normalize(TLanes x, out TLanes doublings)
    {
        TLanes small = x < MinNormal;
        doublings = small & -54;
        return x * TLanes.Select(small, TwoTo54, 1);
    }

    /// <summary>Puts right the logarithms of zeros, negative numbers and infinity.</summary>
    [MethodImpl(AggressiveInlining)]
    public static TLanes WithLimits(TLanes x, TLanes logarithm)
    {
        TLanes limit = TLanes.Select(TLanes.Equal(x, 0), double.NegativeInfinity, TLanes.Sqrt(x));
        return TLanes.Select((x > 0) & (x < double.PositiveInfinity), logarithm, limit);
    }

    /// <summary>The logarithm of a positive normal number.</summary>
    [MethodImpl(AggressiveInlining)]
    public static TLanes Of(TLanes x) => Combine(Split(x, RootHalfBits, out TLanes k), k);

    /// <summary>The logarithm of a positive normal number times 2^<paramref name="doublings"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public static TLanes Of(TLanes x, TLanes doublings) => Combine(Split(x, RootHalfBits, out TLanes k), k + doublings);

    /// <summary>As <see cref="Of(TLanes)"/>, to about 2^-66. The low part is below 2^-17 of the high part.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Wide<TLanes> WideOf(TLanes x) => CombineWide(Split(x, TableStartBits, out TLanes k), k);

    /// <summary>As <see cref="Of(TLanes, TLanes)"/>, to about 2^-66.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Wide<TLanes> WideOf(TLanes x, TLanes doublings) =>
        CombineWide(Split(x, TableStartBits, out TLanes k), k + doublings);

    // x = m 2^k, with m from the given start to twice that.
    [MethodImpl(AggressiveInlining)]
    private static TLanes Split(TLanes x, ulong startBits, out TLanes k)
    {
        TLanes shifted = TLanes.AddBits(x, TLanes.FromBits(OneBits - startBits));

        // k is always less than x, so taking the lesser only lets a NaN through.
        k = TLanes.Lesser(((shifted >>> FractionBits) | TwoTo52) - (TwoTo52 + ExponentBias), x);
        return TLanes.AddBits(shifted & TLanes.FromBits(FractionMask), TLanes.FromBits(startBits));
    }

    // With f = m - 1 and s = f / (m + 1), ln m = 2 atanh s = 2s + s³ P(s²), and 2s = f - sf. P is good to 2^-59.
    [MethodImpl(AggressiveInlining)]
    private static TLanes Combine(TLanes m, TLanes k)
    {
        TLanes f = m - 1;
        TLanes s = f / (m + 1);
        TLanes square = s * s;
        TLanes series = Polynomial<TLanes>.Of(
            square,
            0.6666666666666734, 0.39999999999416636, 0.2857142874202979, 0.2222219860486912, 0.18183562861289412,
            0.15314084591342964, 0.14795635672749854);
        TLanes tail = s * square * series - Exact<TLanes>.MultiplyAdd(k, -Ln2Low, s * f);
        return Exact<TLanes>.MultiplyAdd(k, Ln2High, f + tail);
    }

    // With c the multiple of 1/128 nearest to 1/m, ln m = -ln c + ln(1 + r), where r = mc - 1 is exact and about 2^-8
    // at most. Taylor's series gives ln(1 + r).
    [MethodImpl(AggressiveInlining)]
    private static Wide<TLanes> CombineWide(TLanes m, TLanes k)
    {
        TLanes index = 1 / m + Rounder / 128;
        TLanes r = Exact<TLanes>.ProductLessOne(m, index - Rounder / 128);
        TLanes coarse = Exact<TLanes>.MultiplyAdd(k, Ln2High, TLanes.Lookup(LogTable.High, index));
        TLanes coarseLow = Exact<TLanes>.MultiplyAdd(k, Ln2Low, TLanes.Lookup(LogTable.Low, index));

        Wide<TLanes> quadratic = Exact<TLanes>.Product(r, r * -0.5);
        Wide<TLanes> first = Exact<TLanes>.OrderedSum(coarse, r);
        Wide<TLanes> second = Exact<TLanes>.OrderedSum(first.High, quadratic.High);
        TLanes series = Polynomial<TLanes>.Of(r, 1.0 / 3, -1.0 / 4, 1.0 / 5, -1.0 / 6, 1.0 / 7, -1.0 / 8);
        return new(second.High, coarseLow + quadratic.Low + first.Low + second.Low + r * r * r * series);
    }
}
