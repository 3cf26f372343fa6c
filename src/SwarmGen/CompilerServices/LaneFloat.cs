using System.ComponentModel;
using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace SwarmGen.CompilerServices;

/// <summary><see cref="float"/> values in lanes. Not for use by programs.</summary>
/// <remarks>A lane holds a float once in each half, so that its arithmetic needs no conversion.</remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class LaneFloat
{
    private const ulong BothHalves = 0x1_0000_0001;
    private const ulong Signs = 0x8000_0000 * BothHalves;

    /// <summary>Puts one value in every lane.</summary>
    [MethodImpl(AggressiveInlining)]
    public static TLanes Of<TLanes>(float value)
        where TLanes : unmanaged, ILanes<TLanes> =>
        TLanes.FromBits(BitConverter.SingleToUInt32Bits(value) * BothHalves);

    /// <summary>Reads one lane.</summary>
    [MethodImpl(AggressiveInlining)]
    public static float Get<TLanes>(TLanes value, int lane)
        where TLanes : unmanaged, ILanes<TLanes> => BitConverter.Int32BitsToSingle((int)LaneLong.Get(value, lane));

    /// <summary>Flips each sign.</summary>
    [MethodImpl(AggressiveInlining)]
    public static TLanes Negate<TLanes>(TLanes value)
        where TLanes : unmanaged, ILanes<TLanes> => value ^ TLanes.FromBits(Signs);

    /// <summary>Clears each sign.</summary>
    [MethodImpl(AggressiveInlining)]
    public static TLanes Abs<TLanes>(TLanes value)
        where TLanes : unmanaged, ILanes<TLanes> => value & TLanes.FromBits(~Signs);

    /// <summary>C#'s <c>%</c>, which is exact in either precision.</summary>
    public static TLanes Remainder<TLanes>(TLanes left, TLanes right)
        where TLanes : unmanaged, ILanes<TLanes> =>
        TLanes.ToSingles(LaneMath.Remainder(TLanes.FromSingles(left), TLanes.FromSingles(right)));
}
