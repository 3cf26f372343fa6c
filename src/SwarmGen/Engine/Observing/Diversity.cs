using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using SwarmGen.CompilerServices;
using SwarmGen.Engine.Evaluation;
using SwarmGen.Memory;

namespace SwarmGen.Engine.Observing;

/// <summary>The mean distance of a batch's points from their centre.</summary>
/// <remarks>
/// A callback may stop the run on it, so its bits must not depend on the SIMD width. Every sum therefore runs in eight
/// strands, point <c>i</c> in strand <c>i % 8</c>, whichever lanes hold them.
/// </remarks>
internal static class Diversity
{
    private const int Strands = 8;

    public static double Of(Batch batch)
    {
        int count = batch.Shape.Particles;
        return batch.Shape.Lanes switch
        {
            8 => Of<Lanes512>(batch.Coordinates, count),
            4 => Of<Lanes256>(batch.Coordinates, count),
            2 => Of<Lanes128>(batch.Coordinates, count),
            _ => Of<Lanes64>(batch.Coordinates, count),
        };
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double Of<TLanes>(ParticleField points, int count)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        int dimension = points.Length, tiles = (count + TLanes.Count - 1) / TLanes.Count;
        ReadOnlySpan<TLanes> all = points.As<TLanes>();
        TLanes last = FieldKernels.Within<TLanes>(tiles - 1, 0, count);
        Span<double> strands = stackalloc double[Strands];
        Span<TLanes> sums = MemoryMarshal.Cast<double, TLanes>(strands);
        using var memory = LaneMemory.Reserve<double>(dimension);
        Span<double> center = memory.Open(stackalloc double[memory.StackLength]);
        for (int d = 0; d < center.Length; d++)
        {
            for (int first = 0; first < sums.Length; first++)
            {
                TLanes sum = default;
                for (int tile = first; tile < tiles; tile += sums.Length)
                {
                    sum += tile == tiles - 1 ? all[tile * dimension + d] & last : all[tile * dimension + d];
                }

                sums[first] = sum;
            }

            center[d] = Total(strands) / count;
        }

        sums.Clear();
        for (int tile = 0; tile < tiles; tile++)
        {
            ReadOnlySpan<TLanes> point = all.Slice(tile * dimension, center.Length);
            TLanes squares = default;
            for (int d = 0; d < point.Length; d++)
            {
                TLanes offset = point[d] - center[d];
                squares += offset * offset;
            }

            sums[tile % sums.Length] += TLanes.Sqrt(tile == tiles - 1 ? squares & last : squares);
        }

        return Total(strands) / count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Total(ReadOnlySpan<double> s) => s[0] + s[1] + (s[2] + s[3]) + (s[4] + s[5] + (s[6] + s[7]));
}
