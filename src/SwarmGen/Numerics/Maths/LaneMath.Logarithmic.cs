using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;
using static SwarmGen.CompilerServices.Constants;

namespace SwarmGen.CompilerServices;

public static partial class LaneMath
{
    /// <inheritdoc cref="SwarmMath.Log(double)"/>
    [MethodImpl(NoInlining | AggressiveOptimization)]
    public static TLanes Log<TLanes>(in TLanes x)
        where TLanes : unmanaged, ILanes<TLanes> => LogInline(x);

    /// <summary><see cref="Log{TLanes}(in TLanes)"/>, compiled into its caller.</summary>
    /// <remarks>Inlines 35 operators and 18 constants; 37 and 18 without fused multiply-add.</remarks>
    [MethodImpl(AggressiveInlining)]
    public static TLanes LogInline<TLanes>(TLanes x)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        if (TLanes.Any(Logarithm<TLanes>.IsUnusual(x)))
        {
            return UnusualLog(x);
        }

        return Logarithm<TLanes>.Of(x);
    }

    /// <inheritdoc cref="SwarmMath.Log(double, double)"/>
    [MethodImpl(NoInlining | AggressiveOptimization)]
    public static TLanes Log<TLanes>(in TLanes x, in TLanes newBase)
        where TLanes : unmanaged, ILanes<TLanes>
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

    /// <inheritdoc cref="SwarmMath.Log2"/>
    [MethodImpl(NoInlining | AggressiveOptimization)]
    public static TLanes Log2<TLanes>(in TLanes x)
        where TLanes : unmanaged, ILanes<TLanes> => ScaledLog(x, Log2EHigh, Log2ELow);

    /// <inheritdoc cref="SwarmMath.Log10"/>
    [MethodImpl(NoInlining | AggressiveOptimization)]
    public static TLanes Log10<TLanes>(in TLanes x)
        where TLanes : unmanaged, ILanes<TLanes> => ScaledLog(x, 0.4342944819032518, 1.098319650216765e-17);

    /// <inheritdoc cref="SwarmMath.LogP1"/>
    [MethodImpl(NoInlining | AggressiveOptimization)]
    public static TLanes LogP1<TLanes>(in TLanes x)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        Wide<TLanes> sum = Exact<TLanes>.Sum(x, 1);
        TLanes result = LogOfSum(sum, 0);
        return TLanes.Any(Logarithm<TLanes>.IsUnusual(sum.High))
            ? Logarithm<TLanes>.WithLimits(sum.High, result)
            : result;
    }

    [MethodImpl(AggressiveInlining)]
    private static TLanes ScaledLog<TLanes>(TLanes x, double factorHigh, double factorLow)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        Wide<TLanes> factor = new(factorHigh, factorLow);
        return TLanes.Any(Logarithm<TLanes>.IsUnusual(x))
            ? Logarithm<TLanes>.WithLimits(x, (WideLogOfAny(x) * factor).Round())
            : (Logarithm<TLanes>.WideOf(x) * factor).Round();
    }

    // For a positive normal number, times 2^doublings.
    [MethodImpl(AggressiveInlining)]
    private static TLanes LogOfSum<TLanes>(Wide<TLanes> x, TLanes doublings)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        Wide<TLanes> logarithm = Logarithm<TLanes>.WideOf(x.High, doublings);
        return logarithm.High + (logarithm.Low + x.Low / x.High);
    }

    [MethodImpl(NoInlining | AggressiveOptimization)]
    private static TLanes UnusualLog<TLanes>(TLanes x)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        TLanes normal = Logarithm<TLanes>.Normalize(x, out TLanes doublings);
        return Logarithm<TLanes>.WithLimits(x, Logarithm<TLanes>.Of(normal, doublings));
    }

    [MethodImpl(AggressiveInlining)]
    private static Wide<TLanes> WideLog<TLanes>(TLanes x)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        Wide<TLanes> logarithm = WideLogOfAny(x).Normalize();
        return new(Logarithm<TLanes>.WithLimits(x, logarithm.High), logarithm.Low);
    }

    // Any positive finite number, that is. Other lanes still need their limits.
    [MethodImpl(NoInlining | AggressiveOptimization)]
    private static Wide<TLanes> WideLogOfAny<TLanes>(TLanes x)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        TLanes normal = Logarithm<TLanes>.Normalize(x, out TLanes doublings);
        return Logarithm<TLanes>.WideOf(normal, doublings);
    }
}
