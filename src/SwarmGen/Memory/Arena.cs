using System.Runtime.CompilerServices;

namespace SwarmGen;

/// <summary>Owns one swarm's pooled memory, and lists the part of it that a checkpoint holds.</summary>
internal sealed class Arena : IDisposable
{
    private readonly List<PooledBuffer> _buffers = [];
    private readonly List<ISaved> _saved = [];

    /// <summary>The state, in the order of the checkpoint's sections.</summary>
    public IReadOnlyList<ISaved> Saved => _saved;

    public PooledBuffer Rent<T>(long count)
        where T : unmanaged
    {
        var buffer = new PooledBuffer(count * Unsafe.SizeOf<T>());
        _buffers.Add(buffer);
        return buffer;
    }

    public ParticleField Field(TileShape shape, int length) => new ParticleField().Bind(this, shape, length);

    public StateArray<T> Array<T>(int length)
        where T : unmanaged => new StateArray<T>().Bind(this, length);

    /// <summary>Makes this a section of the checkpoint.</summary>
    public T Save<T>(T state)
        where T : ISaved
    {
        _saved.Add(state);
        return state;
    }

    public void Dispose() => _buffers.ForEach(static buffer => buffer.Dispose());
}
