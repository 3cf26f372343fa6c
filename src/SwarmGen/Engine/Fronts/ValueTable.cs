using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SwarmGen.Engine.Fronts;

/// <summary>The objectives of a front's members, a column for each, so that a point meets many members at once.</summary>
/// <remarks>Places without a member hold NaN, which fails every comparison.</remarks>
internal sealed class ValueTable
{
    private const int WidestVector = 8;

    private readonly StateArray<double> _values;
    private readonly StateArray<int> _count;

    public ValueTable(Arena arena, int objectives, int capacity)
    {
        (Objectives, Places) = (objectives, (capacity + WidestVector - 1) & -WidestVector);
        _values = arena.Save("values", arena.Array<double>(objectives * Places));
        _count = arena.Save("count", arena.Array<int>(1));
    }

    public int Objectives { get; }

    /// <summary>The length of a column, which is whole vectors on every machine.</summary>
    public int Places { get; }

    public int Count => _count[0];

    /// <summary>The vectors of a column that hold members.</summary>
    public int Blocks => (Count + Vector<double>.Count - 1) / Vector<double>.Count;

    public ref double this[int member, int objective] => ref _values[objective * Places + member];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<double> Column(int objective) => _values.Span.Slice(objective * Places, Places);

    public void Clear()
    {
        _values.Span.Fill(double.NaN);
        _count[0] = 0;
    }

    /// <summary>Whether some member is no worse than a point in every objective.</summary>
    public bool Covers(ReadOnlySpan<double> point) => Find(point, sign: 1) >= 0;

    /// <summary>The first member that is no better than a point in any objective, or -1.</summary>
    public int FirstCoveredBy(ReadOnlySpan<double> point) => Find(point, sign: -1);

    public void Read(int member, Span<double> point)
    {
        for (int objective = 0; objective < point.Length; objective++)
        {
            point[objective] = this[member, objective];
        }
    }

    public void Add(ReadOnlySpan<double> point)
    {
        int member = _count[0]++;
        for (int objective = 0; objective < point.Length; objective++)
        {
            this[member, objective] = point[objective];
        }
    }

    /// <summary>Removes a member. The last takes its place.</summary>
    public void Remove(int member)
    {
        int last = --_count[0];
        for (int objective = 0; objective < Objectives; objective++)
        {
            this[member, objective] = this[last, objective];
            this[last, objective] = double.NaN;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Find(ReadOnlySpan<double> point, double sign)
    {
        ReadOnlySpan<Vector<double>> values = MemoryMarshal.Cast<double, Vector<double>>(_values.Span);
        (int blocks, int stride) = (Blocks, Places / Vector<double>.Count);
        for (int block = 0; block < blocks; block++)
        {
            Vector<long> found = Vector<long>.AllBitsSet;
            for (int objective = 0; objective < point.Length; objective++)
            {
                Vector<double> excess = (values[objective * stride + block] - new Vector<double>(point[objective])) * sign;
                found &= Vector.LessThanOrEqual(excess, Vector<double>.Zero);
            }

            if (found != Vector<long>.Zero)
            {
                return block * Vector<double>.Count + Vector.IndexOfWhereAllBitsSet(found);
            }
        }

        return -1;
    }
}
