using System.Runtime.CompilerServices;
using SwarmGen.Memory;

namespace SwarmGen.Engine.Particles;

/// <summary>
/// For each particle, the best personal best among itself and its neighbours. On a tie the particle comes first, then
/// the neighbours in their order. One that the declaration does not use takes no memory.
/// </summary>
internal sealed class Neighbourhood
{
    private readonly Population _population;
    private readonly Guide _kind;
    private readonly int _degree;
    private readonly StateArray<int> _neighbours;
    private readonly StateArray<int> _sources;
    private readonly StateArray<int> _stale;

    public Neighbourhood(Arena arena, Population population, Guide kind, bool isUsed)
    {
        int capacity = isUsed ? population.Shape.Capacity : 0;
        (_population, _kind) = (population, kind);
        _degree = kind switch { Guide.RingBest => 2, Guide.VonNeumannBest => 4, _ => 3 };
        Bests = arena.Field(population.Shape, isUsed ? population.Dimension : 0);
        _sources = arena.Array<int>(capacity);
        _stale = arena.Array<int>(capacity);
        _neighbours = arena.Array<int>(capacity * _degree);
        if (isUsed && IsRandom)
        {
            arena.Save("informants", _neighbours);
        }
    }

    public ParticleField Bests { get; }

    private bool IsRandom => _kind == Guide.InformantsBest;

    /// <summary>Draws random neighbours anew. They are counted from the first particle of their sub-swarm.</summary>
    public void Draw()
    {
        Span<int> neighbours = _neighbours.Span;
        int size = _population.SubSwarmSize;
        for (int subSwarm = 0; !neighbours.IsEmpty && subSwarm < _population.SubSwarms; subSwarm++)
        {
            ref RandomStream random = ref _population.SubSwarmStreams[subSwarm];
            foreach (ref int neighbour in neighbours.Slice(subSwarm * size * _degree, size * _degree))
            {
                neighbour = random.NextInt(size);
            }
        }
    }

    /// <summary>Rewrites the rows whose source has changed or improved, or all of them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Refresh(bool everything)
    {
        Population population = _population;
        if (Bests.Length == 0)
        {
            return;
        }

        if (everything && !IsRandom)
        {
            Arrange();
        }

        ReadOnlySpan<long> improved = population.Improved.As<long>();
        ReadOnlySpan<double> values = population.BestValues.Doubles, violations = population.BestViolations.Doubles;
        ReadOnlySpan<int> neighbours = _neighbours.Span;
        Span<int> sources = _sources.Span[..population.Count];
        Span<int> stale = _stale.Span;
        (int size, int degree, int count) = (population.SubSwarmSize, _degree, 0);

        // No processor could predict who wins or whose row is stale, so both are worked out by arithmetic.
        for (int first = 0; first < sources.Length; first += size)
        {
            for (int particle = first; particle < first + size; particle++)
            {
                int source = particle;
                foreach (int member in neighbours.Slice(particle * degree, degree))
                {
                    // A loaded checkpoint may hold any number here.
                    int neighbour = first + (int)Math.Min((uint)member, (uint)size - 1);
                    int wins = Score.OneIfBetter(
                        new(values[neighbour], violations[neighbour]), new(values[source], violations[source]));
                    source += (neighbour - source) & -wins;
                }

                stale[count] = particle;
                count += everything | source != sources[particle] | improved[source] != 0 ? 1 : 0;
                sources[particle] = source;
            }
        }

        foreach (int particle in stale[..count])
        {
            Bests.Write(particle, population.PersonalBests, sources[particle]);
        }
    }

    // A ring, and for a grid also a step of one row either way. Rows run on into each other, so any size fits.
    private void Arrange()
    {
        int size = _population.SubSwarmSize;
        int row = (int)Math.Round(Math.Sqrt(size));
        ReadOnlySpan<int> steps = [size - 1, 1, size - row, row];
        Span<int> neighbours = _neighbours.Span;
        for (int particle = 0; particle < _population.Count; particle++)
        {
            for (int i = 0; i < _degree; i++)
            {
                neighbours[particle * _degree + i] = (particle + steps[i]) % size;
            }
        }
    }
}
