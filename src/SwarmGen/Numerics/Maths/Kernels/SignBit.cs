using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace SwarmGen.CompilerServices;

/// <summary>The sign of a number as a bit of its own, which an exclusive or puts on another.</summary>
internal static class SignBit<TLanes>
    where TLanes : unmanaged, ILanes<TLanes>
{
    [MethodImpl(AggressiveInlining)]
    public static TLanes Of(TLanes x) => x & -0.0;
}
