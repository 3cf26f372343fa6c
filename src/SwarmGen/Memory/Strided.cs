using System.Runtime.CompilerServices;

namespace SwarmGen.Memory;

/// <summary>Moves one particle's row, whose values lie a tile's width apart. Nothing here is checked.</summary>
internal static class Strided
{
    // The loop's own branch would take longer than a value does, so each pass takes four.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Copy(ref double from, nint fromStride, ref double to, nint toStride, nint length)
    {
        (nint source, nint target) = (0, 0);
        for (; length >= 4; length -= 4, source += 4 * fromStride, target += 4 * toStride)
        {
            ref double first = ref Unsafe.Add(ref from, source);
            ref double slot = ref Unsafe.Add(ref to, target);
            slot = first;
            Unsafe.Add(ref slot, toStride) = Unsafe.Add(ref first, fromStride);
            Unsafe.Add(ref slot, 2 * toStride) = Unsafe.Add(ref first, 2 * fromStride);
            Unsafe.Add(ref slot, 3 * toStride) = Unsafe.Add(ref first, 3 * fromStride);
        }

        for (; length > 0; length--, source += fromStride, target += toStride)
        {
            Unsafe.Add(ref to, target) = Unsafe.Add(ref from, source);
        }
    }
}
