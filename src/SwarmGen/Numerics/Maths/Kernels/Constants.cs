namespace SwarmGen.CompilerServices;

/// <summary>Numbers that the kernels share. A Low part is what its High part leaves of the true value.</summary>
internal static class Constants
{
    public const double TwoTo52 = 4503599627370496;
    public const double TwoTo54 = 4 * TwoTo52;

    /// <summary>Adding this rounds a small number to a whole one, and leaves that in the sum's low bits.</summary>
    public const double Rounder = 1.5 * TwoTo52;

    public const double MinNormal = 2.2250738585072014e-308;
    public const int ExponentBias = 1023;
    public const int FractionBits = 52;
    public const ulong FractionMask = (1UL << FractionBits) - 1;
    public const ulong OneBits = (ulong)ExponentBias << FractionBits;

    public const double HalfPiHigh = Math.PI / 2;
    public const double HalfPiLow = 6.123233995736766e-17;

    // Each part has 42 bits, so that its product with an exponent is exact.
    public const double Ln2High = 0.6931471805598903;
    public const double Ln2Low = 5.4979230187085024e-14;

    public const double Log2EHigh = 1.4426950408889634;
    public const double Log2ELow = 2.0355273740931033e-17;
}
