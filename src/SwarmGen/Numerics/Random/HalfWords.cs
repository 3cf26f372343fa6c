using System.Runtime.CompilerServices;
using SwarmGen.CompilerServices;

namespace SwarmGen.Numerics.Random;

/// <summary>Splits a random word into two uniforms.</summary>
internal static class HalfWords
{
    // The last bit of a double near 2^20 is worth 2^-32, so 32 bits placed there are a fraction already.
    public const double Carrier = 1 << 20;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void ToUniforms<TLanes>(TLanes bits, out TLanes high, out TLanes low)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        high = High(bits) - Carrier;
        low = Low(bits) - Carrier;
    }

    /// <summary>The high half's uniform, plus the carrier.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TLanes High<TLanes>(TLanes bits)
        where TLanes : unmanaged, ILanes<TLanes> => (bits >>> 32) | Carrier;

    /// <summary>The low half's uniform, plus the carrier.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TLanes Low<TLanes>(TLanes bits)
        where TLanes : unmanaged, ILanes<TLanes> => TLanes.InsertLowHalf(Carrier, bits);
}
