using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SwarmGen.Memory;

/// <summary>Zeroed memory from the pool, aligned to a cache line. It is empty once disposed.</summary>
internal sealed unsafe class PooledBuffer : IDisposable
{
    /// <summary>The most doubles in one buffer: a gibibyte.</summary>
    public const int MaxDoubles = 1 << 27;

    private const int Alignment = 64;

    private double[]? _array;
    private void* _start;
    private uint _bytes;
    private uint _rentedBytes;

    public PooledBuffer(long bytes, bool zeroed = true)
    {
        RequireSize(bytes);
        _array = ArrayStock.Rent((int)((bytes + Alignment) / sizeof(double)));
        _start = (void*)(((nint)Unsafe.AsPointer(ref _array[0]) + Alignment - 1) & -Alignment);
        _bytes = _rentedBytes = (uint)bytes;
        if (zeroed)
        {
            As<byte>().Clear();
        }
    }

    private PooledBuffer()
    {
    }

    public static PooledBuffer Empty { get; } = new();

    public Span<double> Doubles
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => As<double>();
    }

    public static void RequireSize(long bytes) =>
        ArgumentOutOfRangeException.ThrowIfGreaterThan((ulong)bytes, (ulong)MaxDoubles * sizeof(double), nameof(bytes));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<T> As<T>()
        where T : unmanaged => MemoryMarshal.CreateSpan(ref *(T*)_start, (int)(_bytes / (uint)sizeof(T)));

    /// <summary>Shows only the first bytes, or more of them again, up to the size that was rented.</summary>
    public void Limit(long bytes) => _bytes = (uint)Math.Clamp(bytes, 0, _rentedBytes);

    public void Dispose()
    {
        if (_array is { } array)
        {
            _bytes = _rentedBytes = 0;
            _start = null;
            _array = null;
            ArrayStock.Return(array);
        }
    }
}
