using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;
using static SwarmGen.CompilerServices.Constants;

namespace SwarmGen.CompilerServices;

/// <summary>The natural logarithm, as k ln 2 + ln m with m near 1.</summary>
internal static class Logarithm<TLanes>
    where TLanes : unmanaged, ILanes<TLanes>
{
    private const ulong RootHalfBits = 0x3FE6A09E667F3BCD;

    // The table has a row for each value of the first 8 fraction bits. Its rows start half a row above 1/2, which puts
    // 1 in the middle of the last.
    private const int RowShift = FractionBits - 8;
    private const ulong RowMask = 0xFFUL << RowShift;
    private const ulong HalfRow = 1UL << (RowShift - 1);
    private const ulong TableStartBits = OneBits - (1UL << FractionBits) + HalfRow;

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

    /// <summary>As <see cref="Of(TLanes)"/>, to about 2^-65. The low part is below 2^-17 of the high part.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Wide<TLanes> WideOf(TLanes x) => CombineWide(Split(x, TableStartBits, out TLanes k), k);

    /// <summary>As <see cref="Of(TLanes, TLanes)"/>, to about 2^-65.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Wide<TLanes> WideOf(TLanes x, TLanes doublings) =>
        CombineWide(Split(x, TableStartBits, out TLanes k), k + doublings);

    // x = m 2^k, with m from the given start to twice that. The result's fraction bits are m's less the start's.
    [MethodImpl(AggressiveInlining)]
    private static TLanes Split(TLanes x, ulong startBits, out TLanes k)
    {
        TLanes shifted = TLanes.AddBits(x, TLanes.FromBits(OneBits - startBits));

        // k is always less than x, so taking the lesser only lets a NaN through.
        k = TLanes.Lesser(((shifted >>> FractionBits) | TwoTo52) - (TwoTo52 + ExponentBias), x);
        return shifted;
    }

    // With f = m - 1 and s = f / (m + 1), ln m = 2 atanh s = 2s + s³ P(s²), and 2s = f - sf. P is good to 2^-59.
    [MethodImpl(AggressiveInlining)]
    private static TLanes Combine(TLanes offset, TLanes k)
    {
        TLanes m = TLanes.AddBits(offset & TLanes.FromBits(FractionMask), TLanes.FromBits(RootHalfBits));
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

    // With c a short number near 1/m, ln m = -ln c + ln(1 + r), where r = mc - 1 is exact and below 0.003, and
    // ln(1 + r) = r - r²/2 + r³ P(r) to 2^-67. Dividing for c is quicker than waiting for the table.
    [MethodImpl(AggressiveInlining)]
    private static Wide<TLanes> CombineWide(TLanes offset, TLanes k)
    {
        TLanes m = TLanes.AddBits(offset & TLanes.FromBits(FractionMask), TLanes.FromBits(TableStartBits));
        TLanes middle = TLanes.AddBits(offset & TLanes.FromBits(RowMask), TLanes.FromBits(TableStartBits + HalfRow));
        TLanes r = Exact<TLanes>.ProductLessOne(m, 1 / middle + Rounder / 256 - Rounder / 256);

        (TLanes rowHigh, TLanes rowLow) = TLanes.LookupPair(LogTable.Pairs, offset >>> (RowShift - 1));
        TLanes coarse = Exact<TLanes>.MultiplyAdd(k, Ln2High, rowHigh);
        TLanes coarseLow = Exact<TLanes>.MultiplyAdd(k, Ln2Low, rowLow);

        // Two exact sums bring in r and -r²/2.
        Wide<TLanes> square = Exact<TLanes>.Product(r, r);
        Wide<TLanes> linear = Exact<TLanes>.OrderedSum(coarse, r);
        TLanes high = Exact<TLanes>.MultiplyAdd(square.High, -0.5, linear.High);
        TLanes lost = Exact<TLanes>.MultiplyAdd(square.High, -0.5, linear.High - high);

        TLanes series = 0.33333333333333337 + r * -0.2499999999951314
            + square.High * (0.19999999998923373 + r * -0.1666682852343381 + square.High * 0.142859133605831);
        TLanes low = Exact<TLanes>.MultiplyAdd(square.Low, -0.5, coarseLow) + linear.Low + lost;
        return new(high, low + r * square.High * series);
    }
}
