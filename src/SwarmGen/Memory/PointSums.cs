using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using SwarmGen.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace SwarmGen.Memory;

/// <summary>Sums in which each particle, in its lane, meets points that lie in plain rows.</summary>
/// <remarks>
/// A sum waits for its last addition, so four are under way at once. Each is taken in order, whatever the SIMD width.
/// The callers in <see cref="ParticleField"/> check the lengths that make the reads safe.
/// </remarks>
internal static class PointSums<TLanes>
    where TLanes : unmanaged, ILanes<TLanes>
{
    private interface ITerm
    {
        static abstract TLanes Of(TLanes own, TLanes other, TLanes weight);
    }

    public static void Distances(
        ParticleField field,
        (int First, int End) particles,
        ReadOnlySpan<double> points,
        ReadOnlySpan<double> weights,
        bool squared,
        ParticleField distances)
    {
        (int Sum, int Term) strides = (field.Length, 1);
        int count = points.Length / field.Length;
        switch (squared, weights.IsEmpty)
        {
            case (true, true): Sum<Square>(field, particles, points, strides, points, distances, count); break;
            case (false, true): Sum<Size>(field, particles, points, strides, points, distances, count); break;
            case (true, _): Sum<WeightedSquare>(field, particles, points, strides, weights, distances, count); break;
            default: Sum<WeightedSize>(field, particles, points, strides, weights, distances, count); break;
        }
    }

    public static void Combinations(
        ParticleField field, (int First, int End) particles, ReadOnlySpan<double> points, ParticleField sums) =>
        Sum<Product>(field, particles, points, (1, sums.Length), points, sums, sums.Length);

    [MethodImpl(NoInlining | AggressiveOptimization)]
    private static void Sum<TTerm>(
        ParticleField field,
        (int First, int End) particles,
        ReadOnlySpan<double> points,
        (int Sum, int Term) strides,
        ReadOnlySpan<double> weights,
        ParticleField results,
        int count)
        where TTerm : struct, ITerm
    {
        ref double firstWeight = ref MemoryMarshal.GetReference(weights);
        for (int tile = particles.First / TLanes.Count; tile * TLanes.Count < particles.End; tile++)
        {
            TLanes live = FieldKernels.Within<TLanes>(tile, particles.First, particles.End);
            ReadOnlySpan<TLanes> own = field.Tile<TLanes>(tile);
            Span<TLanes> sums = results.Tile<TLanes>(tile);
            for (int i = 0; i < count; i += 4)
            {
                // A short group repeats its last sum.
                int j = Math.Min(i + 1, count - 1), k = Math.Min(i + 2, count - 1), l = Math.Min(i + 3, count - 1);
                ref double a = ref Start(points, i * strides.Sum), b = ref Start(points, j * strides.Sum);
                ref double c = ref Start(points, k * strides.Sum), d = ref Start(points, l * strides.Sum);
                TLanes first = default, second = default, third = default, fourth = default;
                nint at = 0, step = strides.Term;
                foreach (TLanes value in own)
                {
                    TLanes weight = Unsafe.Add(ref firstWeight, at);
                    first += TTerm.Of(value, Unsafe.Add(ref a, at), weight);
                    second += TTerm.Of(value, Unsafe.Add(ref b, at), weight);
                    third += TTerm.Of(value, Unsafe.Add(ref c, at), weight);
                    fourth += TTerm.Of(value, Unsafe.Add(ref d, at), weight);
                    at += step;
                }

                sums[i] = TLanes.Select(live, first, sums[i]);
                sums[j] = TLanes.Select(live, second, sums[j]);
                sums[k] = TLanes.Select(live, third, sums[k]);
                sums[l] = TLanes.Select(live, fourth, sums[l]);
            }
        }
    }

    [MethodImpl(AggressiveInlining)]
    private static ref double Start(ReadOnlySpan<double> points, int index) => ref Unsafe.AsRef(in points[index]);

    private readonly struct Size : ITerm
    {
        [MethodImpl(AggressiveInlining)]
        public static TLanes Of(TLanes own, TLanes other, TLanes weight) => TLanes.Abs(own - other);
    }

    private readonly struct Square : ITerm
    {
        [MethodImpl(AggressiveInlining)]
        public static TLanes Of(TLanes own, TLanes other, TLanes weight) => (own - other) * (own - other);
    }

    private readonly struct WeightedSize : ITerm
    {
        [MethodImpl(AggressiveInlining)]
        public static TLanes Of(TLanes own, TLanes other, TLanes weight) => TLanes.Abs(own - other) * weight;
    }

    private readonly struct WeightedSquare : ITerm
    {
        [MethodImpl(AggressiveInlining)]
        public static TLanes Of(TLanes own, TLanes other, TLanes weight)
        {
            TLanes gap = (own - other) * weight;
            return gap * gap;
        }
    }

    private readonly struct Product : ITerm
    {
        [MethodImpl(AggressiveInlining)]
        public static TLanes Of(TLanes own, TLanes other, TLanes weight) => own * other;
    }
}
