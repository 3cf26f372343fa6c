using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace SwarmGen.CompilerServices;

/// <summary>
/// The arrays that one call of a twin makes in loops, or keeps beyond their blocks. Not for use by programs.
/// </summary>
/// <remarks>
/// A site is a place in the code that makes an array. It gets back the memory of one that it made before, as soon as
/// no variable shows that one. The memory is native, because a pool's first loan would allocate during a run.
/// </remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly unsafe ref struct LaneScratch
{
    private const int CacheLine = 64;
    private const int ChunkBytes = 16 * 1024;

    // The first chunk starts with the header, and then has the newest block of each site.
    private readonly Header* _header;
    private readonly int _sites;

    /// <summary>Takes the first chunk of memory.</summary>
    /// <param name="sites">How many sites there are.</param>
    [MethodImpl(NoInlining | AggressiveOptimization)]
    public LaneScratch(int sites)
    {
        nuint table = checked((nuint)sites * (nuint)sizeof(Block*));
        _header = (Header*)NativeMemory.Alloc((nuint)sizeof(Header) + table + ChunkBytes);
        _sites = sites;
        NativeMemory.Clear(_header + 1, table);
        *_header = new Header { Free = (byte*)(_header + 1) + table, Room = ChunkBytes };
    }

    /// <summary>Where a span starts, for <see cref="Reuse"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public static nuint AddressOf<T>(scoped ReadOnlySpan<T> span) =>
        (nuint)Unsafe.AsPointer(ref MemoryMarshal.GetReference(span));

    /// <summary>Zeros that last until this is disposed.</summary>
    [MethodImpl(NoInlining | AggressiveOptimization)]
    public Span<T> Take<T>(int length)
        where T : unmanaged => Zeros<T>(NewBlock(BytesOf<T>(length)), length);

    /// <summary>Zeros that take the place of an array which the same site made, unless each is still in use.</summary>
    /// <param name="site">The site's number.</param>
    /// <param name="length">The number of elements.</param>
    /// <param name="inUse">Where each span starts that may show one of the site's arrays.</param>
    [MethodImpl(NoInlining | AggressiveOptimization)]
    public Span<T> Reuse<T>(int site, int length, params ReadOnlySpan<nuint> inUse)
        where T : unmanaged
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)site, (uint)_sites);
        Block** newest = (Block**)(_header + 1) + site;
        nuint bytes = BytesOf<T>(length);
        for (Block* block = *newest; block is not null; block = block->Older)
        {
            if (block->Bytes >= bytes && !IsShown(block, inUse))
            {
                return Zeros<T>(block, length);
            }
        }

        // Doubling keeps a site whose arrays grow from leaving many small blocks behind.
        Block* older = *newest;
        *newest = NewBlock(older is not null && older->Bytes < bytes ? Math.Max(bytes, 2 * older->Bytes) : bytes);
        (*newest)->Older = older;
        return Zeros<T>(*newest, length);
    }

    /// <summary>Gives all the memory back.</summary>
    [MethodImpl(NoInlining | AggressiveOptimization)]
    public void Dispose()
    {
        for (Header* chunk = _header; chunk is not null;)
        {
            Header* next = chunk->NextChunk;
            NativeMemory.Free(chunk);
            chunk = next;
        }
    }

    [MethodImpl(AggressiveInlining)]
    private static nuint BytesOf<T>(int length)
        where T : unmanaged => checked((nuint)length * (nuint)sizeof(T));

    [MethodImpl(AggressiveInlining)]
    private static Span<T> Zeros<T>(Block* block, int length)
        where T : unmanaged
    {
        var span = new Span<T>(block + 1, length);
        span.Clear();
        return span;
    }

    [MethodImpl(AggressiveInlining)]
    private static bool IsShown(Block* block, ReadOnlySpan<nuint> inUse)
    {
        foreach (nuint start in inUse)
        {
            if (start - (nuint)(block + 1) < block->Bytes)
            {
                return true;
            }
        }

        return false;
    }

    [MethodImpl(AggressiveOptimization)]
    private Block* NewBlock(nuint bytes)
    {
        nuint needed = checked(bytes + (nuint)sizeof(Block) + CacheLine);
        if (needed > _header->Room)
        {
            nuint room = Math.Max(needed, 2 * ChunkBytes);
            var chunk = (Header*)NativeMemory.Alloc(checked(room + (nuint)sizeof(Header)));
            chunk->NextChunk = _header->NextChunk;
            *_header = new Header { NextChunk = chunk, Free = (byte*)(chunk + 1), Room = room };
        }

        nuint elements = ((nuint)_header->Free + (nuint)sizeof(Block) + CacheLine - 1) & ~(nuint)(CacheLine - 1);
        _header->Free += needed;
        _header->Room -= needed;
        Block* block = (Block*)elements - 1;
        *block = new Block { Bytes = bytes };
        return block;
    }

    /// <summary>A row of a jagged array. Its memory must be on the stack or in a <see cref="LaneScratch"/>.</summary>
    /// <typeparam name="T">The type of an element.</typeparam>
    /// <param name="span">The row's elements.</param>
    [method: MethodImpl(AggressiveInlining)]
    public readonly struct Row<T>(scoped Span<T> span)
        where T : unmanaged
    {
        private readonly void* _start = (void*)AddressOf<T>(span);
        private readonly int _length = span.Length;

        /// <summary>The row's elements.</summary>
        public Span<T> Span
        {
            [MethodImpl(AggressiveInlining)]
            get => new(_start, _length);
        }
    }

    private struct Header
    {
        public Header* NextChunk;
        public byte* Free;
        public nuint Room;
    }

    // The elements follow.
    private struct Block
    {
        public Block* Older;
        public nuint Bytes;
    }
}
