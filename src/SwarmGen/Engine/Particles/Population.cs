using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using SwarmGen.CompilerServices;
using SwarmGen.Engine.Evaluation;
using SwarmGen.Engine.Spaces;
using SwarmGen.Memory;

namespace SwarmGen.Engine.Particles;

/// <summary>The particles of every sub-swarm, packed one sub-swarm after another, and what they remember.</summary>
/// <remarks>
/// Padding lanes have dead random streams, so they rest inside the box and never cost the move a repair.
/// </remarks>
internal sealed class Population
{
    private const int CoordinatesPerUnit = 16_384;

    private readonly BestUpdate _update;
    private readonly int _firstCount;

    public Population(Arena arena, Settings settings, Bounds box)
    {
        SwarmPlan plan = settings.Plan;
        Dimension = settings.Dimension;
        SubSwarms = settings.SubSwarms;
        SubSwarmSize = settings.Particles;
        _firstCount = SubSwarms * settings.Particles;
        Shape = new TileShape(SubSwarms * settings.Capacity, settings.Options.Lanes);
        Shape.Resize(_firstCount);
        IsResizable = plan.Size is not null;
        if (IsResizable)
        {
            arena.Save("size", Shape);
        }

        ParticlesPerUnit = Math.Max(1, CoordinatesPerUnit / Dimension / Shape.Lanes) * Shape.Lanes;
        ReplacesOnTie = plan.ReplacesOnTie;
        Kernels = FieldKernels.For(Shape.Lanes);
        _update = BestUpdate.For(Shape.Lanes);

        Bounds = box;
        Streams = arena.Save("streams", arena.Field(Shape, RandomStream.Words));
        SubSwarmStreams = arena.Save("subSwarmStreams", arena.Array<RandomStream>(SubSwarms));
        Positions = arena.Save("positions", arena.Field(Shape, Dimension));
        Velocities = arena.Save("velocities", arena.Field(Shape, plan.HasVelocity ? Dimension : 0));
        PersonalBests = arena.Save("personalBests", arena.Field(Shape, Dimension));
        BestValues = arena.Save("bestValues", arena.Field(Shape, 1));
        BestViolations = arena.Save("bestViolations", arena.Field(Shape, 1));
        Improved = arena.Save("improved", arena.Field(Shape, 1));
        Strays = new Strays(arena, Shape, Dimension);
        Leaders = new Leaders(arena.Part("leaders"), SubSwarms, Dimension);
        Guides = new Guides(arena, this, plan);
        CommonCoefficients = arena.Array<double>(plan.CommonCoefficients);
        IndividualCoefficients = arena.Field(Shape, plan.IndividualCoefficients);
        Rankings = new Rankings(arena, this, plan);
        Parentage = plan.HasCrossover ? new Parentage(arena.Part("parents"), Shape) : null;
        Donors = plan.Donors > 0 ? new DonorPicker(arena, this, plan) : null;
    }

    public int Dimension { get; }

    public int SubSwarms { get; }

    public int SubSwarmSize { get => IsResizable ? Count : field; }

    public bool IsResizable { get; }

    public bool ReplacesOnTie { get; }

    /// <summary>The particles, in whole tiles, that are worth handing to a thread to move.</summary>
    public int ParticlesPerUnit { get; }

    public int Count => Shape.Particles;

    public TileShape Shape { get; }

    public FieldKernels Kernels { get; }

    public Bounds Bounds { get; }

    public ParticleField Streams { get; }

    public StateArray<RandomStream> SubSwarmStreams { get; }

    public ParticleField Positions { get; }

    /// <summary>Of length zero when the move has no velocity.</summary>
    public ParticleField Velocities { get; }

    public ParticleField PersonalBests { get; }

    public ParticleField BestValues { get; }

    public ParticleField BestViolations { get; }

    /// <summary>The mask of particles whose personal best the last update replaced.</summary>
    public ParticleField Improved { get; }

    public Strays Strays { get; }

    public Leaders Leaders { get; }

    public Guides Guides { get; }

    public Rankings Rankings { get; }

    public Parentage? Parentage { get; }

    public DonorPicker? Donors { get; }

    public UndefinedMoves Undefined { get; } = new();

    public StateArray<double> CommonCoefficients { get; }

    public ParticleField IndividualCoefficients { get; }

    public Range Members(int subSwarm) => (subSwarm * SubSwarmSize)..((subSwarm + 1) * SubSwarmSize);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Score BestScore(int particle) => new(BestValues.Doubles[particle], BestViolations.Doubles[particle]);

    public void Seed(ulong seed)
    {
        RestoreSize();
        Streams.SeedStreams(seed);
        for (int subSwarm = 0; subSwarm < SubSwarms; subSwarm++)
        {
            SubSwarmStreams[subSwarm] = RandomStream.Create(seed, Count + subSwarm);
        }
    }

    /// <summary>Returns to the size with which a run starts.</summary>
    public void RestoreSize() => Resize(_firstCount);

    /// <summary>Keeps the first particles. Those that join are scattered over the starting box, unscored.</summary>
    public void Resize(int count)
    {
        int before = Count;
        if (count == before)
        {
            return;
        }

        Shape.Resize(count);
        Guides.Renew();
        ref RandomStream random = ref SubSwarmStreams[0];
        for (int particle = before; particle < count; particle++)
        {
            RandomStream stream = RandomStream.Create(random.NextBits(), particle);
            for (int d = 0; d < Dimension; d++)
            {
                (double lower, double upper) = (Bounds.StartLower[d], Bounds.StartUpper[d]);
                Positions[particle, d] = Math.Min(upper, lower + stream.NextUniform() * (upper - lower));
            }

            Streams.Write(particle, MemoryMarshal.Cast<RandomStream, double>(new Span<RandomStream>(ref stream)));
            Forget(particle);
        }
    }

    /// <summary>
    /// Keeps the first particles of a ranking. Those past the new end take the places of the dropped.
    /// </summary>
    public void Keep(ReadOnlySpan<int> ranking, int count)
    {
        foreach ((int from, int to) in new Compaction(ranking, count))
        {
            Shape.Copy(from, to);
        }

        Resize(count);
    }

    public void Confine(ParticleField field) => Kernels.Clamp(field, Bounds.Lower, Bounds.Upper);

    /// <summary>Makes the particle's position its best, with no score.</summary>
    public void Forget(int particle)
    {
        PersonalBests.Write(particle, Positions, particle);
        (BestValues.Doubles[particle], BestViolations.Doubles[particle]) = Score.None;
        Guides.InvalidateNeighbourhoods();
    }

    /// <summary>Forgets every best. Until one is scored, a position stands in for it.</summary>
    public void ForgetAll()
    {
        Positions.Doubles.CopyTo(PersonalBests.Doubles);
        BestValues.Doubles.Fill(double.NaN);
        BestViolations.Doubles.Clear();
        Improved.Doubles.Clear();
        Leaders.Forget(Positions, SubSwarmSize);
        Parentage?.Forget();
        Undefined.Clear();
        Guides.Renew();
    }

    /// <summary>Takes a scored batch of the positions into the bests. Only those in a mask may become one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void UpdateBests(Batch batch, ParticleField contenders, bool constrained)
    {
        _update.Run(this, batch, contenders, constrained);
        Leaders.Adopt(Positions);
        Guides.NoteUpdate();
    }
}
