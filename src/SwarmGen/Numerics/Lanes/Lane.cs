using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SwarmGen.CompilerServices;

/// <summary>Reaches single lanes, for the rare cases that are worked one at a time.</summary>
internal static class Lane
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref double Of<TLanes>(ref TLanes lanes, int index)
        where TLanes : unmanaged, ILanes<TLanes> =>
        ref MemoryMarshal.Cast<TLanes, double>(new Span<TLanes>(ref lanes))[index];
}
