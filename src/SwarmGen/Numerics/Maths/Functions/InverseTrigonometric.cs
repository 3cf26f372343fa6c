using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;
using static SwarmGen.CompilerServices.Constants;

namespace SwarmGen.CompilerServices;

/// <summary>The arcsine, arccosine and arctangent.</summary>
internal static class InverseTrigonometric<TLanes>
    where TLanes : unmanaged, ILanes<TLanes>
{
    [MethodImpl(AggressiveInlining)]
    public static TLanes Asin(in TLanes x)
    {
        (TLanes leading, TLanes tail) = ReducedAsin(TLanes.Abs(x), out TLanes outer);
        Wide<TLanes> rough = Exact<TLanes>.OrderedSum(HalfPiHigh, leading * -2);
        TLanes reflected = rough.High + (rough.Low + HalfPiLow - (tail + tail));
        return TLanes.Select(outer, reflected, leading + tail) ^ SignBit<TLanes>.Of(x);
    }

    [MethodImpl(AggressiveInlining)]
    public static TLanes Acos(in TLanes x)
    {
        // π/2 - asin x in the middle, and twice the reduced angle from 0 or π toward the ends.
        (TLanes leading, TLanes tail) = ReducedAsin(TLanes.Abs(x), out TLanes outer);
        TLanes factor = TLanes.Select(outer, 2, -1) ^ SignBit<TLanes>.Of(x);
        TLanes quarterTurns = TLanes.Select(outer, (x < 0) & 2, 1);
        return quarterTurns * HalfPiHigh + factor * leading + (quarterTurns * HalfPiLow + factor * tail);
    }

    [MethodImpl(AggressiveInlining)]
    public static TLanes Atan(in TLanes x) => AngleOf(TLanes.Abs(x), 1, 0) ^ SignBit<TLanes>.Of(x);

    [MethodImpl(AggressiveInlining)]
    public static TLanes Atan2(in TLanes y, in TLanes x) =>
        AngleOf(TLanes.Abs(y), TLanes.Abs(x), SignBit<TLanes>.Of(x)) ^ SignBit<TLanes>.Of(y);

    // Up to 1/2, the arcsine of the size. Beyond, that of sqrt((1 - size) / 2), which is half the size's arccosine.
    [MethodImpl(AggressiveInlining)]
    private static Wide<TLanes> ReducedAsin(TLanes size, out TLanes outer)
    {
        outer = size > 0.5;
        TLanes square = TLanes.Select(outer, (1 - size) * 0.5, size * size);
        TLanes sine = TLanes.Select(outer, TLanes.Sqrt(square), size);

        // asin s = s + s³ P(s²) to 2^-55, for s up to 1/2.
        TLanes series = Polynomial<TLanes>.Of(
            square,
            0.16666666666665383, 0.07500000000342946, 0.044642856823541986, 0.03038195932928729, 0.022371753563610673,
            0.017359770565948934, 0.013884603321868508, 0.012173250147300163, 0.006510969347466616,
            0.01957361307156402, -0.016293647610152465, 0.031958694371364886);
        return new(sine, sine * square * series);
    }

    // The angle of a point with no negative coordinate, or π less that where the mirror's sign bit is set.
    [MethodImpl(AggressiveInlining)]
    private static TLanes AngleOf(TLanes y, TLanes x, TLanes mirror)
    {
        TLanes steep = y > x;
        TLanes small = TLanes.Select(steep, x, y);
        TLanes large = TLanes.Select(steep, y, x);

        // Near the diagonal, measure from it. The difference is exact, and halving keeps the sum finite.
        TLanes diagonal = (small + small > large) | (small > double.MaxValue);
        TLanes scale = TLanes.Select(small > 1, 0.5, 1);
        TLanes rise = TLanes.Select(diagonal, (small - large) * scale, small);
        TLanes run = TLanes.Select(diagonal, small * scale + large * scale, large);
        TLanes tangent = TLanes.AndNot(rise / run, TLanes.Equal(x, y));

        TLanes eighthTurns = diagonal & 1;
        eighthTurns = TLanes.Select(steep, 2 - eighthTurns, eighthTurns);
        eighthTurns = 2 + ((eighthTurns - 2) ^ mirror);
        tangent ^= SignBit<TLanes>.Of(steep) ^ mirror;

        // atan t = t + t³ P(t²) to 2^-57, for |t| up to 1/2.
        TLanes square = tangent * tangent;
        TLanes series = Polynomial<TLanes>.Of(
            square,
            -0.33333333333332993, 0.19999999999905674, -0.14285714276592149, 0.11111110667914571,
            -0.09090896437801219, 0.07692076744213289, -0.06663837827835226, 0.05858472824686037,
            -0.05122738432831611, 0.04188458839074112, -0.027464872200200694, 0.010136873971738757);
        TLanes tail = eighthTurns * (HalfPiLow / 2) + tangent * square * series;
        return eighthTurns * (HalfPiHigh / 2) + (tangent + tail);
    }
}
