using System.Numerics;
using System.Runtime.CompilerServices;
using SwarmGen.CompilerServices;

namespace SwarmGen;

/// <summary>Replaces personal bests under a mask, and nominates the few that may lead their sub-swarm.</summary>
internal abstract class BestUpdate
{
    public static BestUpdate For(int lanes) => lanes switch
    {
        8 => new At<Lanes512>(),
        4 => new At<Lanes256>(),
        2 => new At<Lanes128>(),
        _ => new At<Lanes64>(),
    };

    public abstract void Run(Population population, Batch batch, bool constrained);

    private sealed class At<TLanes> : BestUpdate
        where TLanes : unmanaged, ILanes<TLanes>
    {
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public override void Run(Population population, Batch batch, bool constrained)
        {
            ReadOnlySpan<TLanes> values = batch.Values.As<TLanes>();
            ReadOnlySpan<TLanes> eligible = batch.Eligible.As<TLanes>();
            Span<TLanes> bestValues = population.BestValues.As<TLanes>();
            Span<TLanes> improvedMasks = population.Improved.As<TLanes>();

            // Values at or above this lead no sub-swarm. NaN lets every value through.
            double bar = constrained ? double.NaN : population.Leaders.WorstValue;
            for (int tile = 0; tile < values.Length; tile++)
            {
                TLanes value = values[tile];
                TLanes best = bestValues[tile];
                TLanes scored = eligible[tile] & TLanes.Equal(value, value);
                TLanes improved = constrained
                    ? UpdateViolations(population, batch, tile, scored)
                    : TLanes.AndNot(scored, value >= best);
                improvedMasks[tile] = improved;
                if (!TLanes.Any(improved))
                {
                    continue;
                }

                bestValues[tile] = TLanes.Select(improved, value, best);
                ReadOnlySpan<TLanes> positions = population.Positions.Tile<TLanes>(tile);
                Span<TLanes> bests = population.PersonalBests.Tile<TLanes>(tile)[..positions.Length];
                for (int d = 0; d < positions.Length; d++)
                {
                    bests[d] = TLanes.Select(improved, positions[d], bests[d]);
                }

                for (uint lanes = TLanes.SignBits(TLanes.AndNot(improved, value >= bar)); lanes != 0; lanes &= lanes - 1)
                {
                    int particle = tile * TLanes.Count + BitOperations.TrailingZeroCount(lanes);
                    population.Leaders.Nominate(particle / population.SubSwarmSize, particle, population.BestScore(particle));
                }
            }
        }

        // The order of Score, in lanes. Returns the mask of improved particles.
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static TLanes UpdateViolations(Population population, Batch batch, int tile, TLanes scored)
        {
            TLanes value = batch.Values.As<TLanes>()[tile];
            TLanes violation = batch.Violations.As<TLanes>()[tile];
            TLanes best = population.BestValues.As<TLanes>()[tile];
            ref TLanes bestViolation = ref population.BestViolations.As<TLanes>()[tile];
            TLanes improved = scored
                & (~TLanes.Equal(best, best) | (violation < bestViolation) | (TLanes.Equal(violation, bestViolation) & (value < best)));
            bestViolation = TLanes.Select(improved, violation, bestViolation);
            return improved;
        }
    }
}
