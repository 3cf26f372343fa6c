using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;
using static SwarmGen.CompilerServices.Constants;

namespace SwarmGen.CompilerServices;

/// <summary>Logarithms to any base, of any number.</summary>
internal static class Logarithms<TLanes>
    where TLanes : unmanaged, ILanes<TLanes>
{
    [MethodImpl(AggressiveInlining)]
    public static TLanes Log(TLanes x)
    {
        if (TLanes.Any(Logarithm<TLanes>.IsUnusual(x)))
        {
            return UnusualLog(x);
        }

        return Logarithm<TLanes>.Of(x);
    }

    [MethodImpl(AggressiveInlining)]
    public static TLanes Log(in TLanes x, in TLanes newBase)
    {
        Wide<TLanes> top = WideLog(x);
        Wide<TLanes> bottom = WideLog(newBase);

        // The plain quotient is the right one where a logarithm is infinite or zero.
        Wide<TLanes> quotient = top / bottom;
        TLanes result = TLanes.Select(TLanes.Abs(quotient.Low) > 0, quotient.Round(), quotient.High);

        // Math.Log leaves base 1 undefined, and bases 0 and infinity for every number but 1.
        TLanes boundless = TLanes.Equal(newBase, 0) | TLanes.Equal(newBase, double.PositiveInfinity);
        TLanes undefined = TLanes.Equal(newBase, 1) | TLanes.AndNot(boundless, TLanes.Equal(x, 1));
        return TLanes.Select(undefined, double.NaN, result);
    }

    [MethodImpl(AggressiveInlining)]
    public static TLanes Log2(in TLanes x) => ScaledLog(x, Log2EHigh, Log2ELow);

    [MethodImpl(AggressiveInlining)]
    public static TLanes Log10(in TLanes x) => ScaledLog(x, 0.4342944819032518, 1.098319650216765e-17);

    [MethodImpl(AggressiveInlining)]
    public static TLanes LogP1(in TLanes x)
    {
        Wide<TLanes> sum = Exact<TLanes>.Sum(x, 1);
        TLanes result = LogOfSum(sum, 0);
        return TLanes.Any(Logarithm<TLanes>.IsUnusual(sum.High))
            ? Logarithm<TLanes>.WithLimits(sum.High, result)
            : result;
    }

    /// <summary>For a positive normal number, times 2^<paramref name="doublings"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public static TLanes LogOfSum(Wide<TLanes> x, TLanes doublings)
    {
        Wide<TLanes> logarithm = Logarithm<TLanes>.WideOf(x.High, doublings);
        return logarithm.High + (logarithm.Low + x.Low / x.High);
    }

    /// <summary>For any positive finite number. Other lanes still need their limits.</summary>
    [MethodImpl(NoInlining | AggressiveOptimization)]
    public static Wide<TLanes> WideLogOfAny(TLanes x)
    {
        TLanes normal = Logarithm<TLanes>.Normalize(x, out TLanes doublings);
        return Logarithm<TLanes>.WideOf(normal, doublings);
    }

    [MethodImpl(AggressiveInlining)]
    private static TLanes ScaledLog(TLanes x, double factorHigh, double factorLow)
    {
        Wide<TLanes> factor = new(factorHigh, factorLow);
        return TLanes.Any(Logarithm<TLanes>.IsUnusual(x))
            ? Logarithm<TLanes>.WithLimits(x, (WideLogOfAny(x) * factor).Round())
            : (Logarithm<TLanes>.WideOf(x) * factor).Round();
    }

    [MethodImpl(NoInlining | AggressiveOptimization)]
    private static TLanes UnusualLog(TLanes x)
    {
        TLanes normal = Logarithm<TLanes>.Normalize(x, out TLanes doublings);
        return Logarithm<TLanes>.WithLimits(x, Logarithm<TLanes>.Of(normal, doublings));
    }

    [MethodImpl(AggressiveInlining)]
    private static Wide<TLanes> WideLog(TLanes x)
    {
        Wide<TLanes> logarithm = WideLogOfAny(x).Normalize();
        return new(Logarithm<TLanes>.WithLimits(x, logarithm.High), logarithm.Low);
    }
}
