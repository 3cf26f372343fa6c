using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using SwarmGen.Memory;

namespace SwarmGen.Engine.Auto;

/// <summary>The scores of points, by a 64-bit hash of their values, in the order in which they came.</summary>
/// <remarks>Its memory is rented whole but touched only as it fills, so a short run pays for little of it.</remarks>
internal sealed class ScoreTable : ISaved
{
    private const int FirstSlots = 256;

    private readonly StateArray<Entry> _entries;
    private readonly StateArray<int> _slots;
    private readonly int _capacity;
    private int _mask;

    public ScoreTable(Arena arena, int capacity)
    {
        _capacity = capacity;
        _entries = arena.Array<Entry>(capacity, zeroed: false);
        _slots = arena.Array<int>(SlotsFor(capacity), zeroed: false);
        Clear();
    }

    public int Count { get; private set; }

    public bool IsFull => Count == _capacity;

    public int ByteCount => Count * Unsafe.SizeOf<Entry>();

    public ref Score this[int entry] => ref _entries[entry].Score;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static ulong KeyOf(ReadOnlySpan<double> point)
    {
        ulong key = 0;
        foreach (double value in point)
        {
            // Adding zero makes one of -0 and 0.
            key = (key ^ BitConverter.DoubleToUInt64Bits(value + 0.0)) + 0x9E3779B97F4A7C15;
            key = (key ^ (key >> 32)) * 0xBF58476D1CE4E5B9;
            key = (key ^ (key >> 29)) * 0x94D049BB133111EB;
            key ^= key >> 32;
        }

        return key;
    }

    /// <summary>The entry that has a key, or -1.</summary>
    public int Find(ulong key) => SlotOf(key) - 1;

    /// <summary>Adds a key that it lacks to a table that is not full, and returns its entry.</summary>
    public int Add(ulong key, Score score)
    {
        _entries[Count] = new() { Key = key, Score = score };
        SlotOf(key) = ++Count;
        if (2 * Count > _mask + 1)
        {
            Index();
        }

        return Count - 1;
    }

    public bool Accepts(int byteCount) =>
        byteCount % Unsafe.SizeOf<Entry>() == 0 && byteCount / Unsafe.SizeOf<Entry>() <= _capacity;

    public void Export(Span<byte> destination) => MemoryMarshal.AsBytes(_entries.Span[..Count]).CopyTo(destination);

    public void Import(ReadOnlySpan<byte> source)
    {
        source.CopyTo(MemoryMarshal.AsBytes(_entries.Span));
        Count = source.Length / Unsafe.SizeOf<Entry>();
        Index();
    }

    public void Clear() => Import([]);

    private static int SlotsFor(int count) =>
        Math.Max(FirstSlots, (int)System.Numerics.BitOperations.RoundUpToPowerOf2(2 * (uint)count));

    // A slot holds its entry's number plus one, or zero.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ref int SlotOf(ulong key)
    {
        Span<int> slots = _slots.Span;
        ReadOnlySpan<Entry> entries = _entries.Span;
        int slot = (int)key & _mask;
        while (slots[slot] != 0 && entries[slots[slot] - 1].Key != key)
        {
            slot = (slot + 1) & _mask;
        }

        return ref slots[slot];
    }

    private void Index()
    {
        _mask = SlotsFor(Count) - 1;
        _slots.Span[..(_mask + 1)].Clear();
        for (int entry = 0; entry < Count; entry++)
        {
            SlotOf(_entries[entry].Key) = entry + 1;
        }
    }

    [StructLayout(LayoutKind.Sequential)]
    private struct Entry
    {
        public ulong Key;
        public Score Score;
    }
}
