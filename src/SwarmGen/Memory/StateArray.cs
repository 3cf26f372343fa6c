using System.Runtime.InteropServices;
using SwarmGen.Memory;

namespace SwarmGen;

/// <summary>An algorithm's own array: pooled, zeroed when a run starts, and saved in checkpoints.</summary>
/// <remarks>Create it in a field initialiser, and size it in <c>OnPrepare</c> with <see cref="SwarmState"/>.</remarks>
/// <typeparam name="T">The element type. A checkpoint holds its bytes as they lie in memory.</typeparam>
public sealed class StateArray<T> : ISaved
    where T : unmanaged
{
    private PooledBuffer _buffer = PooledBuffer.Empty;

    /// <summary>The elements. Do not keep the span past the swarm's disposal.</summary>
    public Span<T> Span => _buffer.As<T>();

    int ISaved.ByteCount => _buffer.As<byte>().Length;

    /// <summary>One element.</summary>
    /// <param name="index">Its index.</param>
    public ref T this[int index] => ref Span[index];

    void ISaved.Export(Span<byte> destination) => MemoryMarshal.AsBytes(Span).CopyTo(destination);

    void ISaved.Import(ReadOnlySpan<byte> source) => source.CopyTo(MemoryMarshal.AsBytes(Span));

    void ISaved.Clear() => Span.Clear();

    internal StateArray<T> Bind(Arena arena, int length)
    {
        _buffer = arena.Rent<T>(length);
        return this;
    }
}
