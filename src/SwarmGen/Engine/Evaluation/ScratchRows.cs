namespace SwarmGen;

/// <summary>A row for each thread to gather a point into, on cache lines of its own.</summary>
internal sealed class ScratchRows(Arena arena, int threads, int dimension)
{
    private readonly PooledBuffer[] _rows =
        [.. Enumerable.Range(0, threads).Select(_ => arena.Rent<double>(dimension))];

    public Span<double> this[int worker] => _rows[worker].Doubles;
}
