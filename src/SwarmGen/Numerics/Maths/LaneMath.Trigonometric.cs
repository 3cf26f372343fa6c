using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace SwarmGen.CompilerServices;

public static partial class LaneMath
{
    /// <inheritdoc cref="SwarmMath.Sin"/>
    [MethodImpl(NoInlining | AggressiveOptimization)]
    public static TLanes Sin<TLanes>(in TLanes x)
        where TLanes : unmanaged, ILanes<TLanes> => SinInline(x);

    /// <summary><see cref="Sin{TLanes}(in TLanes)"/>, compiled into its caller.</summary>
    /// <remarks>Inlines 35 operators and 7 constants; 40 and 8 without fused multiply-add.</remarks>
    [MethodImpl(AggressiveInlining)]
    public static TLanes SinInline<TLanes>(TLanes x)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        TLanes angle = TLanes.Abs(x);
        if (TLanes.AnyGreater(angle, Angle<TLanes>.NearLimit))
        {
            return FarSine(angle, Sine<TLanes>.SinePhase) ^ SignOf(x);
        }

        TLanes rest = Angle<TLanes>.ReduceNear(angle, out TLanes turns, out TLanes square);
        return Sine<TLanes>.Of(turns + Sine<TLanes>.SinePhase, rest, square) ^ SignOf(x);
    }

    /// <inheritdoc cref="SwarmMath.Cos"/>
    [MethodImpl(NoInlining | AggressiveOptimization)]
    public static TLanes Cos<TLanes>(in TLanes x)
        where TLanes : unmanaged, ILanes<TLanes> => CosInline(x);

    /// <summary><see cref="Cos{TLanes}(in TLanes)"/>, compiled into its caller.</summary>
    /// <remarks>Inlines 33 operators and 6 constants; 38 and 7 without fused multiply-add.</remarks>
    [MethodImpl(AggressiveInlining)]
    public static TLanes CosInline<TLanes>(TLanes x)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        TLanes angle = TLanes.Abs(x);
        if (TLanes.AnyGreater(angle, Angle<TLanes>.NearLimit))
        {
            return FarSine(angle, Sine<TLanes>.CosinePhase);
        }

        TLanes rest = Angle<TLanes>.ReduceNear(x, out TLanes turns, out TLanes square);
        return Sine<TLanes>.Of(turns + Sine<TLanes>.CosinePhase, rest, square);
    }

    /// <inheritdoc cref="SwarmMath.SinCos"/>
    [MethodImpl(NoInlining | AggressiveOptimization)]
    public static (TLanes Sin, TLanes Cos) SinCos<TLanes>(in TLanes x)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        TLanes angle = TLanes.Abs(x);
        if (TLanes.AnyGreater(angle, Angle<TLanes>.NearLimit))
        {
            return (Sin(x), Cos(x));
        }

        TLanes rest = Angle<TLanes>.ReduceNear(angle, out TLanes turns, out TLanes square);
        (TLanes sin, TLanes cos) = Sine<TLanes>.Both(turns, rest, square);
        return (sin ^ SignOf(x), cos);
    }

    /// <inheritdoc cref="SwarmMath.Tan"/>
    [MethodImpl(NoInlining | AggressiveOptimization)]
    public static TLanes Tan<TLanes>(in TLanes x)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        TLanes angle = TLanes.Abs(x);
        if (TLanes.AnyGreater(angle, Angle<TLanes>.NearLimit))
        {
            return FarTangent(angle) ^ SignOf(x);
        }

        Wide<TLanes> rest = Angle<TLanes>.ReduceNearWide(angle, out TLanes turns, out TLanes square);
        return Tangent<TLanes>.Of(turns, rest, square) ^ SignOf(x);
    }

    /// <inheritdoc cref="SwarmMath.SinPi"/>
    [MethodImpl(NoInlining | AggressiveOptimization)]
    public static TLanes SinPi<TLanes>(in TLanes x)
        where TLanes : unmanaged, ILanes<TLanes> => SineOfHalfTurns(x, Sine<TLanes>.SinePhase) ^ SignOf(x);

    /// <inheritdoc cref="SwarmMath.CosPi"/>
    [MethodImpl(NoInlining | AggressiveOptimization)]
    public static TLanes CosPi<TLanes>(in TLanes x)
        where TLanes : unmanaged, ILanes<TLanes> => SineOfHalfTurns(x, Sine<TLanes>.CosinePhase);

    [MethodImpl(AggressiveInlining)]
    private static TLanes SineOfHalfTurns<TLanes>(TLanes x, double phase)
        where TLanes : unmanaged, ILanes<TLanes>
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
    private static TLanes FarSine<TLanes>(TLanes angle, double phase)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        TLanes rest = Angle<TLanes>.Reduce(angle, out TLanes turns, out TLanes square);
        return Sine<TLanes>.Of(turns + phase, rest, square);
    }

    [MethodImpl(NoInlining | AggressiveOptimization)]
    private static TLanes FarTangent<TLanes>(TLanes angle)
        where TLanes : unmanaged, ILanes<TLanes>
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
    private static (TLanes Turns, Wide<TLanes> Remainder) ReduceFar<TLanes>(TLanes angle)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        Wide<TLanes> rest = Angle<TLanes>.ReduceFar(angle, out TLanes turns);
        return (turns, rest.Normalize());
    }
}
