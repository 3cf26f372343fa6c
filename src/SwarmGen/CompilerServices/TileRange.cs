using System.ComponentModel;
using System.Runtime.CompilerServices;
using SwarmGen.Engine.Particles;
using SwarmGen.Memory;

namespace SwarmGen.CompilerServices;

/// <summary>The tiles that hold a run of particles, as a move or a kernel sees them. Not for use by programs.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct TileRange
{
    private readonly Population _population;
    private readonly int _firstParticle;
    private readonly int _endParticle;
    private readonly int _unit;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal TileRange(Population population, int firstParticle, int endParticle, int unit = 0)
    {
        _population = population;
        _firstParticle = firstParticle;
        _endParticle = endParticle;
        _unit = unit;
        First = firstParticle >> population.Shape.Shift;
        End = firstParticle == endParticle
            ? First
            : (endParticle + population.Shape.Lanes - 1) >> population.Shape.Shift;
    }

    /// <summary>The lanes in a tile: 8, 4, 2 or 1. It says which lanes type the other members take.</summary>
    public int Lanes => _population.Shape.Lanes;

    /// <summary>The first tile.</summary>
    public int First { get; }

    /// <summary>One past the last tile.</summary>
    public int End { get; }

    /// <summary>The lower bounds.</summary>
    public ReadOnlySpan<double> Lower => _population.Bounds.Lower;

    /// <summary>The upper bounds.</summary>
    public ReadOnlySpan<double> Upper => _population.Bounds.Upper;

    /// <summary>The row of <see cref="Guide.GlobalBest"/>.</summary>
    public ReadOnlySpan<double> GlobalBest => _population.Leaders.GlobalPosition;

    /// <summary>The row of <see cref="Guide.CenterOfBests"/>.</summary>
    public ReadOnlySpan<double> CenterOfBests => _population.Guides.CenterOfBests;

    /// <summary>This generation's coefficients that all particles share.</summary>
    public ReadOnlySpan<double> CommonCoefficients => _population.CommonCoefficients.Span;

    /// <summary>This generation's coefficients that differ between particles.</summary>
    public ParticleField IndividualCoefficients => _population.IndividualCoefficients;

    /// <summary>The random streams.</summary>
    public ParticleField Streams => _population.Streams;

    /// <summary>The positions.</summary>
    public ParticleField Position => _population.Positions;

    /// <summary>For each vector of the positions, where the move leaves its <see cref="Walls.Mark"/>.</summary>
    public Span<byte> Marks => _population.Strays.Marks;

    /// <summary>The velocities.</summary>
    public ParticleField Velocity => _population.Velocities;

    /// <summary>The rows of <see cref="Guide.PersonalBest"/>.</summary>
    public ParticleField PersonalBest => _population.PersonalBests;

    /// <summary>The rows of <see cref="Guide.SwarmBest"/>.</summary>
    public ParticleField SwarmBest => _population.Guides.SwarmBest;

    /// <summary>The rows of <see cref="Guide.RingBest"/>.</summary>
    public ParticleField RingBest => _population.Guides.RingBest.Bests;

    /// <summary>The rows of <see cref="Guide.BestOfOthers"/>.</summary>
    public ParticleField BestOfOthers => _population.Guides.BestOfOthers;

    /// <summary>The rows of <see cref="Guide.CenterOfOthers"/>.</summary>
    public ParticleField CenterOfOthers => _population.Guides.CenterOfOthers;

    /// <summary>The rows of <see cref="Guide.VonNeumannBest"/>.</summary>
    public ParticleField VonNeumannBest => _population.Guides.VonNeumannBest.Bests;

    /// <summary>The rows of <see cref="Guide.InformantsBest"/>.</summary>
    public ParticleField InformantsBest => _population.Guides.InformantsBest.Bests;

    /// <summary>Receives how many coordinates of each particle the crossover took from the sample.</summary>
    public ParticleField Crossings => _population.Parentage!.Crossings;

    /// <summary>The tiles that hold these particles, with the guides brought up to date.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TileRange Of(SwarmState state, Range particles)
    {
        Population population = state.Population;
        (int first, int count) = particles.GetOffsetAndLength(population.Count);
        population.Guides.Refresh();
        return new(population, first, first + count);
    }

    /// <summary>Does <c>target[particle, to] = source[particle, from]</c> for every particle, in lanes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void CopyColumn(ParticleField source, int from, ParticleField target, int to)
    {
        _ = source[0, from]; // refuses a place that the field lacks, as the plain read would
        FieldKernels.For(target.Stride).CopyColumn(source, from, target, to);
    }

    /// <summary>Every tile of a field, one after another.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Span<TLanes> Tiles<TLanes>(ParticleField field)
        where TLanes : unmanaged, ILanes<TLanes> => field.As<TLanes>();

    /// <summary>One tile of the random streams.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Span<TLanes> StreamsOf<TLanes>(Span<TLanes> streams, int tile) =>
        streams.Slice(tile * RandomStream.Words, RandomStream.Words);

    /// <summary>One tile of a field.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Span<TLanes> Tile<TLanes>(ParticleField field, int tile)
        where TLanes : unmanaged, ILanes<TLanes> => field.Tile<TLanes>(tile);

    /// <summary>One tile of each of the first donors, one after another. They last until the next call.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<TLanes> Donors<TLanes>(int count, int tile)
        where TLanes : unmanaged, ILanes<TLanes> => _population.Donors!.Gather<TLanes>(count, tile, _unit);

    /// <summary>Reflects the coordinates that <see cref="Marks"/> show to have left the box.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Reflect<TLanes>(Rebound rebound)
        where TLanes : unmanaged, ILanes<TLanes> =>
            _population.Strays.Reflect<TLanes>(_population, First, End, rebound);

    /// <summary>Counts the particles for which a term or a sample gave NaN.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void NoteUndefined(int particles, string method)
    {
        if (particles > 0)
        {
            _population.Undefined.Note(method, particles);
        }
    }

    /// <summary>The mask of a tile's lanes that belong to the run of particles.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TLanes Live<TLanes>(int tile)
        where TLanes : unmanaged, ILanes<TLanes> => FieldKernels.Within<TLanes>(tile, _firstParticle, _endParticle);
}
