using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using SwarmGen.CompilerServices;

namespace SwarmGen.Memory;

/// <summary>Turns rows that lie anywhere into a tile, with a row in each lane.</summary>
/// <remarks>
/// Four rows are read two coordinates at a time and turned in registers. The gather instructions would take a load
/// for each value, and several times as long.
/// </remarks>
internal static unsafe class Transposition
{
    private const int Block = 4;

    /// <summary>The address of pooled memory, which does not move.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static nint AddressOf(ReadOnlySpan<double> pooled)
    {
        fixed (double* start = pooled)
        {
            return (nint)start;
        }
    }

    /// <param name="rows">For each tile, the address of a whole row for each lane.</param>
    /// <param name="stride">How far apart the addresses of two tiles are.</param>
    /// <param name="count">The number of tiles.</param>
    /// <param name="length">The number of values in a row.</param>
    /// <param name="tiles">Pooled memory that receives them.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Gather<TLanes>(ReadOnlySpan<nint> rows, int stride, int count, int length, Span<TLanes> tiles)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        fixed (TLanes* target = tiles[..(count * length)])
        {
            for (int tile = 0; tile < count; tile++)
            {
                ReadOnlySpan<nint> lanes = rows.Slice(tile * stride, TLanes.Count);
                Gather(lanes, TLanes.Count, length, (double*)(target + tile * length));
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Gather(ReadOnlySpan<nint> rows, nint lanes, int length, double* target)
    {
        if (Avx.IsSupported && lanes >= Block)
        {
            for (int lane = 0; lane < lanes; lane += Block)
            {
                GatherFour(rows.Slice(lane, Block), length, target + lane, lanes);
            }

            return;
        }

        for (int lane = 0; lane < lanes; lane++)
        {
            var row = (double*)rows[lane];
            for (nint d = 0; d < length; d++)
            {
                target[d * lanes + lane] = row[d];
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void GatherFour(ReadOnlySpan<nint> rows, nint length, double* target, nint lanes)
    {
        (nint first, nint second, nint third, nint fourth) = (rows[0], rows[1], rows[2], rows[3]);
        for (nint d = 0; d + 1 < length; d += 2, target += 2 * lanes)
        {
            Vector256<double> even = Halves((double*)first + d, (double*)third + d);
            Vector256<double> odd = Halves((double*)second + d, (double*)fourth + d);
            Avx.UnpackLow(even, odd).Store(target);
            Avx.UnpackHigh(even, odd).Store(target + lanes);
        }

        if ((length & 1) != 0)
        {
            nint d = length - 1;
            Vector256.Create(((double*)first)[d], ((double*)second)[d], ((double*)third)[d], ((double*)fourth)[d])
                .Store(target);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<double> Halves(double* low, double* high) =>
        Vector256.Create(Vector128.Load(low), Vector128.Load(high));
}
