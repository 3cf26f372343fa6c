using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;
using static SwarmGen.CompilerServices.Constants;

namespace SwarmGen.CompilerServices;

/// <summary>The hyperbolic functions and their inverses.</summary>
internal static class Hyperbolic<TLanes>
    where TLanes : unmanaged, ILanes<TLanes>
{
    // Past this, e^-x is lost beside e^x.
    private const double OneSidedLimit = 20;

    // Below this x² is lost beside 1, and above its reciprocal 1 is lost beside x².
    private const double NegligibleSquare = 1.0 / (1 << 28);

    [MethodImpl(AggressiveInlining)]
    public static TLanes Sinh(in TLanes x)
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
        return (TLanes.Any(far) ? TLanes.Select(far, Exponential<TLanes>.Far(size, -1), result) : result)
            ^ SignBit<TLanes>.Of(x);
    }

    [MethodImpl(AggressiveInlining)]
    public static TLanes Cosh(in TLanes x)
    {
        TLanes size = TLanes.Abs(x);
        TLanes half = TLanes.AnyGreater(size, Exponential<TLanes>.NearLimit)
            ? Exponential<TLanes>.Far(size, -1)
            : Exponential<TLanes>.Near(size) * 0.5;
        return half + 0.25 / half;
    }

    [MethodImpl(AggressiveInlining)]
    public static TLanes Tanh(in TLanes x)
    {
        // A continued fraction near zero and 1 - 2 / (e^2x + 1) beyond, which share their division.
        TLanes size = TLanes.Lesser(OneSidedLimit, TLanes.Abs(x));
        TLanes outer = size > 0.75;
        TLanes square = size * size;
        TLanes fraction = Tangent<TLanes>.Fraction(-square, out TLanes denominator);
        TLanes numerator = TLanes.Select(outer, 2, size * square * fraction);
        denominator = TLanes.Select(outer, Exponential<TLanes>.Near(size + size) + 1, denominator);
        return (TLanes.Select(outer, 1, size) - numerator / denominator) ^ SignBit<TLanes>.Of(x);
    }

    [MethodImpl(AggressiveInlining)]
    public static TLanes Asinh(in TLanes x)
    {
        TLanes size = TLanes.Abs(x);
        TLanes result = LogOfRootSum(size, Exact<TLanes>.Product(size, size) + 1);
        return TLanes.Select((size > NegligibleSquare) & (size <= double.MaxValue), result, size)
            ^ SignBit<TLanes>.Of(x);
    }

    [MethodImpl(AggressiveInlining)]
    public static TLanes Acosh(in TLanes x)
    {
        TLanes result = LogOfRootSum(x, (Exact<TLanes>.Product(x, x) + -1).Normalize());
        return TLanes.Select(x < 1, double.NaN, TLanes.Select(x > double.MaxValue, x, result));
    }

    [MethodImpl(AggressiveInlining)]
    public static TLanes Atanh(in TLanes x)
    {
        TLanes size = TLanes.Abs(x);
        Wide<TLanes> ratio = Exact<TLanes>.OrderedSum(1, size) / Exact<TLanes>.OrderedSum(1, -size);
        TLanes result = TLanes.Select(size < NegligibleSquare, size, Logarithms<TLanes>.LogOfSum(ratio, 0) * 0.5);
        TLanes limit = TLanes.Select(TLanes.Equal(size, 1), double.PositiveInfinity, double.NaN);
        return TLanes.Select(size < 1, result, limit) ^ SignBit<TLanes>.Of(x);
    }

    // ln(x + sqrt(radicand)), for a radicand of x² ± 1.
    [MethodImpl(AggressiveInlining)]
    private static TLanes LogOfRootSum(TLanes x, Wide<TLanes> radicand)
    {
        TLanes huge = x > 1 / NegligibleSquare;
        return Logarithms<TLanes>.LogOfSum(Wide<TLanes>.Select(huge, new(x, 0), radicand.Sqrt() + x), huge & 1);
    }
}
