using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using SwarmGen.Memory;

namespace SwarmGen;

/// <summary>An algorithm's own array: pooled, zeroed when a run starts, and saved in checkpoints.</summary>
/// <remarks>Create it in a field initialiser, and size it in <c>OnPrepare</c> with <see cref="SwarmState"/>.</remarks>
/// <typeparam name="T">The element type. A checkpoint holds its bytes as they lie in memory.</typeparam>
public sealed class StateArray<T> : ISaved, ILessee
    where T : unmanaged
{
    private Lease _lease;

    /// <summary>The elements. Do not keep the span past the swarm's disposal.</summary>
    public Span<T> Span
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Lease.View<T>(_lease);
    }

    int ISaved.ByteCount => Lease.View<byte>(_lease).Length;

    /// <summary>One element.</summary>
    /// <param name="index">Its index.</param>
    public ref T this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Span[index];
    }

    void ISaved.Export(Span<byte> destination) => MemoryMarshal.AsBytes(Span).CopyTo(destination);

    void ISaved.Import(ReadOnlySpan<byte> source) => source.CopyTo(MemoryMarshal.AsBytes(Span));

    void ISaved.Clear() => Span.Clear();

    void ILessee.EndLease(double[] array) => _lease.End(array);

    internal StateArray<T> Bind(Arena arena, long length, bool zeroed = true)
    {
        _lease = arena.Rentals.Rent(this, length * Unsafe.SizeOf<T>(), zeroed);
        return this;
    }
}
