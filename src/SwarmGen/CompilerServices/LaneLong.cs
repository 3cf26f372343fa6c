using System.ComponentModel;
using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace SwarmGen.CompilerServices;

/// <summary><see cref="long"/> values in lanes, each as its own 64 bits. Not for use by programs.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class LaneLong
{
    private const double Word = 1L << 32;
    private const double Limit = 1UL << 63;
    private const double Shifter = LaneInt32.Shifter;

    /// <summary>Puts one value in every lane.</summary>
    [MethodImpl(AggressiveInlining)]
    public static TLanes Of<TLanes>(long value)
        where TLanes : unmanaged, ILanes<TLanes> => TLanes.FromBits((ulong)value);

    /// <summary>Reads one lane.</summary>
    [MethodImpl(AggressiveInlining)]
    public static long Get<TLanes>(TLanes value, int lane)
        where TLanes : unmanaged, ILanes<TLanes> => BitConverter.DoubleToInt64Bits(LaneOps.Get(value, lane));

    /// <summary>The cast <c>(double)value</c>. Each half converts exactly, so their sum is rounded only once.</summary>
    [MethodImpl(AggressiveInlining)]
    public static TLanes ToDouble<TLanes>(TLanes value)
        where TLanes : unmanaged, ILanes<TLanes> =>
        LaneInt32.ToDouble(value) * Word + (TLanes.InsertLowHalf(Shifter, value) - Shifter);

    /// <summary>The cast <c>(long)value</c>, which saturates and gives 0 for NaN.</summary>
    [MethodImpl(AggressiveInlining)]
    public static TLanes FromDouble<TLanes>(TLanes value)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        TLanes whole = TLanes.Greater(TLanes.Truncate(value) & TLanes.Equal(value, value), -Limit);
        TLanes high = TLanes.Floor(whole * (1 / Word));
        TLanes bits = TLanes.InsertLowHalf(LaneInt32.FromWhole(high), whole - high * Word + Shifter);
        return TLanes.Select(whole < Limit, bits, Of<TLanes>(long.MaxValue));
    }
}
