using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using SwarmGen.Memory;

namespace SwarmGen.Engine.Fronts;

/// <summary>
/// The objectives of a front's members, a column for each, so that a point meets many members at once.
/// </summary>
/// <remarks>Places without a member hold NaN, which fails every comparison.</remarks>
internal sealed class ValueTable
{
    private const int WidestVector = 8;

    private readonly StateArray<double> _values;
    private readonly Cell<int> _count;

    public ValueTable(Arena arena, int objectives, int capacity)
    {
        (Objectives, Places) = (objectives, (capacity + WidestVector - 1) & -WidestVector);
        _values = arena.Save("values", arena.Array<double>(objectives * Places));
        _count = arena.Cell<int>("count");
    }

    public int Objectives { get; }

    /// <summary>The length of a column, which is whole vectors on every machine.</summary>
    private int Places { get; }

    public int Count => _count.Value;

    /// <summary>The vectors of a column that hold members.</summary>
    private int Blocks => (Count + Vector<double>.Count - 1) / Vector<double>.Count;

    public ref double this[int member, int objective] => ref _values[objective * Places + member];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<double> Column(int objective) => _values.Span.Slice(objective * Places, Places);

    public void Clear()
    {
        _values.Span.Fill(double.NaN);
        _count.Value = 0;
    }

    /// <summary>Whether some member is no worse than a point in every objective.</summary>
    public bool Covers(ReadOnlySpan<double> point) => Find<NoWorse>(point) >= 0;

    /// <summary>The first member that is no better than a point in any objective, or -1.</summary>
    public int FirstCoveredBy(ReadOnlySpan<double> point) => Find<NoBetter>(point);

    public void Read(int member, Span<double> point)
    {
        for (int objective = 0; objective < point.Length; objective++)
        {
            point[objective] = this[member, objective];
        }
    }

    public void Add(ReadOnlySpan<double> point)
    {
        int member = _count.Value++;
        for (int objective = 0; objective < point.Length; objective++)
        {
            this[member, objective] = point[objective];
        }
    }

    /// <summary>Removes a member. The last takes its place.</summary>
    public void Remove(int member)
    {
        int last = --_count.Value;
        for (int objective = 0; objective < Objectives; objective++)
        {
            this[member, objective] = this[last, objective];
            this[last, objective] = double.NaN;
        }
    }

    // The first and last objectives stand outside the inner loop, which two objectives then never enter.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Find<TTest>(ReadOnlySpan<double> point)
        where TTest : struct, ITest
    {
        ReadOnlySpan<Vector<double>> values = MemoryMarshal.Cast<double, Vector<double>>(_values.Span);
        int stride = Places / Vector<double>.Count;
        ReadOnlySpan<Vector<double>> firsts = values[..Blocks];
        ReadOnlySpan<Vector<double>> lasts = values.Slice((point.Length - 1) * stride, Blocks);
        (Vector<double> first, Vector<double> last) = (new(point[0]), new(point[^1]));
        for (int block = 0; block < firsts.Length; block++)
        {
            Vector<long> found = TTest.Of(firsts[block], first) & TTest.Of(lasts[block], last);
            for (int objective = 1; objective < point.Length - 1; objective++)
            {
                found &= TTest.Of(values[objective * stride + block], new(point[objective]));
            }

            if (found != Vector<long>.Zero)
            {
                return block * Vector<double>.Count + Vector.IndexOfWhereAllBitsSet(found);
            }
        }

        return -1;
    }

    private interface ITest
    {
        static abstract Vector<long> Of(Vector<double> members, Vector<double> point);
    }

    private readonly struct NoWorse : ITest
    {
        public static Vector<long> Of(Vector<double> members, Vector<double> point) =>
            Vector.LessThanOrEqual(members, point);
    }

    private readonly struct NoBetter : ITest
    {
        public static Vector<long> Of(Vector<double> members, Vector<double> point) =>
            Vector.LessThanOrEqual(point, members);
    }
}
