using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using SwarmGen.Memory;

namespace SwarmGen;

/// <summary>
/// Scored points that an algorithm keeps beside its particles, for <see cref="DonorAttribute">donors</see> and
/// <see cref="CrossoverAttribute.Parents">parents</see> to be drawn from.
/// </summary>
/// <remarks>
/// Create it in a field initialiser, and size it in <c>OnPrepare</c> with <see cref="SwarmState"/>. It is then pooled,
/// emptied when a run starts, and saved in checkpoints.
/// </remarks>
public sealed class Archive : ISaved
{
    private StateArray<double> _rows = new();
    private StateArray<double> _values = new();
    private StateArray<double> _violations = new();
    private Ranking? _ranking;
    private bool _isRanked;

    // So many of the first points are as they were when they were last ranked.
    private int _unchanged;

    /// <summary>The number of points.</summary>
    public int Count { get; private set; }

    /// <summary>The most points that it can hold.</summary>
    public int Capacity => _values.Span.Length;

    /// <summary>
    /// The points' numbers, best first, and the lower number first in a tie. The span is valid until the next change.
    /// </summary>
    public ReadOnlySpan<int> Ranking
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            if (_ranking is null)
            {
                return [];
            }

            ReadOnlySpan<int> order = _isRanked ? _ranking.Last : _ranking.Of(Values, Violations, _unchanged);
            (_isRanked, _unchanged) = (true, Count);
            return order;
        }
    }

    int ISaved.ByteCount => (1 + Capacity * (2 + Dimension)) * sizeof(double);

    internal int Dimension { get; private set; }

    /// <summary>The points, one after another.</summary>
    internal Span<double> Rows
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _rows.Span[..(Count * Dimension)];
    }

    internal ReadOnlySpan<double> Values
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _values.Span[..Count];
    }

    internal ReadOnlySpan<double> Violations
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _violations.Span[..Count];
    }

    /// <summary>A point's coordinates.</summary>
    /// <param name="index">The point's number, below <see cref="Count"/>.</param>
    public ReadOnlySpan<double> this[int index] => Row(Checked(index));

    /// <summary>A point's score.</summary>
    /// <param name="index">The point's number, below <see cref="Count"/>.</param>
    /// <returns>The score that it was stored with.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Score ScoreOf(int index) => new(_values[Checked(index)], _violations[index]);

    /// <summary>Adds a point at the end.</summary>
    /// <param name="source">A field with a value per variable, such as <see cref="SwarmState.Positions"/>.</param>
    /// <param name="particle">The particle whose row is copied.</param>
    /// <param name="score">The point's score.</param>
    /// <exception cref="InvalidOperationException">The archive is full.</exception>
    public void Add(ParticleField source, int particle, Score score)
    {
        Store(Vacancy(), source, particle, score);
        Count++;
    }

    /// <summary>Adds a point at the end.</summary>
    /// <param name="point">A coordinate for each variable.</param>
    /// <param name="score">The point's score.</param>
    /// <exception cref="InvalidOperationException">The archive is full.</exception>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(ReadOnlySpan<double> point, Score score)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(point.Length, Dimension);
        point.CopyTo(Row(Vacancy()));
        Mark(Count++, score);
    }

    /// <summary>Puts a point in the place of another.</summary>
    /// <param name="index">The number of the point that goes, below <see cref="Count"/>.</param>
    /// <param name="source">A field with a value per variable, such as <see cref="SwarmState.Positions"/>.</param>
    /// <param name="particle">The particle whose row is copied.</param>
    /// <param name="score">The point's score.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Replace(int index, ParticleField source, int particle, Score score) =>
        Store(Checked(index), source, particle, score);

    /// <summary>Keeps the first points.</summary>
    /// <param name="count">The most that stay.</param>
    public void Truncate(int count)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(count);
        _isRanked &= count >= Count;
        (Count, _unchanged) = (Math.Min(Count, count), Math.Min(_unchanged, count));
    }

    /// <summary>Drops the worst points. Those past the new end take their numbers.</summary>
    /// <param name="count">The most that stay.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void KeepBest(int count)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(count);
        if (count >= Count)
        {
            return;
        }

        foreach ((int from, int to) in new Compaction(Ranking, count))
        {
            Row(from).CopyTo(Row(to));
            (_values[to], _violations[to]) = (_values[from], _violations[from]);
        }

        (Count, _unchanged, _isRanked) = (count, count, _ranking!.Follow(count));
    }

    // The count comes first, then the values, violations and rows that are in use, and then zeros.
    void ISaved.Export(Span<byte> destination)
    {
        Span<double> saved = MemoryMarshal.Cast<byte, double>(destination);
        saved.Clear();
        saved[0] = Count;
        Values.CopyTo(saved[1..]);
        Violations.CopyTo(saved[(1 + Count)..]);
        Rows.CopyTo(saved[(1 + 2 * Count)..]);
    }

    void ISaved.Import(ReadOnlySpan<byte> source)
    {
        ReadOnlySpan<double> saved = MemoryMarshal.Cast<byte, double>(source);
        (Count, _unchanged, _isRanked) = (Math.Clamp((int)saved[0], 0, Capacity), 0, false);
        saved.Slice(1, Count).CopyTo(_values.Span);
        saved.Slice(1 + Count, Count).CopyTo(_violations.Span);
        saved.Slice(1 + 2 * Count, Rows.Length).CopyTo(Rows);
    }

    void ISaved.Clear() => Truncate(0);

    internal void Bind(Arena arena, int capacity, int dimension)
    {
        _rows = arena.Array<double>(capacity * dimension);
        _values = arena.Array<double>(capacity);
        _violations = arena.Array<double>(capacity);
        _ranking = new Ranking(arena, capacity);
        (Count, Dimension, _unchanged, _isRanked) = (0, dimension, 0, false);
    }

    /// <summary>Replaces all points with feasible ones, and gives the room for their values.</summary>
    internal Span<double> Refill(ReadOnlySpan<double> rows)
    {
        rows.CopyTo(_rows.Span);
        (Count, _unchanged, _isRanked) = (rows.Length / Dimension, 0, false);
        _violations.Span[..Count].Clear();
        return _values.Span[..Count];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<double> Row(int index) => _rows.Span.Slice(index * Dimension, Dimension);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Store(int index, ParticleField source, int particle, Score score)
    {
        ArgumentNullException.ThrowIfNull(source);
        ArgumentOutOfRangeException.ThrowIfNotEqual(source.Length, Dimension);
        source.Read(particle, Row(index));
        Mark(index, score);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Mark(int index, Score score)
    {
        (_values[index], _violations[index]) = score;
        (_unchanged, _isRanked) = (Math.Min(_unchanged, index), false);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Vacancy() => Count < Capacity ? Count : RefuseMore();

    private int RefuseMore() => throw new InvalidOperationException(
        $"The archive is full at {Capacity} points. Replace one, or allocate more in OnPrepare.");

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Checked(int index)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)index, (uint)Count, nameof(index));
        return index;
    }
}
