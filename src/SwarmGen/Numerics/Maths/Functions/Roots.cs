using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;
using static SwarmGen.CompilerServices.Constants;

namespace SwarmGen.CompilerServices;

/// <summary>The cube root, and the length of a hypotenuse.</summary>
internal static class Roots<TLanes>
    where TLanes : unmanaged, ILanes<TLanes>
{
    [MethodImpl(AggressiveInlining)]
    public static TLanes Cbrt(in TLanes x)
    {
        // |x| = m 8^third, with m in [1, 8).
        TLanes size = TLanes.Abs(x);
        TLanes normal = Logarithm<TLanes>.Normalize(size, out TLanes doublings);
        TLanes exponent = ((normal >>> FractionBits) | TwoTo52) - (TwoTo52 + ExponentBias) + doublings;
        TLanes third = TLanes.Round((exponent - 1) * (1.0 / 3));
        TLanes significand = (normal & TLanes.FromBits(FractionMask)) | 1;
        TLanes m = significand * Exponential<TLanes>.PowerOfTwo(exponent - 3 * third);

        // A cubic gives 7 bits and a step of Halley's method 22. Only 17 are kept, so that their cube is exact.
        TLanes root = Polynomial<TLanes>.Of(
            m, 0.6816845409598145, 0.3645279803422483, -0.04331013724973103, 0.002313223642639694);
        TLanes cube = root * root * root;
        root *= (cube + m + m) / (cube + cube + m);
        root = root + Rounder / (1 << 16) - Rounder / (1 << 16);

        // The true root is root (1 - d)^(-1/3), which the binomial series gives.
        TLanes d = (m - root * root * root) / m;
        root += root * d * (1.0 / 3 + d * (2.0 / 9 + d * (14.0 / 81)));

        TLanes ordinary = (size > 0) & (size < double.PositiveInfinity);
        return TLanes.Select(ordinary, root * Exponential<TLanes>.PowerOfTwo(third), size) | SignBit<TLanes>.Of(x);
    }

    [MethodImpl(AggressiveInlining)]
    public static TLanes Hypot(in TLanes x, in TLanes y)
    {
        TLanes width = TLanes.Abs(x);
        TLanes height = TLanes.Abs(y);
        TLanes larger = TLanes.Greater(width, height);
        TLanes doublings = ((larger < 1e-140) & 600) | ((larger > 1e140) & -600);
        TLanes scale = Exponential<TLanes>.PowerOfTwo(doublings);
        TLanes a = x * scale;
        TLanes b = y * scale;
        TLanes length = TLanes.Sqrt(a * a + b * b) * Exponential<TLanes>.PowerOfTwo(-doublings);

        // An infinite side wins even over NaN.
        TLanes infinite = (width > double.MaxValue) | (height > double.MaxValue);
        return TLanes.Select(infinite, double.PositiveInfinity, length);
    }
}
