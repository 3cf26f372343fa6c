using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace SwarmGen.CompilerServices;

/// <summary>The sine, cosine and tangent of any angle.</summary>
internal static class Trigonometric<TLanes>
    where TLanes : unmanaged, ILanes<TLanes>
{
    [MethodImpl(AggressiveInlining)]
    public static TLanes Sin(TLanes x)
    {
        TLanes angle = TLanes.Abs(x);
        if (TLanes.AnyGreater(angle, Angle<TLanes>.NearLimit))
        {
            return FarSine(angle, Sine<TLanes>.SinePhase) ^ SignBit<TLanes>.Of(x);
        }

        TLanes rest = Angle<TLanes>.ReduceNear(angle, out TLanes turns, out TLanes square);
        return Sine<TLanes>.Of(turns + Sine<TLanes>.SinePhase, rest, square) ^ SignBit<TLanes>.Of(x);
    }

    [MethodImpl(AggressiveInlining)]
    public static TLanes Cos(TLanes x)
    {
        TLanes angle = TLanes.Abs(x);
        if (TLanes.AnyGreater(angle, Angle<TLanes>.NearLimit))
        {
            return FarSine(angle, Sine<TLanes>.CosinePhase);
        }

        TLanes rest = Angle<TLanes>.ReduceNear(x, out TLanes turns, out TLanes square);
        return Sine<TLanes>.Of(turns + Sine<TLanes>.CosinePhase, rest, square);
    }

    [MethodImpl(AggressiveInlining)]
    public static (TLanes Sin, TLanes Cos) SinCos(in TLanes x)
    {
        TLanes angle = TLanes.Abs(x);
        if (TLanes.AnyGreater(angle, Angle<TLanes>.NearLimit))
        {
            TLanes farSine = FarSine(angle, Sine<TLanes>.SinePhase);
            return (farSine ^ SignBit<TLanes>.Of(x), FarSine(angle, Sine<TLanes>.CosinePhase));
        }

        TLanes rest = Angle<TLanes>.ReduceNear(angle, out TLanes turns, out TLanes square);
        (TLanes sin, TLanes cos) = Sine<TLanes>.Both(turns, rest, square);
        return (sin ^ SignBit<TLanes>.Of(x), cos);
    }

    [MethodImpl(AggressiveInlining)]
    public static TLanes Tan(in TLanes x)
    {
        TLanes angle = TLanes.Abs(x);
        if (TLanes.AnyGreater(angle, Angle<TLanes>.NearLimit))
        {
            return FarTangent(angle) ^ SignBit<TLanes>.Of(x);
        }

        Wide<TLanes> rest = Angle<TLanes>.ReduceNearWide(angle, out TLanes turns, out TLanes square);
        return Tangent<TLanes>.Of(turns, rest, square) ^ SignBit<TLanes>.Of(x);
    }

    [MethodImpl(AggressiveInlining)]
    public static TLanes SinPi(in TLanes x) => SineOfHalfTurns(x, Sine<TLanes>.SinePhase) ^ SignBit<TLanes>.Of(x);

    [MethodImpl(AggressiveInlining)]
    public static TLanes CosPi(in TLanes x) => SineOfHalfTurns(x, Sine<TLanes>.CosinePhase);

    [MethodImpl(AggressiveInlining)]
    private static TLanes SineOfHalfTurns(TLanes x, double phase)
    {
        // The head has 26 bits, so its product with another head is exact.
        const double PiHead = 3.1415926814079285;
        const double PiTail = -2.7818135228334233e-08;

        TLanes halfTurns = TLanes.Abs(x);
        halfTurns -= 2 * TLanes.Floor(halfTurns * 0.5);
        TLanes turns = TLanes.Round(halfTurns + halfTurns);
        TLanes fraction = halfTurns - turns * 0.5;
        TLanes head = Exact<TLanes>.Head(fraction);
        TLanes rest = head * PiHead + ((fraction - head) * PiHead + fraction * PiTail);

        // Adding zero turns -0 into +0.
        return Sine<TLanes>.Of(turns + phase, rest, rest * rest) + 0;
    }

    [MethodImpl(NoInlining | AggressiveOptimization)]
    private static TLanes FarSine(TLanes angle, double phase)
    {
        TLanes rest = Angle<TLanes>.Reduce(angle, out TLanes turns, out TLanes square);
        return Sine<TLanes>.Of(turns + phase, rest, square);
    }

    [MethodImpl(NoInlining | AggressiveOptimization)]
    private static TLanes FarTangent(TLanes angle)
    {
        TLanes far = angle > Angle<TLanes>.NearLimit;
        (TLanes farTurns, Wide<TLanes> farRest) = ReduceFar(angle);
        Wide<TLanes> rest = Angle<TLanes>.ReduceNearWide(angle, out TLanes turns, out TLanes square);
        return Tangent<TLanes>.Of(
            TLanes.Select(far, farTurns, turns),
            Wide<TLanes>.Select(far, farRest, rest),
            TLanes.Select(far, farRest.High * farRest.High, square));
    }

    [MethodImpl(NoInlining | AggressiveOptimization)]
    private static (TLanes Turns, Wide<TLanes> Remainder) ReduceFar(TLanes angle)
    {
        Wide<TLanes> rest = Angle<TLanes>.ReduceFar(angle, out TLanes turns);
        return (turns, rest.Normalize());
    }
}
