using System.Numerics.Tensors;
using System.Runtime.CompilerServices;
using SwarmGen.CompilerServices;

namespace SwarmGen;

/// <summary>
/// The guides that follow from the bests, laid out for the move. Only those that the declaration uses take memory, and
/// only rows whose source has changed are written.
/// </summary>
/// <remarks>They can always be worked out again, so checkpoints leave them out.</remarks>
internal sealed class Guides
{
    private readonly Population _population;
    private readonly StateArray<double> _center;
    private readonly StateArray<double> _scratch;
    private readonly StateArray<int> _ringSources;
    private readonly bool _any;
    private bool _updated;
    private bool _stale;
    private bool _ringStale;

    public Guides(Arena arena, Population population, SwarmPlan plan)
    {
        _population = population;
        SwarmBest = arena.Field(population.Shape, LengthOf(Guide.SwarmBest));
        RingBest = arena.Field(population.Shape, LengthOf(Guide.RingBest));
        BestOfOthers = arena.Field(population.Shape, LengthOf(Guide.BestOfOthers));
        CenterOfOthers = arena.Field(population.Shape, LengthOf(Guide.CenterOfOthers));
        _center = arena.Array<double>(LengthOf(Guide.CenterOfBests));
        _scratch = arena.Array<double>(CenterOfOthers.Length);
        _ringSources = arena.Array<int>(RingBest.Length > 0 ? population.Shape.Capacity : 0);
        _any =
            SwarmBest.Length + RingBest.Length + BestOfOthers.Length + CenterOfOthers.Length + CenterOfBests.Length > 0;

        int LengthOf(Guide guide) => plan.Uses(guide) ? population.Dimension : 0;
    }

    public ParticleField SwarmBest { get; }

    public ParticleField RingBest { get; }

    public ParticleField BestOfOthers { get; }

    public ParticleField CenterOfOthers { get; }

    public ReadOnlySpan<double> CenterOfBests => _center.Span;

    /// <summary>Says that the bests have been updated. What changed is known only until the next update.</summary>
    public void NoteUpdate()
    {
        _stale |= _updated;
        _updated = true;
    }

    public void Invalidate() => _stale = true;

    public void InvalidateRing() => _ringStale = true;

    public void Refresh()
    {
        if (_any && (_updated || _stale || _ringStale))
        {
            RefreshAll();
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void RefreshAll()
    {
        if (_stale || (_updated && _population.Leaders.AnyChanged))
        {
            RefreshFromLeaders();
        }

        if (RingBest.Length > 0)
        {
            RefreshRing(everything: _stale || _ringStale);
        }

        _updated = _stale = _ringStale = false;
    }

    private void RefreshFromLeaders()
    {
        Leaders leaders = _population.Leaders;
        if (!CenterOfBests.IsEmpty)
        {
            AverageLeaders(except: -1, _center.Span);
        }

        int best = BestOfOthers.Length > 0 ? BestLeader(except: -1) : -1;
        for (int subSwarm = 0; subSwarm < _population.SubSwarms; subSwarm++)
        {
            Range members = _population.Members(subSwarm);
            if (SwarmBest.Length > 0 && (_stale || leaders.Changed(subSwarm)))
            {
                SwarmBest.Write(members, leaders.Position(subSwarm));
            }

            if (BestOfOthers.Length > 0)
            {
                BestOfOthers.Write(members, leaders.Position(subSwarm == best ? BestLeader(except: best) : best));
            }

            if (CenterOfOthers.Length > 0)
            {
                AverageLeaders(except: subSwarm, _scratch.Span);
                CenterOfOthers.Write(members, _scratch.Span);
            }
        }
    }

    private void AverageLeaders(int except, Span<double> mean)
    {
        mean.Clear();
        for (int subSwarm = 0; subSwarm < _population.SubSwarms; subSwarm++)
        {
            if (subSwarm != except)
            {
                TensorPrimitives.Add(mean, _population.Leaders.Position(subSwarm), mean);
            }
        }

        TensorPrimitives.Divide(mean, _population.SubSwarms - (except < 0 ? 0 : 1), mean);
    }

    private int BestLeader(int except)
    {
        int best = except == 0 ? 1 : 0;
        for (int subSwarm = best + 1; subSwarm < _population.SubSwarms; subSwarm++)
        {
            if (subSwarm != except && _population.Leaders.Score(subSwarm) < _population.Leaders.Score(best))
            {
                best = subSwarm;
            }
        }

        return best;
    }

    // On a tie the particle itself comes first, then its left neighbour.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void RefreshRing(bool everything)
    {
        Population population = _population;
        ReadOnlySpan<long> improved = population.Improved.As<long>();
        Span<int> sources = _ringSources.Span[..population.Count];
        for (int first = 0; first < sources.Length; first += population.SubSwarmSize)
        {
            int last = first + population.SubSwarmSize - 1;
            for (int particle = first; particle <= last; particle++)
            {
                int left = particle == first ? last : particle - 1;
                int right = particle == last ? first : particle + 1;
                int source = population.BestScore(left) < population.BestScore(particle) ? left : particle;
                source = population.BestScore(right) < population.BestScore(source) ? right : source;
                if (everything || source != sources[particle] || improved[source] != 0)
                {
                    sources[particle] = source;
                    RingBest.Write(particle, population.PersonalBests, source);
                }
            }
        }
    }
}
