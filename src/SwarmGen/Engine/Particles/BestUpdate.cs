using System.Numerics;
using System.Runtime.CompilerServices;
using SwarmGen.CompilerServices;
using SwarmGen.Engine.Evaluation;

namespace SwarmGen.Engine.Particles;

/// <summary>Replaces personal bests under a mask, and nominates the few that may lead their sub-swarm.</summary>
internal abstract class BestUpdate
{
    // Blending this many coordinates for nothing costs less than a mispredicted branch around them.
    private const int ShortRow = 16;

    public static BestUpdate For(int lanes) => lanes switch
    {
        8 => new At<Lanes512>(),
        4 => new At<Lanes256>(),
        2 => new At<Lanes128>(),
        _ => new At<Lanes64>(),
    };

    public abstract void Run(Population population, Batch batch, ParticleField contenders, bool constrained);

    private sealed class At<TLanes> : BestUpdate
        where TLanes : unmanaged, ILanes<TLanes>
    {
        [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
        public override void Run(Population population, Batch batch, ParticleField contenders, bool constrained)
        {
            ReadOnlySpan<TLanes> values = batch.Values.As<TLanes>();
            ReadOnlySpan<TLanes> eligible = contenders.As<TLanes>();
            Span<TLanes> bestValues = population.BestValues.As<TLanes>();
            Span<TLanes> improvedMasks = population.Improved.As<TLanes>();
            ReadOnlySpan<TLanes> positionTiles = population.Positions.As<TLanes>();
            Span<TLanes> bestTiles = population.PersonalBests.As<TLanes>();
            int dimension = population.Dimension;
            bool ties = population.ReplacesOnTie;
            for (int tile = 0; tile < values.Length; tile++)
            {
                TLanes value = values[tile];
                TLanes best = bestValues[tile];
                TLanes scored = eligible[tile] & TLanes.Equal(value, value);
                TLanes improved = constrained
                    ? UpdateViolations(population, batch, tile, scored, ties)
                    : TLanes.AndNot(scored, ties ? value > best : value >= best);
                improvedMasks[tile] = improved;
                bestValues[tile] = TLanes.Select(improved, value, best);
                if (dimension <= ShortRow || TLanes.Any(improved))
                {
                    ReadOnlySpan<TLanes> positions = positionTiles.Slice(tile * dimension, dimension);
                    Span<TLanes> bests = bestTiles.Slice(tile * dimension, dimension);
                    for (int d = 0; d < positions.Length; d++)
                    {
                        bests[d] = TLanes.Select(improved, positions[d], bests[d]);
                    }
                }
            }

            double bar = constrained ? double.NaN : population.Leaders.WorstValue;
            if (population.SubSwarms > 1 || double.IsNaN(bar))
            {
                Nominate(population, bar);
                return;
            }

            // Where there is one leader, only the least can take its place.
            int least = population.Kernels.FindLeast(population.BestValues, population.Improved, bar);
            if (least >= 0)
            {
                population.Leaders.Nominate(subSwarm: 0, least, population.BestScore(least));
            }
        }

        // Offers the improved particles below the bar. The rest lead no sub-swarm; NaN lets all through.
        [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
        private static void Nominate(Population population, double bar)
        {
            ReadOnlySpan<TLanes> values = population.BestValues.As<TLanes>();
            ReadOnlySpan<TLanes> improved = population.Improved.As<TLanes>();

            // One word of flags for many tiles spares a branch for each that could not be predicted.
            for (int tile = 0; tile < values.Length;)
            {
                int first = tile * TLanes.Count;
                ulong flags = 0;
                for (int bit = 0; bit < 64 && tile < values.Length; bit += TLanes.Count, tile++)
                {
                    flags |= (ulong)TLanes.SignBits(TLanes.AndNot(improved[tile], values[tile] >= bar)) << bit;
                }

                for (; flags != 0; flags &= flags - 1)
                {
                    int particle = first + BitOperations.TrailingZeroCount(flags);
                    int subSwarm = particle / population.SubSwarmSize;
                    population.Leaders.Nominate(subSwarm, particle, population.BestScore(particle));
                }
            }
        }

        // The order of Score, in lanes. Returns the mask of improved particles.
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static TLanes UpdateViolations(Population population, Batch batch, int tile, TLanes scored, bool ties)
        {
            TLanes value = batch.Values.As<TLanes>()[tile];
            TLanes violation = batch.Violations.As<TLanes>()[tile];
            TLanes best = population.BestValues.As<TLanes>()[tile];
            ref TLanes bestViolation = ref population.BestViolations.As<TLanes>()[tile];
            TLanes byValue = ties ? value <= best : value < best;
            TLanes better = (violation < bestViolation) | (TLanes.Equal(violation, bestViolation) & byValue);
            TLanes improved = scored & (~TLanes.Equal(best, best) | better);
            bestViolation = TLanes.Select(improved, violation, bestViolation);
            return improved;
        }
    }
}
