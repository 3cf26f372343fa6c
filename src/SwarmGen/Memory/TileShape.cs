using System.Runtime.InteropServices;

namespace SwarmGen.Memory;

/// <summary>How particles fall into tiles. Lanes past the last particle are padding.</summary>
/// <remarks>
/// The number of particles can change within the capacity. Every field made from the shape follows, so that code
/// which walks a field's tiles covers the present particles and no others.
/// </remarks>
internal sealed class TileShape(int capacity, int lanes) : ISaved
{
    private readonly List<ParticleField> _fields = [];

    public int Capacity { get; } = capacity;

    public int Particles { get; private set; } = capacity;

    public int Lanes { get; } = lanes;

    /// <summary>A particle's index shifted right by this is its tile.</summary>
    public int Shift { get; } = int.TrailingZeroCount(lanes);

    public int Tiles => (Particles + Lanes - 1) >> Shift;

    int ISaved.ByteCount => sizeof(int);

    /// <summary>The lanes of the tiles that hold so many particles.</summary>
    public int Padded(int particles) => (particles + Lanes - 1) & -Lanes;

    public void Add(ParticleField field) => _fields.Add(field);

    /// <summary>Keeps the first particles. Rows that join, or that become padding, are zero in every field.</summary>
    public void Resize(int particles)
    {
        int kept = Math.Min(Particles, particles);
        Cover(particles);
        foreach (ParticleField field in _fields)
        {
            field.ClearFrom(kept);
        }
    }

    /// <summary>Gives one particle another's row of every field.</summary>
    public void Copy(int from, int to)
    {
        foreach (ParticleField field in _fields)
        {
            field.Write(to, field, from);
        }
    }

    void ISaved.Export(Span<byte> destination) => MemoryMarshal.Write(destination, Particles);

    void ISaved.Import(ReadOnlySpan<byte> source) => Cover(Math.Clamp(MemoryMarshal.Read<int>(source), 1, Capacity));

    void ISaved.Clear() => Resize(Capacity);

    private void Cover(int particles)
    {
        Particles = particles;
        foreach (ParticleField field in _fields)
        {
            field.Cover(particles);
        }
    }
}
