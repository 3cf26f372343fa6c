using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SwarmGen.CompilerServices;

/// <summary>Reaches single lanes, for what is worked one at a time.</summary>
internal static class Lane
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref double Of<TLanes>(ref TLanes lanes, int index)
        where TLanes : unmanaged, ILanes<TLanes> =>
        ref MemoryMarshal.Cast<TLanes, double>(new Span<TLanes>(ref lanes))[index];

    /// <summary>The least of some lanes, none of which is NaN.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Least<TLanes>(TLanes lanes)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        double least = Of(ref lanes, 0);
        for (int lane = 1; lane < TLanes.Count; lane++)
        {
            least = double.MinNative(least, Of(ref lanes, lane));
        }

        return least;
    }
}
