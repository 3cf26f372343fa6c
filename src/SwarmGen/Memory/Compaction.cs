using System.Runtime.CompilerServices;

namespace SwarmGen.Memory;

/// <summary>
/// The fewest moves that bring the first points of a ranking to the lowest numbers: each one past the new end takes
/// the number of one that is dropped.
/// </summary>
internal ref struct Compaction(ReadOnlySpan<int> ranking, int count)
{
    private readonly ReadOnlySpan<int> _ranking = ranking;
    private readonly int _count = count;
    private int _kept = count;
    private int _dropped = count - 1;

    public readonly (int From, int To) Current => (_ranking[_kept], _ranking[_dropped]);

    /// <summary>The rank of the point that moves.</summary>
    public readonly int Rank => _kept;

    public readonly Compaction GetEnumerator() => this;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MoveNext()
    {
        while (++_dropped < _ranking.Length)
        {
            if (_ranking[_dropped] < _count)
            {
                while (_ranking[--_kept] < _count)
                {
                }

                return true;
            }
        }

        return false;
    }
}
