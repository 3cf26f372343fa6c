using SwarmGen.Engine.Spaces;
using SwarmGen.Memory;

namespace SwarmGen.Engine.Particles;

/// <summary>Puts particles where a run starts.</summary>
internal sealed class Placer(Arena arena, Population population, Placement placement)
{
    private readonly StateArray<int> _slices =
        arena.Array<int>(placement == Placement.LatinHypercube ? population.SubSwarmSize : 0);
    private readonly ParticleField _chosen = arena.Field(population.Shape, 1);

    /// <summary>Spreads every particle over the starting box.</summary>
    public void Scatter(double startVelocity)
    {
        population.RestoreSize();
        Bounds box = population.Bounds;
        population.Kernels.DrawUniform(population.Positions, population.Streams, box.StartLower, box.StartUpper);
        if (placement == Placement.LatinHypercube)
        {
            Stratify();
        }

        DrawVelocities(startVelocity);
    }

    /// <summary>Replaces the first particles' positions with rows of points.</summary>
    public void Overwrite(ReadOnlySpan<double> points)
    {
        for (int i = 0; i < points.Length; i++)
        {
            (int particle, int variable) = Math.DivRem(i, population.Dimension);
            population.Positions[particle, variable] = population.Bounds.Encode(variable, points[i]);
        }
    }

    /// <summary>
    /// Returns each particle to its best, to be scored again. Every second one is then displaced, unless it leads its
    /// sub-swarm, because a collapsed swarm could not follow an optimum that has moved.
    /// </summary>
    public void Regroup(ReadOnlySpan<double> overallBest, double spread)
    {
        population.RestoreSize();
        population.PersonalBests.Doubles.CopyTo(population.Positions.Doubles);
        Span<long> displaced = _chosen.As<long>();
        for (int particle = 0; particle < population.Count; particle++)
        {
            displaced[particle] = -(particle & 1);
        }

        for (int subSwarm = 0; subSwarm < population.SubSwarms; subSwarm++)
        {
            displaced[BestMember(subSwarm)] = 0;
        }

        // The best of all goes first, so that a run cut short does not lose it. It may be nobody's personal best any
        // more, so it is written anew, and the first particle takes the place of its nearest rival.
        if (!overallBest.IsEmpty)
        {
            population.Positions.Write(BestMember(population.Leaders.Global), population.Positions, 0);
            population.Positions.Write(0, overallBest);
        }

        Jitter(population.Positions, spread);
        DrawVelocities(spread);
    }

    private int BestMember(int subSwarm)
    {
        int first = subSwarm * population.SubSwarmSize;
        int best = first;
        for (int particle = first + 1; particle < first + population.SubSwarmSize; particle++)
        {
            best = population.BestScore(particle) < population.BestScore(best) ? particle : best;
        }

        return best;
    }

    private void DrawVelocities(double share)
    {
        population.Velocities.Doubles.Clear();
        if (share != 0 && population.Velocities.Length > 0)
        {
            _chosen.As<long>()[..population.Count].Fill(-1);
            Jitter(population.Velocities, share);
        }
    }

    private void Jitter(ParticleField field, double share)
    {
        Bounds box = population.Bounds;
        population.Kernels.Jitter(field, population.Streams, _chosen, share, box.Lower, box.Upper);
    }

    // Shrinks each uniform coordinate into the slice that a shuffle deals its particle.
    private void Stratify()
    {
        Span<int> slices = _slices.Span;
        for (int i = 0; i < slices.Length; i++)
        {
            slices[i] = i;
        }

        for (int subSwarm = 0; subSwarm < population.SubSwarms; subSwarm++)
        {
            for (int d = 0; d < population.Dimension; d++)
            {
                population.SubSwarmStreams[subSwarm].Shuffle(slices);
                double lower = population.Bounds.StartLower[d];
                double width = (population.Bounds.StartUpper[d] - lower) / slices.Length;
                for (int i = 0; i < slices.Length; i++)
                {
                    ref double position = ref population.Positions[subSwarm * slices.Length + i, d];
                    position = lower + slices[i] * width + (position - lower) / slices.Length;
                }
            }
        }
    }
}
