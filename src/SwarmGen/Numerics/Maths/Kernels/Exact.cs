using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace SwarmGen.CompilerServices;

/// <summary>Arithmetic that loses nothing, and so gives the same bits with fused multiply-add as without.</summary>
internal static class Exact<TLanes>
    where TLanes : unmanaged, ILanes<TLanes>
{
    /// <summary><c>a * b + c</c>, for a product that needs no rounding.</summary>
    [MethodImpl(AggressiveInlining)]
    public static TLanes MultiplyAdd(TLanes a, TLanes b, TLanes c) =>
        Fma.IsSupported || AdvSimd.Arm64.IsSupported ? TLanes.FusedMultiplyAdd(a, b, c) : a * b + c;

    /// <summary>
    /// <c>a * (bHigh + bLow) + c</c>, where the bracket, each partial product and each sum need no rounding.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public static TLanes MultiplyAdd(TLanes a, double bHigh, double bLow, TLanes c) =>
        Fma.IsSupported || AdvSimd.Arm64.IsSupported
            ? TLanes.FusedMultiplyAdd(a, bHigh + bLow, c)
            : a * bHigh + c + a * bLow;

    /// <summary><c>a * b - 1</c>, for a second factor of at most 26 bits and a result that needs no rounding.</summary>
    [MethodImpl(AggressiveInlining)]
    public static TLanes ProductLessOne(TLanes a, TLanes b)
    {
        if (Fma.IsSupported || AdvSimd.Arm64.IsSupported)
        {
            return TLanes.FusedMultiplyAdd(a, b, -1);
        }

        TLanes head = Head(a);
        return head * b - 1 + (a - head) * b;
    }

    /// <summary>A sum and its rounding error (Knuth).</summary>
    [MethodImpl(AggressiveInlining)]
    public static Wide<TLanes> Sum(TLanes a, TLanes b)
    {
        TLanes sum = a + b;
        TLanes fromB = sum - a;
        return new(sum, a - (sum - fromB) + (b - fromB));
    }

    /// <summary>A sum and its rounding error, where the first term is zero or not the smaller (Dekker).</summary>
    [MethodImpl(AggressiveInlining)]
    public static Wide<TLanes> OrderedSum(TLanes large, TLanes small)
    {
        TLanes sum = large + small;
        return new(sum, large - sum + small);
    }

    /// <summary>A product and its rounding error (Dekker).</summary>
    /// <remarks>
    /// Exact for factors below 1e299 and a product above 1e-291. Outside that the error depends on the CPU, and the
    /// caller must keep it from mattering.
    /// </remarks>
    [MethodImpl(AggressiveInlining)]
    public static Wide<TLanes> Product(TLanes a, TLanes b)
    {
        TLanes product = a * b;
        if (Fma.IsSupported || AdvSimd.Arm64.IsSupported)
        {
            return new(product, TLanes.FusedMultiplySubtract(a, b, product));
        }

        TLanes aHead = Head(a);
        TLanes bHead = Head(b);
        TLanes aTail = a - aHead;
        TLanes bTail = b - bHead;
        return new(product, aHead * bHead - product + aHead * bTail + aTail * bHead + aTail * bTail);
    }

    /// <summary>A value rounded to 26 bits, which leaves a tail of no more (Veltkamp).</summary>
    [MethodImpl(AggressiveInlining)]
    public static TLanes Head(TLanes value)
    {
        TLanes scaled = value * ((1 << 27) + 1);
        return scaled - (scaled - value);
    }
}
