using System.Numerics.Tensors;
using System.Runtime.CompilerServices;
using SwarmGen.CompilerServices;
using SwarmGen.Memory;

namespace SwarmGen.Engine.Particles;

/// <summary>
/// The guides that follow from the bests, laid out for the move. Only those that the declaration uses take memory, and
/// only rows whose source has changed are written.
/// </summary>
/// <remarks>They can always be worked out again, so checkpoints hold only who the random neighbours are.</remarks>
internal sealed class Guides
{
    private readonly Population _population;
    private readonly StateArray<double> _center;
    private readonly StateArray<double> _scratch;
    private readonly bool _any;
    private bool _updated;
    private bool _stale;
    private bool _neighboursStale;

    public Guides(Arena arena, Population population, SwarmPlan plan)
    {
        _population = population;
        SwarmBest = arena.Field(population.Shape, LengthOf(Guide.SwarmBest));
        RingBest = NeighbourhoodOf(Guide.RingBest);
        VonNeumannBest = NeighbourhoodOf(Guide.VonNeumannBest);
        InformantsBest = NeighbourhoodOf(Guide.InformantsBest);
        BestOfOthers = arena.Field(population.Shape, LengthOf(Guide.BestOfOthers));
        CenterOfOthers = arena.Field(population.Shape, LengthOf(Guide.CenterOfOthers));
        _center = arena.Array<double>(LengthOf(Guide.CenterOfBests));
        _scratch = arena.Array<double>(CenterOfOthers.Length);
        _any = Array.Exists(plan.Guides ?? [], static guide => guide is not (Guide.PersonalBest or Guide.GlobalBest));

        int LengthOf(Guide guide) => plan.Uses(guide) ? population.Dimension : 0;

        Neighbourhood NeighbourhoodOf(Guide guide) => new(arena, population, guide, plan.Uses(guide));
    }

    public ParticleField SwarmBest { get; }

    public Neighbourhood RingBest { get; }

    public Neighbourhood VonNeumannBest { get; }

    public Neighbourhood InformantsBest { get; }

    public ParticleField BestOfOthers { get; }

    public ParticleField CenterOfOthers { get; }

    public ReadOnlySpan<double> CenterOfBests => _center.Span;

    /// <summary>Says that the bests have been updated. What changed is known only until the next update.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void NoteUpdate()
    {
        if (_any && !_population.Leaders.AnyChanged)
        {
            InformantsBest.Draw();
        }

        _stale |= _updated;
        _updated = true;
    }

    public void Invalidate() => _stale = true;

    /// <summary>Says that these are other particles, or another number of them.</summary>
    public void Renew()
    {
        InformantsBest.Draw();
        Invalidate();
    }

    public void InvalidateNeighbourhoods() => _neighboursStale = true;

    public void Refresh()
    {
        if (_any && (_updated || _stale || _neighboursStale))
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

        RingBest.Refresh(everything: _stale || _neighboursStale);
        VonNeumannBest.Refresh(everything: _stale || _neighboursStale);
        InformantsBest.Refresh(everything: _stale || _neighboursStale);
        _updated = _stale = _neighboursStale = false;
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
}
