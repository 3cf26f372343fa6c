using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using SwarmGen.CompilerServices;
using SwarmGen.Memory;

namespace SwarmGen;

/// <summary>
/// A row of doubles for each particle, stored in tiles so that guides, terms and kernels read it in SIMD lanes.
/// </summary>
/// <remarks>
/// An algorithm creates its own in a field initialiser and sizes it in <c>OnPrepare</c> with
/// <see cref="SwarmState"/>. It is then pooled, zeroed when a run starts, and saved in checkpoints.
/// </remarks>
public sealed class ParticleField : ISaved, ILessee
{
    private Lease _lease;
    private int _capacity;
    private int _particles;
    private int _lanes = 1;

    /// <summary>The number of doubles in a particle's row.</summary>
    public int Length { get; private set; }

    int ISaved.ByteCount => _capacity * Length * sizeof(double);

    /// <summary>Every tile, padding included. With one double a particle, this is in particle order.</summary>
    internal Span<double> Doubles
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Lease.View<double>(_lease);
    }

    /// <summary>The doubles from one value of a row to the next.</summary>
    internal int Stride => _lanes;

    /// <summary>One value.</summary>
    /// <param name="particle">The particle.</param>
    /// <param name="index">The place in its row.</param>
    public ref double this[int particle, int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            if ((uint)index >= (uint)Length)
            {
                RefuseIndex(index);
            }

            return ref Doubles[StartOf(particle) + index * _lanes];
        }
    }

    /// <summary>Copies a particle's row out.</summary>
    /// <param name="particle">The particle.</param>
    /// <param name="row">Receives <see cref="Length"/> values.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Read(int particle, Span<double> row) =>
        Strided.Copy(ref RowAt(particle, row.Length), _lanes, ref MemoryMarshal.GetReference(row), 1, Length);

    /// <summary>Adds up some particles' rows, each times its weight, to the same bits at every SIMD width.</summary>
    /// <param name="particles">The particles, such as the first of <see cref="SwarmState.Ranking"/>.</param>
    /// <param name="weights">A weight for each of them.</param>
    /// <param name="sum">Receives <see cref="Length"/> values.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void WeightedSum(ReadOnlySpan<int> particles, ReadOnlySpan<double> weights, Span<double> sum)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(weights.Length, particles.Length);
        ArgumentOutOfRangeException.ThrowIfLessThan(sum.Length, Length);
        sum[..Length].Clear();
        WeightedRows.Add(this, particles, weights, sum);
    }

    /// <summary>Measures from some particles' rows x to each of some points y, in SIMD lanes.</summary>
    /// <param name="particles">The particles.</param>
    /// <param name="points">The points, in rows of <see cref="Length"/> values.</param>
    /// <param name="weights">A w for each place in a row, or empty if all are 1.</param>
    /// <param name="squared">Whether a distance is Σ (w (x - y))², and not Σ w |x - y|.</param>
    /// <param name="distances">Another field of the swarm. Each particle's row receives a value for each point.</param>
    /// <exception cref="ArgumentException">A length does not fit, or the fields are not two of one swarm.</exception>
    public void DistancesTo(
        Range particles,
        ReadOnlySpan<double> points,
        ReadOnlySpan<double> weights,
        bool squared,
        ParticleField distances)
    {
        RequirePartner(distances);
        ArgumentOutOfRangeException.ThrowIfNotEqual(weights.Length, weights.IsEmpty ? 0 : Length);
        ArgumentOutOfRangeException.ThrowIfNotEqual(points.Length % Length, 0);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(points.Length / Length, distances.Length);
        FieldKernels.For(_lanes).Distances(this, EndsOf(particles), points, weights, squared, distances);
    }

    /// <summary>For each of some particles, adds up points with the particle's row as their weights.</summary>
    /// <param name="particles">The particles.</param>
    /// <param name="points"><see cref="Length"/> points, in rows as long as those of <paramref name="sums"/>.</param>
    /// <param name="sums">Another field of the swarm, which receives the sums.</param>
    /// <exception cref="ArgumentException">A length does not fit, or the fields are not two of one swarm.</exception>
    public void Combine(Range particles, ReadOnlySpan<double> points, ParticleField sums)
    {
        RequirePartner(sums);
        ArgumentOutOfRangeException.ThrowIfNotEqual(points.Length, (long)Length * sums.Length);
        FieldKernels.For(_lanes).Combinations(this, EndsOf(particles), points, sums);
    }

    /// <summary>Replaces a particle's row.</summary>
    /// <param name="particle">The particle.</param>
    /// <param name="row">Holds <see cref="Length"/> values.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Write(int particle, ReadOnlySpan<double> row) =>
        Strided.Copy(ref MemoryMarshal.GetReference(row), 1, ref RowAt(particle, row.Length), _lanes, Length);

    /// <summary>Gives several particles, such as a sub-swarm, the same row.</summary>
    /// <param name="particles">The particles.</param>
    /// <param name="row">Holds <see cref="Length"/> values.</param>
    public void Write(Range particles, ReadOnlySpan<double> row)
    {
        (int first, int count) = particles.GetOffsetAndLength(_particles);
        ArgumentOutOfRangeException.ThrowIfLessThan(row.Length, Length);
        FieldKernels.For(_lanes).Broadcast(this, first, first + count, row[..Length]);
    }

    /// <summary>Copies one particle's row from a field of the same length, which may be this one.</summary>
    /// <param name="particle">The particle whose row is replaced.</param>
    /// <param name="source">The field to copy from.</param>
    /// <param name="sourceParticle">The particle to copy from.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Write(int particle, ParticleField source, int sourceParticle)
    {
        ArgumentNullException.ThrowIfNull(source);
        ArgumentOutOfRangeException.ThrowIfNotEqual(source.Length, Length);
        ref double from = ref source.RowAt(sourceParticle, Length);
        Strided.Copy(ref from, source._lanes, ref RowAt(particle, Length), _lanes, Length);
    }

    // A checkpoint has a row for each particle of the capacity. Those that are not in use are zero.
    void ISaved.Export(Span<byte> destination)
    {
        Span<double> rows = MemoryMarshal.Cast<byte, double>(destination);
        ReadAll(rows);
        rows[(_particles * Length)..].Clear();
    }

    void ISaved.Import(ReadOnlySpan<byte> source)
    {
        ReadOnlySpan<double> rows = MemoryMarshal.Cast<byte, double>(source);
        int particles = _particles;
        Cover(_capacity);
        for (int particle = 0; particle < _capacity; particle++)
        {
            Write(particle, rows[(particle * Length)..]);
        }

        Cover(particles);
    }

    void ISaved.Clear() => Doubles.Clear();

    void ILessee.EndLease(double[] array) => _lease.End(array);

    /// <summary>Makes each row the state of the seed's random stream of that number.</summary>
    internal void SeedStreams(ulong seed)
    {
        Span<ulong> words = As<ulong>();
        int lanes = _lanes;
        for (int particle = 0; particle < _particles; particle++)
        {
            RandomStream stream = RandomStream.Create(seed, particle);
            int lane = particle & (lanes - 1);
            int at = (particle - lane) * RandomStream.Words + lane;
            (words[at], words[at + lanes], words[at + 2 * lanes], words[at + 3 * lanes]) =
                (stream.A, stream.B, stream.C, stream.Counter);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal void ReadAll(Span<double> rows)
    {
        for (int particle = 0; particle < _particles; particle++)
        {
            Read(particle, rows[(particle * Length)..]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal Span<T> As<T>()
        where T : unmanaged => Lease.View<T>(_lease);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal Span<TLanes> Tile<TLanes>(int tile)
        where TLanes : unmanaged, ILanes<TLanes> => Lease.View<TLanes>(_lease).Slice(tile * Length, Length);

    internal ParticleField Bind(Arena arena, TileShape shape, int length)
    {
        _lease = arena.Rentals.Rent(this, (long)shape.Padded(shape.Capacity) * length * sizeof(double), zeroed: true);
        (_capacity, _lanes, Length) = (shape.Capacity, shape.Lanes, length);
        Cover(shape.Particles);
        shape.Add(this);
        return this;
    }

    /// <summary>Makes the field end with the tile of the last of so many particles.</summary>
    internal void Cover(int particles)
    {
        _particles = particles;
        _lease.Limit((long)((particles + _lanes - 1) & -_lanes) * Length * sizeof(double));
    }

    /// <summary>Zeroes the row of this particle and of every later one, padding included.</summary>
    internal void ClearFrom(int particle)
    {
        int lane = particle & (_lanes - 1);
        Span<double> rest = Doubles[((particle - lane) * Length)..];
        int shared = lane == 0 ? 0 : _lanes * Length;
        for (int i = 0; i < shared; i++)
        {
            rest[i] = (i & (_lanes - 1)) < lane ? rest[i] : 0;
        }

        rest[shared..].Clear();
    }

    private (int First, int End) EndsOf(Range particles)
    {
        (int first, int count) = particles.GetOffsetAndLength(_particles);
        return (first, first + count);
    }

    private void RequirePartner(ParticleField other, [CallerArgumentExpression(nameof(other))] string name = "")
    {
        ArgumentNullException.ThrowIfNull(other, name);
        ArgumentOutOfRangeException.ThrowIfZero(Length);
        if (other == this || (other._particles, other._lanes) != (_particles, _lanes))
        {
            throw new ArgumentException("The results need another field of the same swarm.", name);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int StartOf(int particle)
    {
        if ((uint)particle >= (uint)_particles)
        {
            RefuseParticle(particle);
        }

        int lane = particle & (_lanes - 1);
        return (particle - lane) * Length + lane;
    }

    // The checks here are what make the strided loops above safe: a row that starts in the buffer ends in it.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal ref double RowAt(int particle, int rowLength)
    {
        if (rowLength < Length)
        {
            RefuseRow(rowLength);
        }

        int start = StartOf(particle);
        return ref Length == 0 ? ref Unsafe.NullRef<double>() : ref Doubles[start];
    }

    [DoesNotReturn]
    private void RefuseIndex(int index) =>
        throw new ArgumentOutOfRangeException(nameof(index), index, $"The field has {Length} values per particle.");

    [DoesNotReturn]
    private void RefuseParticle(int particle) =>
        throw new ArgumentOutOfRangeException(
            nameof(particle), particle, $"The field has {_particles} particles.");

    [DoesNotReturn]
    private void RefuseRow(int row) =>
        throw new ArgumentException($"The row has {row} values, and the field has {Length} per particle.", nameof(row));
}
