using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace SwarmGen.CompilerServices;

/// <summary>The tangent of an angle given as whole quarter turns and a rest in [-π/4, π/4].</summary>
internal static class Tangent<TLanes>
    where TLanes : unmanaged, ILanes<TLanes>
{
    /// <summary>tan r = r + r³ N / D, to 2^-59. With the square's sign turned, tanh r = r - r³ N / D.</summary>
    /// <remarks>This is the ninth convergent of Lambert's continued fraction, less its first term.</remarks>
    [MethodImpl(AggressiveInlining)]
    public static TLanes Fraction(TLanes square, out TLanes denominator)
    {
        denominator = 34459425 + square * Polynomial<TLanes>.Of(square, -16216200, 945945, -13860, 45);
        return Polynomial<TLanes>.Of(square, 11486475, -810810, 12870, -44);
    }

    [MethodImpl(AggressiveInlining)]
    public static TLanes Of(TLanes turns, Wide<TLanes> rest, TLanes square)
    {
        TLanes excess = rest.High * square * (Fraction(square, out TLanes denominator) / denominator);
        TLanes rough = rest.High + excess;
        TLanes low = rest.High - rough + excess + rest.Low * (1 + rough * rough);

        // An odd quarter turn gives -1 / tan. One step of Newton's method brings in the low part.
        TLanes inverse = -1 / rough;
        Wide<TLanes> minusOne = Exact<TLanes>.Product(inverse, rough);
        TLanes cotangent = inverse + inverse * (minusOne.High + 1 + (minusOne.Low + inverse * low));
        return TLanes.Select(Sine<TLanes>.IsOdd(turns + Sine<TLanes>.SinePhase), cotangent, rough + low);
    }
}
