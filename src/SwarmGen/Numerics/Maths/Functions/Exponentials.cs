using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;
using static SwarmGen.CompilerServices.Constants;

namespace SwarmGen.CompilerServices;

/// <summary>Powers of e, 2 and 10.</summary>
internal static class Exponentials<TLanes>
    where TLanes : unmanaged, ILanes<TLanes>
{
    [MethodImpl(AggressiveInlining)]
    public static TLanes Exp(TLanes x)
    {
        if (TLanes.AnyGreater(TLanes.Abs(x), Exponential<TLanes>.NearLimit))
        {
            return Exponential<TLanes>.Far(x, doublings: 0);
        }

        return Exponential<TLanes>.Near(x);
    }

    [MethodImpl(AggressiveInlining)]
    public static TLanes Exp2(in TLanes x) => Exp(new Wide<TLanes>(0.6931471805599453, 2.3190468138462996e-17) * x);

    [MethodImpl(AggressiveInlining)]
    public static TLanes Exp10(in TLanes x) => Exp(new Wide<TLanes>(2.302585092994046, -2.1707562233822494e-16) * x);

    [MethodImpl(AggressiveInlining)]
    public static TLanes ExpM1(in TLanes x)
    {
        // Below -40 the result rounds to -1.
        TLanes result = NearExpM1(TLanes.Greater(-40, x));
        TLanes far = x > Exponential<TLanes>.NearLimit;
        return TLanes.Any(far) ? TLanes.Select(far, Exponential<TLanes>.Far(x, doublings: 0), result) : result;
    }

    [MethodImpl(AggressiveInlining)]
    private static TLanes Exp(Wide<TLanes> x)
    {
        if (TLanes.AnyGreater(TLanes.Abs(x.High), Exponential<TLanes>.NearLimit))
        {
            return Exponential<TLanes>.Far(x.High, x.Low);
        }

        return Exponential<TLanes>.Near(x);
    }

    // 2^k e^r - 1, for x within the near limit. With no table the scale is exact, so the 1 cancels harmlessly.
    [MethodImpl(AggressiveInlining)]
    private static TLanes NearExpM1(TLanes x)
    {
        TLanes k = TLanes.Round(x * Log2EHigh);
        TLanes head = Exact<TLanes>.MultiplyAdd(k, -Ln2High, x);
        TLanes low = k * -Ln2Low;
        TLanes r = head + low;

        // e^r - 1 = r + r² P(r) to 2^-54, for |r| up to ln 2 / 2.
        TLanes series = Polynomial<TLanes>.Of(
            r,
            0.5000000000000006, 0.16666666666666588, 0.04166666666657677, 0.008333333333389549, 0.0013888888931557935,
            0.00019841269719022165, 2.48015052827154e-05, 2.755740752887418e-06, 2.762603419789316e-07,
            2.505377844192762e-08);

        TLanes scale = Exponential<TLanes>.PowerOfTwo(k);
        Wide<TLanes> sum = Exact<TLanes>.Sum(scale, -1) + scale * head;
        return sum.High + (sum.Low + scale * (low + r * r * series));
    }
}
