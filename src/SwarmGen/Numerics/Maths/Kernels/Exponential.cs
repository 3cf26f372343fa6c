using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;
using static SwarmGen.CompilerServices.Constants;

namespace SwarmGen.CompilerServices;

/// <summary>e to a power, as 2^k e^r with r in [-ln 2 / 2, ln 2 / 2].</summary>
internal static class Exponential<TLanes>
    where TLanes : unmanaged, ILanes<TLanes>
{
    /// <summary>Powers no larger than this have a normal result.</summary>
    public const double NearLimit = 708;

    // Past this, even half the result has overflowed, or all of it has vanished.
    private const double Saturation = 750;

    // Leaves k as a biased exponent in the low bits of a sum.
    private const double Biased = Rounder + ExponentBias;

    /// <summary>For a power within <see cref="NearLimit"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public static TLanes Near(TLanes power)
    {
        TLanes head = Reduce(power, out TLanes k, out TLanes biased);
        return Series(head, k * -Ln2Low) * (biased << FractionBits);
    }

    /// <summary>For a power within <see cref="NearLimit"/> whose low part is below 0.004.</summary>
    [MethodImpl(AggressiveInlining)]
    public static TLanes Near(Wide<TLanes> power)
    {
        TLanes head = Reduce(power.High, out TLanes k, out TLanes biased);
        return Series(head, Exact<TLanes>.MultiplyAdd(k, -Ln2Low, power.Low)) * (biased << FractionBits);
    }

    /// <summary>For any power, times 2^<paramref name="doublings"/>. Agrees with the near forms where they apply.</summary>
    [MethodImpl(NoInlining | AggressiveOptimization)]
    public static TLanes Far(TLanes high, TLanes low, double doublings = 0)
    {
        low &= TLanes.Abs(high) < Saturation;
        TLanes head = Reduce(TLanes.Lesser(Saturation, TLanes.Greater(-Saturation, high)), out TLanes k, out _);
        TLanes significand = Series(head, Exact<TLanes>.MultiplyAdd(k, -Ln2Low, low));

        // 2^k may be out of range, so it is applied in halves, of which only the second can round.
        TLanes half = TLanes.Floor(k * 0.5);
        return significand * PowerOfTwo(half) * PowerOfTwo(k - half + doublings);
    }

    /// <summary><c>e^power - 1</c>, for a power within <see cref="NearLimit"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Wide<TLanes> LessOne(TLanes power)
    {
        TLanes head = Reduce(power, out TLanes k, out TLanes biased);
        TLanes scale = biased << FractionBits;
        Wide<TLanes> sum = Exact<TLanes>.Sum(scale, -1) + scale * head;
        return Exact<TLanes>.OrderedSum(sum.High, sum.Low + scale * Tail(head, k * -Ln2Low));
    }

    /// <summary>2 to a whole power in the normal range.</summary>
    [MethodImpl(AggressiveInlining)]
    public static TLanes PowerOfTwo(TLanes k) => (k + Biased) << FractionBits;

    // Returns the exact head of r.
    [MethodImpl(AggressiveInlining)]
    private static TLanes Reduce(TLanes power, out TLanes k, out TLanes biased)
    {
        biased = power * Log2EHigh + Biased;
        k = biased - Biased;
        return Exact<TLanes>.MultiplyAdd(k, -Ln2High, power);
    }

    // Off by less than half an ulp before the last addition, so a result that a double can hold comes out exact.
    [MethodImpl(AggressiveInlining)]
    private static TLanes Series(TLanes head, TLanes low) => 1 + (head + Tail(head, low));

    // e^r - 1 - head, for r = head + low. The polynomial is good to 2^-57 for |r| up to 0.351.
    [MethodImpl(AggressiveInlining)]
    private static TLanes Tail(TLanes head, TLanes low)
    {
        TLanes r = head + low;
        return low + r * r * Polynomial<TLanes>.Of(
            r,
            0.5000000000000012, 0.1666666666666638, 0.04166666666651596, 0.008333333333511429, 0.001388888894786487,
            0.0001984126948046317, 2.4801488288710824e-05, 2.7557600097525935e-06, 2.7632090984893193e-07,
            2.4998744636886206e-08);
    }
}
