using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SwarmGen.Memory;

/// <summary>One value that a checkpoint holds byte for byte.</summary>
internal sealed class Cell<T> : ISaved
    where T : unmanaged
{
    public T Value;

    public int ByteCount => Unsafe.SizeOf<T>();

    public void Export(Span<byte> destination) => MemoryMarshal.Write(destination, Value);

    public void Import(ReadOnlySpan<byte> source) => Value = MemoryMarshal.Read<T>(source);

    public void Clear() => Value = default;
}
