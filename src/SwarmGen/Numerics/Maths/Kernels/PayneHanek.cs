using static SwarmGen.CompilerServices.Constants;

namespace SwarmGen.CompilerServices;

/// <summary>Reduces an angle of any size, using only the bits of 2/π that matter at its exponent.</summary>
internal static class PayneHanek
{
    // 2/π in fixed point. The first word is its whole part.
    private static ReadOnlySpan<ulong> TwoOverPi =>
    [
        0x0000000000000000, 0xA2F9836E4E441529, 0xFC2757D1F534DDC0, 0xDB6295993C439041, 0xFE5163ABDEBBC561,
        0xB7246E3A424DD2E0, 0x06492EEA09D1921C, 0xFE1DEB1CB129A73E, 0xE88235F52EBB4484, 0xE99C7026B45F7E41,
        0x3991D639835339F4, 0x9C845F8BBDF9283B, 0x1FF897FFDE05980F, 0xEF2F118B5A0A6D1F, 0x6D367ECF27CB09B7,
        0x4F463F669E5FEA2D, 0x7527BAC7EBE5F17B, 0x3D0739F78A5292EA, 0x6BFB5FB11F8D5D08, 0x56033046FC7B6BAB,
    ];

    /// <summary>A finite angle of at least 1, as whole quarter turns modulo 4 and a fraction in [-1/2, 1/2].</summary>
    public static (double Turns, double High, double Low) QuarterTurns(double angle)
    {
        ulong bits = BitConverter.DoubleToUInt64Bits(angle);
        ulong significand = (bits & FractionMask) | (1UL << FractionBits);
        int exponent = (int)(bits >> FractionBits) - ExponentBias - FractionBits;

        // Earlier bits add only whole circles. The product has two whole bits and 126 of fraction.
        int start = 64 + exponent - 2;
        UInt128 product = new UInt128(significand * WordAt(start), 0)
            + (UInt128)significand * WordAt(start + 64)
            + ((UInt128)significand * WordAt(start + 128) >> 64);

        ulong turns = (ulong)((product + (UInt128.One << 125)) >> 126);
        Int128 fraction = (Int128)(product << 2);

        // Pieces of 53, 53 and 22 bits, which each convert exactly.
        double top = Math.ScaleB((long)(fraction >> 75), -53);
        double middle = Math.ScaleB((long)(fraction >> 22) & ((1L << 53) - 1), -106);
        double bottom = Math.ScaleB((long)fraction & ((1L << 22) - 1), -128);
        double high = top + middle;
        return (turns, high, top - high + middle + bottom);
    }

    private static ulong WordAt(int bit) =>
        (ulong)(new UInt128(TwoOverPi[bit / 64], TwoOverPi[bit / 64 + 1]) >> (64 - bit % 64));
}
