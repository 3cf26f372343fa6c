using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace SwarmGen.CompilerServices;

/// <summary>Polynomials, lowest power first, in pairs of terms to keep the chain of dependence short.</summary>
/// <remarks>
/// Unless a kernel says otherwise, its coefficients minimise the greatest error of the function it serves over the
/// stated interval. They come from the Remez exchange in 200-bit arithmetic, rounded to doubles.
/// </remarks>
internal static class Polynomial<TLanes>
    where TLanes : unmanaged, ILanes<TLanes>
{
    [MethodImpl(AggressiveInlining)]
    public static TLanes Of(TLanes x, double c0, double c1, double c2, double c3) =>
        c0 + x * c1 + x * x * (c2 + x * c3);

    /// <summary>Adds the constant last, so that the largest term is rounded once.</summary>
    [MethodImpl(AggressiveInlining)]
    public static TLanes Of(TLanes x, TLanes c0, TLanes c1, TLanes c2, TLanes c3, TLanes c4, TLanes c5)
    {
        TLanes x2 = x * x;
        return c0 + x * (c1 + x * c2 + x2 * (c3 + x * c4 + x2 * c5));
    }

    [MethodImpl(AggressiveInlining)]
    public static TLanes Of(TLanes x, double c0, double c1, double c2, double c3, double c4, double c5, double c6)
    {
        TLanes x2 = x * x;
        return c0 + x * c1 + x2 * (c2 + x * c3 + x2 * (c4 + x * c5 + x2 * c6));
    }

    [MethodImpl(AggressiveInlining)]
    public static TLanes Of(
        TLanes x, double c0, double c1, double c2, double c3, double c4, double c5, double c6, double c7, double c8,
        double c9)
    {
        TLanes x2 = x * x;
        TLanes x4 = x2 * x2;
        return Of(x, c0, c1, c2, c3) + x4 * (Of(x, c4, c5, c6, c7) + x4 * (c8 + x * c9));
    }

    [MethodImpl(AggressiveInlining)]
    public static TLanes Of(
        TLanes x, double c0, double c1, double c2, double c3, double c4, double c5, double c6, double c7, double c8,
        double c9, double c10, double c11)
    {
        TLanes x2 = x * x;
        TLanes x4 = x2 * x2;
        return Of(x, c0, c1, c2, c3) + x4 * (Of(x, c4, c5, c6, c7) + x4 * Of(x, c8, c9, c10, c11));
    }
}
