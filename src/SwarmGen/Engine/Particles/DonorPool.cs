using System.Runtime.CompilerServices;
using SwarmGen.Memory;

namespace SwarmGen.Engine.Particles;

/// <summary>The rows that a donor is drawn among: personal bests, and after them an archive's.</summary>
internal readonly struct DonorPool
{
    private readonly nint _bests;
    private readonly nint _archived;
    private readonly nint _rowBytes;
    private readonly nint _bestCount;

    /// <param name="bests">The rows of the personal bests, in pooled memory.</param>
    /// <param name="bestCount">How many there are.</param>
    /// <param name="archive">The archive, if any.</param>
    /// <param name="dimension">The length of a row.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public DonorPool(ReadOnlySpan<double> bests, int bestCount, Archive? archive, int dimension)
    {
        (_rowBytes, _bestCount) = (dimension * sizeof(double), bestCount);
        _bests = Transposition.AddressOf(bests);
        _archived = archive is null ? _bests : Transposition.AddressOf(archive.Rows) - bestCount * _rowBytes;
        Count = bestCount + (archive?.Count ?? 0);
    }

    public int Count { get; }

    /// <summary>Turns the numbers of rows into their addresses.</summary>
    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
    public void Locate(Span<nint> rows)
    {
        DonorPool pool = this;
        foreach (ref nint row in rows)
        {
            row = pool.AddressOf(row);
        }
    }

    /// <summary>
    /// The first member from <paramref name="start"/> on whose row is its own best, or else their number.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int NextOwn(ReadOnlySpan<nint> rows, int start)
    {
        for (nint own = _bests + start * _rowBytes; (uint)start < (uint)rows.Length && rows[start] != own; start++)
        {
            own += _rowBytes;
        }

        return start;
    }

    /// <summary>The address of a row, without a branch that could not be predicted.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public nint AddressOf(nint index) =>
        _archived + ((_bests - _archived) & ((index - _bestCount) >> 31)) + index * _rowBytes;
}
