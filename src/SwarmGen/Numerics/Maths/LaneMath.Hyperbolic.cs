using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;
using static SwarmGen.CompilerServices.Constants;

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
        // With x = k ln 2 + r, sinh x = sinh(k ln 2) cosh r + cosh(k ln 2) sinh r, which takes no division.
        TLanes size = TLanes.Abs(x);
        TLanes k = TLanes.Round(size * Log2EHigh);
        TLanes head = Exact<TLanes>.MultiplyAdd(k, -Ln2High, size);
        TLanes low = k * -Ln2Low;
        TLanes r = head + low, square = r * r, fourth = square * square;
        TLanes up = Exponential<TLanes>.PowerOfTwo(k - 1), down = TLanes.SubtractBits(TLanes.AddBits(0.5, 0.5), up);
        TLanes sinh = up - down, cosh = up + down;

        // cosh r = 1 + r² C(r²) and sinh r = r + r³ S(r²), both to 2^-56, for |r| up to ln 2 / 2.
        TLanes even = 0.5000000000000013 + square * 0.041666666666514314
            + fourth * (0.0013888888947253045 + square * 2.4801489731997968e-05 + fourth * 2.763134630307098e-07);
        TLanes odd = 0.16666666666666677 + square * 0.008333333333321617
            + fourth * (0.00019841269886153952 + square * 2.7557244187238947e-06 + fourth * 2.5109042808168445e-08);
        TLanes result = sinh + cosh * head + (sinh * square * even + cosh * (low + r * square * odd));

        TLanes far = size > Exponential<TLanes>.NearLimit;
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
        // A continued fraction near zero and 1 - 2 / (e^2x + 1) beyond, which share their division.
        TLanes size = TLanes.Lesser(OneSidedLimit, TLanes.Abs(x));
        TLanes outer = size > 0.75;
        TLanes square = size * size;
        TLanes fraction = Tangent<TLanes>.Fraction(-square, out TLanes denominator);
        TLanes numerator = TLanes.Select(outer, 2, size * square * fraction);
        denominator = TLanes.Select(outer, Exponential<TLanes>.Near(size + size) + 1, denominator);
        return (TLanes.Select(outer, 1, size) - numerator / denominator) ^ SignOf(x);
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
