using System.Runtime.CompilerServices;
using SwarmGen.CompilerServices;

namespace SwarmGen.Numerics.Random;

/// <summary>Turns one random word into two standard normals, without a branch.</summary>
/// <remarks>
/// The high half sets the radius, which reaches 6.66, and the low half the angle. The series below are Taylor's, cut
/// where their error (1e-11) falls under the 2^-32 spacing of the inputs.
/// </remarks>
internal static class BoxMuller
{
    private const double Ln2 = 0.6931471805599453;
    private const double RootOfHalf = 0.7071067811865476;
    private const double TwoTo52 = 1L << 52;
    private const ulong Mantissa = (1UL << 52) - 1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Transform<TLanes>(TLanes bits, out TLanes first, out TLanes second)
        where TLanes : unmanaged, ILanes<TLanes> => Turn(bits, HalfSquaredRadius(bits), out first, out second);

    /// <summary>The first half of <see cref="Transform"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TLanes HalfSquaredRadius<TLanes>(TLanes bits)
        where TLanes : unmanaged, ILanes<TLanes> => MinusLog(HalfWords.Carrier + 1 - HalfWords.High(bits));

    /// <summary>The second half of <see cref="Transform"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Turn<TLanes>(TLanes bits, TLanes halfSquaredRadius, out TLanes first, out TLanes second)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        TLanes radius = TLanes.Sqrt(halfSquaredRadius);

        // An angle within 45 degrees of zero needs no reduction. The difference and sum of its cosine and sine turn
        // it into the first quadrant and supply the radius's factor of root two; two more bits choose the quadrant.
        TLanes angle = (HalfWords.Low(bits) - (HalfWords.Carrier + 0.5)) * (Math.PI / 2);
        TLanes a2 = angle * angle;
        TLanes a4 = a2 * a2;
        TLanes sin = angle * (1.0 - a2 * (1.0 / 6)
            + a4 * (1.0 / 120 - a2 * (1.0 / 5040) + a4 * (1.0 / 362880 - a2 * (1.0 / 39916800))));
        TLanes cos = 1.0 - a2 * 0.5
            + a4 * (1.0 / 24 - a2 * (1.0 / 720) + a4 * (1.0 / 40320 - a2 * (1.0 / 3628800) + a4 * (1.0 / 479001600)));
        first = (radius * (cos - sin)) ^ (bits << 63);
        second = (radius * (cos + sin)) ^ ((bits >>> 1) << 63);
    }

    // For u in (0, 1]: u = 2^k m with m within root two of 1, and log m = 2 atanh((m - 1) / (m + 1)).
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TLanes MinusLog<TLanes>(TLanes u)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        TLanes shifted = TLanes.AddBits(u, TLanes.SubtractBits(1.0, RootOfHalf));
        TLanes minusK = TwoTo52 + 1023 - ((shifted >>> 52) | TwoTo52);
        TLanes m = TLanes.AddBits(shifted & TLanes.FromBits(Mantissa), RootOfHalf);
        TLanes s = (m - 1.0) / (m + 1.0);
        TLanes s2 = s * s;
        TLanes s4 = s2 * s2;
        return minusK * Ln2
            - s * (2.0 + s2 * (2.0 / 3)
                + s4 * (2.0 / 5 + s2 * (2.0 / 7) + s4 * (2.0 / 9 + s2 * (2.0 / 11) + s4 * (2.0 / 13))));
    }
}
