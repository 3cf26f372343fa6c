using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;
using SwarmGen.Numerics.Random;

namespace SwarmGen.CompilerServices;

/// <summary>The weights of two uniform draws, each applied in one operation. Not for use by programs.</summary>
/// <remarks>
/// A draw is a number less its carrier, a power of two. That difference and the carrier times the weight are exact, so
/// a fused multiply-add rounds as the plain product does.
/// </remarks>
/// <typeparam name="TLanes">The lanes type.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct WeightPair<TLanes>
    where TLanes : unmanaged, ILanes<TLanes>
{
    private readonly TLanes _first;
    private readonly TLanes _second;
    private readonly TLanes _firstOffset;
    private readonly TLanes _secondOffset;

    /// <summary>Prepares two weights.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public WeightPair(TLanes first, TLanes second) =>
        (_first, _second, _firstOffset, _secondOffset) = (first, second, OffsetOf(first), OffsetOf(second));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void Draw(TLanes bits, out TLanes first, out TLanes second)
    {
        first = Weigh(HalfWords.High(bits), _first, _firstOffset);
        second = Weigh(HalfWords.Low(bits), _second, _secondOffset);
    }

    // Without fusing it is zero, unless the fused form's overflows: then both forms give that infinity.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TLanes OffsetOf(TLanes weight) => Fma.IsSupported || AdvSimd.Arm64.IsSupported
        ? weight * -HalfWords.Carrier
        : weight * -HalfWords.Carrier * (1 / HalfWords.Carrier) + weight;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TLanes Weigh(TLanes carried, TLanes weight, TLanes offset) =>
        Fma.IsSupported || AdvSimd.Arm64.IsSupported
            ? TLanes.FusedMultiplyAdd(carried, weight, offset)
            : (carried - HalfWords.Carrier) * weight + offset;
}
