using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using SwarmGen.CompilerServices;
using SwarmGen.Numerics.Random;

namespace SwarmGen.Memory;

/// <summary>Whole-field operations in lanes. The virtual call chooses the width once per operation.</summary>
internal abstract class FieldKernels
{
    private static readonly FieldKernels[] ByShift =
        [new At<Lanes64>(), new At<Lanes128>(), new At<Lanes256>(), new At<Lanes512>()];

    private static ReadOnlySpan<double> LaneNumbers => [0, 1, 2, 3, 4, 5, 6, 7];

    public static FieldKernels For(int lanes) => ByShift[int.TrailingZeroCount(lanes)];

    /// <summary>
    /// The mask of a tile's particles that lie from <paramref name="first"/> up to <paramref name="end"/>.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TLanes Within<TLanes>(int tile, int first, int end)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        TLanes particle = MemoryMarshal.Cast<double, TLanes>(LaneNumbers)[0] + tile * TLanes.Count;
        return (particle >= first) & (particle < end);
    }

    /// <summary>Gives a run of particles the same row.</summary>
    public abstract void Broadcast(ParticleField field, int first, int end, ReadOnlySpan<double> row);

    /// <summary>Sets two masks to the first particles, and zeroes the violations.</summary>
    public abstract void Open(int count, ParticleField pending, ParticleField eligible, ParticleField violations);

    /// <summary>The first of the masked particles whose value is least, if that is below a bar; or -1.</summary>
    public abstract int FindLeast(ParticleField values, ParticleField mask, double bar);

    /// <summary>Copies one place of every row from a field of the same swarm.</summary>
    public abstract void CopyColumn(ParticleField source, int from, ParticleField target, int to);

    /// <inheritdoc cref="ParticleField.DistancesTo"/>
    public abstract void Distances(
        ParticleField field,
        (int First, int End) particles,
        ReadOnlySpan<double> points,
        ReadOnlySpan<double> weights,
        bool squared,
        ParticleField distances);

    /// <inheritdoc cref="ParticleField.Combine"/>
    public abstract void Combinations(
        ParticleField field, (int First, int End) particles, ReadOnlySpan<double> points, ParticleField sums);

    /// <summary>Moves every value into its bounds; NaN goes to the lower one.</summary>
    public abstract void Clamp(ParticleField field, ReadOnlySpan<double> lower, ReadOnlySpan<double> upper);

    /// <summary>Draws every value uniformly between its bounds, each particle from its own stream.</summary>
    public abstract void DrawUniform(
        ParticleField field, ParticleField streams, ReadOnlySpan<double> lower, ReadOnlySpan<double> upper);

    /// <summary>Draws every value from [0, 1) with 32 random bits, each particle from its own stream.</summary>
    public abstract void DrawUniform(ParticleField field, ParticleField streams);

    /// <summary>Draws every value from the standard normal distribution, each particle from its own stream.</summary>
    public abstract void DrawNormal(ParticleField field, ParticleField streams);

    /// <summary>Adds to the masked particles' values a uniform draw within a share of each range, either way.</summary>
    public abstract void Jitter(
        ParticleField field,
        ParticleField streams,
        ParticleField mask,
        double share,
        ReadOnlySpan<double> lower,
        ReadOnlySpan<double> upper);

    private sealed class At<TLanes> : FieldKernels
        where TLanes : unmanaged, ILanes<TLanes>
    {
        [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
        public override void Broadcast(ParticleField field, int first, int end, ReadOnlySpan<double> row)
        {
            for (int tile = first / TLanes.Count; tile * TLanes.Count < end; tile++)
            {
                TLanes mask = Within<TLanes>(tile, first, end);
                Span<TLanes> values = field.Tile<TLanes>(tile);
                for (int i = 0; i < values.Length; i++)
                {
                    values[i] = TLanes.Select(mask, row[i], values[i]);
                }
            }
        }

        [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
        public override void Open(int count, ParticleField pending, ParticleField eligible, ParticleField violations)
        {
            Span<TLanes> pendingTiles = pending.As<TLanes>();
            Span<TLanes> eligibleTiles = eligible.As<TLanes>()[..pendingTiles.Length];
            Span<TLanes> violationTiles = violations.As<TLanes>()[..pendingTiles.Length];
            TLanes particle = MemoryMarshal.Cast<double, TLanes>(LaneNumbers)[0], end = count;
            for (int tile = 0; tile < pendingTiles.Length; tile++, particle += TLanes.Count)
            {
                pendingTiles[tile] = eligibleTiles[tile] = particle < end;
                violationTiles[tile] = default;
            }
        }

        [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
        public override int FindLeast(ParticleField values, ParticleField mask, double bar)
        {
            ReadOnlySpan<TLanes> tiles = values.As<TLanes>(), masks = mask.As<TLanes>()[..tiles.Length];
            TLanes least = bar;
            for (int tile = 0; tile < tiles.Length; tile++)
            {
                least = TLanes.Lesser(TLanes.Select(masks[tile], tiles[tile], bar), least);
            }

            if (!TLanes.Any(least < bar))
            {
                return -1;
            }

            // A word of flags for many tiles spares a branch for each that could not be predicted.
            least = Lane.Least(least);
            (int first, ulong flags) = (0, 0);
            for (int tile = 0; flags == 0 && tile < tiles.Length;)
            {
                first = tile * TLanes.Count;
                for (int bit = 0; bit < 64 && tile < tiles.Length; bit += TLanes.Count, tile++)
                {
                    flags |= (ulong)TLanes.SignBits(TLanes.Equal(tiles[tile], least) & masks[tile]) << bit;
                }
            }

            return first + (int)ulong.TrailingZeroCount(flags);
        }

        [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
        public override void CopyColumn(ParticleField source, int from, ParticleField target, int to)
        {
            ReadOnlySpan<TLanes> sources = source.As<TLanes>();
            Span<TLanes> targets = target.As<TLanes>();
            for (; to < targets.Length; from += source.Length, to += target.Length)
            {
                targets[to] = sources[from];
            }
        }

        [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
        public override void Clamp(ParticleField field, ReadOnlySpan<double> lower, ReadOnlySpan<double> upper)
        {
            for (Span<TLanes> rest = field.As<TLanes>(); !rest.IsEmpty; rest = rest[lower.Length..])
            {
                for (int i = 0; i < lower.Length; i++)
                {
                    rest[i] = Walls.Clamp<TLanes>(rest[i], lower[i], upper[i]);
                }
            }
        }

        [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
        public override void DrawUniform(
            ParticleField field, ParticleField streams, ReadOnlySpan<double> lower, ReadOnlySpan<double> upper)
        {
            for (int tile = 0; tile < TilesOf(streams); tile++)
            {
                var random = new LaneRandom<TLanes>(streams.Tile<TLanes>(tile));
                Span<TLanes> values = field.Tile<TLanes>(tile);
                for (int i = 0; i < values.Length; i++)
                {
                    values[i] = Walls.Redraw(random.NextUniform(), lower[i], upper[i]);
                }

                random.Store(streams.Tile<TLanes>(tile));
            }
        }

        public override void Distances(
            ParticleField field,
            (int First, int End) particles,
            ReadOnlySpan<double> points,
            ReadOnlySpan<double> weights,
            bool squared,
            ParticleField distances) =>
            PointSums<TLanes>.Distances(field, particles, points, weights, squared, distances);

        public override void Combinations(
            ParticleField field, (int First, int End) particles, ReadOnlySpan<double> points, ParticleField sums) =>
            PointSums<TLanes>.Combinations(field, particles, points, sums);

        [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
        public override void DrawUniform(ParticleField field, ParticleField streams)
        {
            for (int tile = 0; tile < TilesOf(streams); tile++)
            {
                Span<TLanes> own = streams.Tile<TLanes>(tile), values = field.Tile<TLanes>(tile);
                var random = new LaneRandom<TLanes>(own);
                for (int i = 0; i < values.Length; i += 2)
                {
                    random.NextUniforms(out TLanes first, out TLanes second);
                    values[Math.Min(i + 1, values.Length - 1)] = second;
                    values[i] = first;
                }

                random.Store(own);
            }
        }

        [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
        public override void DrawNormal(ParticleField field, ParticleField streams)
        {
            for (int tile = 0; tile < TilesOf(streams); tile++)
            {
                Span<TLanes> own = streams.Tile<TLanes>(tile), values = field.Tile<TLanes>(tile);
                var random = new LaneRandom<TLanes>(own);

                // The whole transform is too long a chain for the processor to overlap, so it takes two passes. Each
                // pair's own places hold it in between, and the last draw of an odd row waits in a local.
                TLanes bits = default;
                for (int i = 0; i < values.Length; i += 2)
                {
                    bits = values[Math.Min(i + 1, values.Length - 1)] = random.NextBits();
                    values[i] = BoxMuller.HalfSquaredRadius(bits);
                }

                random.Store(own);
                for (int i = 0; i < values.Length; i += 2)
                {
                    TLanes word = i + 1 < values.Length ? values[i + 1] : bits;
                    BoxMuller.Turn(word, values[i], out TLanes first, out TLanes second);
                    values[Math.Min(i + 1, values.Length - 1)] = second;
                    values[i] = first;
                }
            }
        }

        [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
        public override void Jitter(
            ParticleField field,
            ParticleField streams,
            ParticleField mask,
            double share,
            ReadOnlySpan<double> lower,
            ReadOnlySpan<double> upper)
        {
            for (int tile = 0; tile < TilesOf(streams); tile++)
            {
                var random = new LaneRandom<TLanes>(streams.Tile<TLanes>(tile));
                TLanes chosen = mask.As<TLanes>()[tile];
                Span<TLanes> values = field.Tile<TLanes>(tile);
                for (int i = 0; i < values.Length; i++)
                {
                    values[i] += chosen & ((random.NextUniform() * 2.0 - 1.0) * (share * (upper[i] - lower[i])));
                }

                random.Store(streams.Tile<TLanes>(tile));
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static int TilesOf(ParticleField streams) => streams.As<TLanes>().Length / RandomStream.Words;
    }
}
