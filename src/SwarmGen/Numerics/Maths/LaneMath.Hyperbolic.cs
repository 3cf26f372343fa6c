using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace SwarmGen.CompilerServices;

public static partial class LaneMath
{
    // Past this, e^-x is lost beside e^x.
    private const double OneSidedLimit = 20;

    // Below this x² is lost beside 1, and above its reciprocal 1 is lost beside x².
    private const double NegligibleSquare = 1.0 / (1 << 28);

    /// <inheritdoc cref="SwarmMath.Sinh"/>
    [MethodImpl(NoInlining | AggressiveOptimization)]
    public static TLanes Sinh<TLanes>(in TLanes x)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        // With E = e^x - 1, sinh x = (E + E / (E + 1)) / 2, in which nothing cancels.
        TLanes size = TLanes.Abs(x);
        Wide<TLanes> grown = WideExpM1(size);
        Wide<TLanes> shrunk = grown / (grown + 1);
        Wide<TLanes> sum = grown + shrunk.High;
        TLanes result = (sum.High + (sum.Low + shrunk.Low)) * 0.5;

        TLanes far = size > OneSidedLimit;
        return (TLanes.Any(far) ? TLanes.Select(far, Exponential<TLanes>.Far(size, -1), result) : result) ^ SignOf(x);
    }

    /// <inheritdoc cref="SwarmMath.Cosh"/>
    [MethodImpl(NoInlining | AggressiveOptimization)]
    public static TLanes Cosh<TLanes>(in TLanes x)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        TLanes size = TLanes.Abs(x);
        TLanes half = TLanes.AnyGreater(size, Exponential<TLanes>.NearLimit)
            ? Exponential<TLanes>.Far(size, -1)
            : Exponential<TLanes>.Near(size) * 0.5;
        return half + 0.25 / half;
    }

    /// <inheritdoc cref="SwarmMath.Tanh"/>
    [MethodImpl(NoInlining | AggressiveOptimization)]
    public static TLanes Tanh<TLanes>(in TLanes x)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        // With E = e^2x - 1, tanh x = E / (E + 2).
        TLanes size = TLanes.Lesser(OneSidedLimit, TLanes.Abs(x));
        Wide<TLanes> grown = WideExpM1(size + size);
        return (grown / (grown + 2)).Round() ^ SignOf(x);
    }

    /// <inheritdoc cref="SwarmMath.Asinh"/>
    [MethodImpl(NoInlining | AggressiveOptimization)]
    public static TLanes Asinh<TLanes>(in TLanes x)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        TLanes size = TLanes.Abs(x);
        TLanes result = LogOfRootSum(size, Exact<TLanes>.Product(size, size) + 1);
        return TLanes.Select((size > NegligibleSquare) & (size <= double.MaxValue), result, size) ^ SignOf(x);
    }

    /// <inheritdoc cref="SwarmMath.Acosh"/>
    [MethodImpl(NoInlining | AggressiveOptimization)]
    public static TLanes Acosh<TLanes>(in TLanes x)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        TLanes result = LogOfRootSum(x, (Exact<TLanes>.Product(x, x) + -1).Normalize());
        return TLanes.Select(x < 1, double.NaN, TLanes.Select(x > double.MaxValue, x, result));
    }

    /// <inheritdoc cref="SwarmMath.Atanh"/>
    [MethodImpl(NoInlining | AggressiveOptimization)]
    public static TLanes Atanh<TLanes>(in TLanes x)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        TLanes size = TLanes.Abs(x);
        Wide<TLanes> ratio = Exact<TLanes>.OrderedSum(1, size) / Exact<TLanes>.OrderedSum(1, -size);
        TLanes result = TLanes.Select(size < NegligibleSquare, size, LogOfSum(ratio, 0) * 0.5);
        TLanes limit = TLanes.Select(TLanes.Equal(size, 1), double.PositiveInfinity, double.NaN);
        return TLanes.Select(size < 1, result, limit) ^ SignOf(x);
    }

    // ln(x + sqrt(radicand)), for a radicand of x² ± 1.
    [MethodImpl(AggressiveInlining)]
    private static TLanes LogOfRootSum<TLanes>(TLanes x, Wide<TLanes> radicand)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        TLanes huge = x > 1 / NegligibleSquare;
        return LogOfSum(Wide<TLanes>.Select(huge, new(x, 0), radicand.Sqrt() + x), huge & 1);
    }
}
