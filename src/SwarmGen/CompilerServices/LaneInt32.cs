using System.ComponentModel;
using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace SwarmGen.CompilerServices;

/// <summary>Integers of up to 32 bits in lanes. Not for use by programs.</summary>
/// <remarks>
/// A lane holds one in its upper half, over zeros, so that sums of 64 bits wrap around as C#'s do. To divide or to
/// index, it becomes the whole double that <see cref="LaneInt"/> works on.
/// </remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class LaneInt32
{
    // Added to a small whole number, this leaves that number in the low bits.
    internal const double Shifter = 3L << 51;

    /// <summary>Puts one value in every lane.</summary>
    [MethodImpl(AggressiveInlining)]
    public static TLanes Of<TLanes>(int value)
        where TLanes : unmanaged, ILanes<TLanes> => TLanes.FromBits((ulong)value << 32);

    /// <summary>Reads one lane.</summary>
    [MethodImpl(AggressiveInlining)]
    public static int Get<TLanes>(TLanes value, int lane)
        where TLanes : unmanaged, ILanes<TLanes> => (int)(LaneLong.Get(value, lane) >> 32);

    /// <summary>The cast <c>(double)value</c>.</summary>
    [MethodImpl(AggressiveInlining)]
    public static TLanes ToDouble<TLanes>(TLanes value)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        TLanes offset = Shifter + (1L << 31);
        return ((value >>> 32) ^ offset) - offset;
    }

    /// <summary>Converts doubles that are whole and in range.</summary>
    [MethodImpl(AggressiveInlining)]
    public static TLanes FromWhole<TLanes>(TLanes value)
        where TLanes : unmanaged, ILanes<TLanes> => (value + Shifter) << 32;
}
