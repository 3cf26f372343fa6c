using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SwarmGen.Memory;

/// <summary>Part of a pinned array from the pool, aligned to a cache line. It is empty once it has ended.</summary>
/// <remarks>It lies inside its holder, which saves a load each time that the memory is reached.</remarks>
internal unsafe struct Lease
{
    /// <summary>The most doubles in one lease: a gibibyte.</summary>
    public const int MaxDoubles = 1 << 27;

    public const int Alignment = 64;

    // Keeps the memory alive.
    private double[]? _array;
    private void* _start;
    private uint _bytes;
    private uint _mostBytes;

    /// <param name="array">An array from <see cref="ArrayStock"/>.</param>
    /// <param name="offset">The bytes to pass over, from the array's first cache line.</param>
    /// <param name="bytes">The length.</param>
    public Lease(double[] array, int offset, int bytes)
    {
        Span<byte> whole = MemoryMarshal.AsBytes(array.AsSpan());
        int lead = (int)(-(nint)Unsafe.AsPointer(ref whole[0]) & (Alignment - 1));
        _array = array;
        _start = Unsafe.AsPointer(ref MemoryMarshal.GetReference(whole.Slice(lead + offset, bytes)));
        _bytes = _mostBytes = (uint)bytes;
    }

    // Taken by value, it is two loads from its holder. As a receiver it would need its address worked out and tested.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Span<T> View<T>(Lease lease)
        where T : unmanaged => MemoryMarshal.CreateSpan(ref *(T*)lease._start, (int)(lease._bytes / (uint)sizeof(T)));

    /// <summary>Shows only the first bytes, or more of them again, up to the size that was leased.</summary>
    public void Limit(long bytes) => _bytes = (uint)Math.Clamp(bytes, 0, _mostBytes);

    /// <summary>Ends it if it is part of that array, and not of one that its holder has taken since.</summary>
    public void End(double[] array)
    {
        if (_array == array)
        {
            _bytes = _mostBytes = 0;
            _start = null;
            _array = null;
        }
    }
}
