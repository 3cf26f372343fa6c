using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;
using static SwarmGen.CompilerServices.Constants;

namespace SwarmGen.CompilerServices;

/// <summary>Sine and cosine of an angle given as whole quarter turns and a rest in [-π/4, π/4].</summary>
internal static class Sine<TLanes>
    where TLanes : unmanaged, ILanes<TLanes>
{
    /// <summary>Added to a count of quarter turns, this leaves its two lowest bits in bits 1 and 2.</summary>
    public const double SinePhase = Rounder / 2;

    /// <summary>The cosine is the sine a quarter turn later.</summary>
    public const double CosinePhase = SinePhase + 1;

    // sin r = r + r³ S(r²) to 2^-57, and cos r = 1 + r² C(r²) to 2^-54.
    private const double S0 = -0.1666666666666663;
    private const double S1 = 0.00833333333332184;
    private const double S2 = -0.0001984126982935855;
    private const double S3 = 2.7557313538527664e-06;
    private const double S4 = -2.5050734392073997e-08;
    private const double S5 = 1.589543348720948e-10;
    private const double C0 = -0.49999999999999484;
    private const double C1 = 0.04166666666650359;
    private const double C2 = -0.0013888888871751482;
    private const double C3 = 2.4801579023467945e-05;
    private const double C4 = -2.7555297310174087e-07;
    private const double C5 = 2.0633637991995636e-09;

    /// <summary>The sine. Each lane picks its coefficients, so one polynomial serves all four quadrants.</summary>
    /// <param name="quadrant">The quarter turns plus a phase.</param>
    /// <param name="rest">The rest of the angle.</param>
    /// <param name="square">The square of the rest.</param>
    [MethodImpl(AggressiveInlining)]
    public static TLanes Of(TLanes quadrant, TLanes rest, TLanes square)
    {
        TLanes series = Polynomial<TLanes>.Of(
            square,
            TLanes.Choose(quadrant, S0, C0),
            TLanes.Choose(quadrant, S1, C1),
            TLanes.Choose(quadrant, S2, C2),
            TLanes.Choose(quadrant, S3, C3),
            TLanes.Choose(quadrant, S4, C4),
            TLanes.Choose(quadrant, S5, C5));

        // The series starts with ±rest in even quadrants and ±1 in odd ones. The shift puts the quadrant's upper bit
        // on the sign and its lower bit on the top of the exponent, where it turns infinity into 1.
        TLanes first = TLanes.Greater(rest, TLanes.Choose(quadrant, -1, double.PositiveInfinity)) ^ (quadrant << 61);
        return first + first * square * series;
    }

    /// <summary>The sine and the cosine, each with the bits that <see cref="Of"/> gives.</summary>
    [MethodImpl(AggressiveInlining)]
    public static (TLanes Sin, TLanes Cos) Both(TLanes turns, TLanes rest, TLanes square)
    {
        TLanes sin = rest + rest * square * Polynomial<TLanes>.Of(square, S0, S1, S2, S3, S4, S5);
        TLanes cos = 1 + square * Polynomial<TLanes>.Of(square, C0, C1, C2, C3, C4, C5);

        TLanes quadrant = turns + SinePhase;
        TLanes swap = (sin ^ cos) & IsOdd(quadrant);
        return (sin ^ swap ^ Sign(quadrant), cos ^ swap ^ Sign(turns + CosinePhase));
    }

    [MethodImpl(AggressiveInlining)]
    public static TLanes IsOdd(TLanes quadrant) => TLanes.Choose(quadrant, 0, 1) > 0;

    [MethodImpl(AggressiveInlining)]
    private static TLanes Sign(TLanes quadrant) => (quadrant << 61) & -0.0;
}
