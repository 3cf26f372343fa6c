using System.ComponentModel;
using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace SwarmGen.CompilerServices;

/// <summary>Integers of up to 32 bits in lanes. Not for use by programs.</summary>
/// <remarks>
/// A lane holds one in its upper half, over zeros, so that sums of 64 bits wrap around as C#'s do. To be divided,
/// it becomes the whole double that <see cref="LaneInt"/> works on.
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

    /// <summary>The cast <c>(int)value</c>, which saturates and gives 0 for NaN.</summary>
    [MethodImpl(AggressiveInlining)]
    public static TLanes FromDouble<TLanes>(TLanes value)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        TLanes limited = TLanes.Greater(TLanes.Lesser(value, int.MaxValue), int.MinValue);
        return FromWhole(TLanes.Truncate(limited)) & TLanes.Equal(value, value);
    }

    /// <summary>Divides by two to the power of <paramref name="shift"/>, rounding toward zero.</summary>
    [MethodImpl(AggressiveInlining)]
    public static TLanes DivideByShift<TLanes>(TLanes value, int shift)
        where TLanes : unmanaged, ILanes<TLanes> => TLanes.ShiftRightInts(
        TLanes.AddBits(value, TLanes.ShiftRightInts(value, 31) & Of<TLanes>((1 << shift) - 1)), shift);

    /// <summary>What <see cref="DivideByShift"/> leaves.</summary>
    [MethodImpl(AggressiveInlining)]
    public static TLanes RemainderByShift<TLanes>(TLanes value, int shift)
        where TLanes : unmanaged, ILanes<TLanes> => TLanes.SubtractBits(value, DivideByShift(value, shift) << shift);
}
