using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SwarmGen.CompilerServices;

/// <summary>Scratch memory for lifted code, which needs a copy for each lane. Not for use by programs.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class LaneMemory
{
    private const int LargestStackBytes = 16 * 1024;

    /// <summary>Reserves room on the stack if it is small, and otherwise off it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Reservation<T> Reserve<T>(int length)
        where T : unmanaged => new(length, onStack: (uint)length <= LargestStackBytes / Unsafe.SizeOf<T>());

    /// <summary>Reserves room off the stack.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Reservation<T> ReserveOffStack<T>(int length)
        where T : unmanaged => new(length, onStack: false);

    /// <summary>The same span, fit to assign to any variable that the generator knows its memory outlives.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Span<T> Unscoped<T>(scoped Span<T> span) =>
        MemoryMarshal.CreateSpan(ref MemoryMarshal.GetReference(span), span.Length);

    /// <inheritdoc cref="Unscoped{T}(Span{T})"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ReadOnlySpan<T> Unscoped<T>(scoped ReadOnlySpan<T> span) =>
        MemoryMarshal.CreateReadOnlySpan(ref MemoryMarshal.GetReference(span), span.Length);

    /// <summary>Whether a span stands for an array that is null.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsNull<T>(scoped Span<T> array) => Unsafe.IsNullRef(ref MemoryMarshal.GetReference(array));

    /// <summary>The length of the array that a span stands for, which throws if that is null.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int LengthOf<T>(scoped Span<T> array) => IsNull(array) ? default(T[])!.Length : array.Length;

    /// <summary>Room for some elements, until it is disposed.</summary>
    /// <remarks>Off the stack it is native memory, because a pool's first loan would allocate during a run.</remarks>
    /// <typeparam name="T">The type of an element.</typeparam>
    public readonly unsafe ref struct Reservation<T>
        where T : unmanaged
    {
        private const int CacheLine = 64;

        private readonly void* _native;
        private readonly int _length;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        internal Reservation(int length, bool onStack)
        {
            _length = length;
            _native = onStack ? null : Allocate(length);
        }

        /// <summary>How many elements the caller must take from its stack for <see cref="Open"/>.</summary>
        public int StackLength => _native is null ? _length + Padding : 0;

        private static int Padding => (CacheLine + sizeof(T) - 1) / sizeof(T);

        /// <summary>The elements, all zero, starting on a cache line.</summary>
        /// <param name="stack">Fresh <c>stackalloc</c> memory of <see cref="StackLength"/> elements.</param>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Span<T> Open(Span<T> stack)
        {
            void* start = _native is null ? Unsafe.AsPointer(ref stack[..StackLength][0]) : _native;
            return new Span<T>((void*)(((nuint)start + (CacheLine - 1)) & ~(nuint)(CacheLine - 1)), _length);
        }

        /// <summary>Gives the memory back.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Dispose()
        {
            if (_native is not null)
            {
                Free(_native);
            }
        }

        // Out of line, so that the caller is spared the set-up for a native call.
        [MethodImpl(MethodImplOptions.NoInlining)]
        private static void* Allocate(int length) =>
            NativeMemory.AllocZeroed(checked((nuint)length + (nuint)Padding), (nuint)sizeof(T));

        [MethodImpl(MethodImplOptions.NoInlining)]
        private static void Free(void* memory) => NativeMemory.Free(memory);
    }
}
