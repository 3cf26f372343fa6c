using System.Numerics;
using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace SwarmGen.CompilerServices;

/// <summary>Any number to any power.</summary>
internal static class Powers<TLanes>
    where TLanes : unmanaged, ILanes<TLanes>
{
    // Whole and half exponents up to this size have methods of their own.
    private const double SimpleExponentLimit = 32;

    // No such exponent has more than 5 fraction bits, which makes a quick first test.
    private const ulong SimpleExponentBits = ulong.MaxValue << 47;

    [MethodImpl(AggressiveInlining)]
    public static TLanes Pow(TLanes x, TLanes y)
    {
        Wide<TLanes> power = LogOfPower(x, y);
        if (TLanes.Any(TLanes.Equal(y & TLanes.FromBits(SimpleExponentBits), y) | IsUnusualPower(x, power)))
        {
            return PowWithSpecialCases(x, y);
        }

        return Exponential<TLanes>.Near(power);
    }

    [MethodImpl(AggressiveInlining)]
    public static TLanes Pow(TLanes x, double y) =>
        y == 2 ? x * x
        : y == 3 ? x * x * x
        : y == 4 ? x * x * (x * x)
        : y == -1 ? 1 / x
        : PowOfOneExponent(x, y);

    [MethodImpl(NoInlining | AggressiveOptimization)]
    private static TLanes PowOfOneExponent(in TLanes x, double y) => y switch
    {
        0 => 1,
        1 => x,
        0.5 => Root(x),
        -0.5 => 1 / Root(x),
        1.5 => TLanes.Abs(x) * Root(x),
        _ when Math.Abs(y) <= SimpleExponentLimit && double.IsInteger(y) => PowBySquaring(x, (int)y),
        _ => PowByLogarithm(x, y),
    };

    // Unlike the square root, the power 1/2 of -0 is +0, and of -infinity is infinity.
    [MethodImpl(AggressiveInlining)]
    private static TLanes Root(TLanes x) =>
        TLanes.Sqrt(TLanes.Select(x < double.MinValue, double.PositiveInfinity, x + 0));

    // Carries the rounding errors along, so the result is rounded once.
    [MethodImpl(NoInlining | AggressiveOptimization)]
    private static TLanes PowBySquaring(in TLanes x, int y)
    {
        int count = Math.Abs(y);
        Wide<TLanes> power = new(x, 0);
        for (int bit = (1 << int.Log2(count)) >> 1; bit != 0; bit >>= 1)
        {
            Wide<TLanes> square = Exact<TLanes>.Product(power.High, power.High);
            power = new(square.High, square.Low + (power.High + power.High) * power.Low);
            if ((count & bit) != 0)
            {
                power *= x;
            }
        }

        // Near the ends of the range the errors themselves overflow or underflow.
        TLanes size = TLanes.Abs(power.High);
        TLanes extreme = (size < 1e-270) | (size > 1e270);
        TLanes result = (y < 0 ? new Wide<TLanes>(1, 0) / power : power).Round();
        return TLanes.Any(extreme) ? TLanes.Select(extreme, GeneralPow(x, y), result) : result;
    }

    [MethodImpl(NoInlining | AggressiveOptimization)]
    private static TLanes PowWithSpecialCases(TLanes x, TLanes y)
    {
        TLanes simple = TLanes.Equal(TLanes.Round(y + y), y + y) & (TLanes.Abs(y) <= SimpleExponentLimit);
        uint simpleLanes = TLanes.SignBits(simple);
        TLanes result = TLanes.All(simple) ? 0 : GeneralPow(x, y);
        while (simpleLanes != 0)
        {
            double exponent = Lane.Of(ref y, BitOperations.TrailingZeroCount(simpleLanes));
            TLanes same = TLanes.Equal(y, exponent);
            result = TLanes.Select(same, Pow(x, exponent), result);
            simpleLanes &= ~TLanes.SignBits(same);
        }

        return result;
    }

    [MethodImpl(NoInlining | AggressiveOptimization)]
    private static TLanes GeneralPow(in TLanes x, in TLanes y) => PowByLogarithm(x, y);

    [MethodImpl(AggressiveInlining)]
    private static TLanes PowByLogarithm(TLanes x, TLanes y)
    {
        Wide<TLanes> power = LogOfPower(x, y);
        if (TLanes.Any(IsUnusualPower(x, power)))
        {
            return UnusualPow(x, y);
        }

        return Exponential<TLanes>.Near(power);
    }

    // 1 to any power is 1, even to NaN.
    [MethodImpl(AggressiveInlining)]
    private static Wide<TLanes> LogOfPower(TLanes x, TLanes y) =>
        Logarithm<TLanes>.WideOf(x) * TLanes.AndNot(y, TLanes.Equal(x, 1));

    [MethodImpl(AggressiveInlining)]
    private static TLanes IsUnusualPower(TLanes x, Wide<TLanes> logarithm) =>
        Logarithm<TLanes>.IsUnusual(x) | (TLanes.Abs(logarithm.High) > Exponential<TLanes>.NearLimit);

    // Any x, and any y but zero.
    [MethodImpl(NoInlining | AggressiveOptimization)]
    private static TLanes UnusualPow(TLanes x, TLanes y)
    {
        TLanes size = TLanes.Abs(x);
        TLanes exponent = TLanes.AndNot(y, TLanes.Equal(x, 1) | (TLanes.Equal(size, 1) & (TLanes.Abs(y) > 1e20)));
        Wide<TLanes> logarithm = Logarithms<TLanes>.WideLogOfAny(size);
        logarithm = new(Logarithm<TLanes>.WithLimits(size, logarithm.High), logarithm.Low);
        Wide<TLanes> power = logarithm * exponent;
        TLanes result = Exponential<TLanes>.Far(power.High, power.Low);

        TLanes whole = TLanes.Equal(TLanes.Round(y), y);
        TLanes odd = TLanes.AndNot(whole, TLanes.Equal(TLanes.Round(y * 0.5), y * 0.5));
        TLanes undefined = TLanes.AndNot((x < 0) & (x >= double.MinValue), whole);
        return TLanes.Select(undefined, double.NaN, result | (SignBit<TLanes>.Of(x) & odd));
    }
}
