using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SwarmGen.Engine.Fronts;

/// <summary>Works out what a front would lose with each of its members.</summary>
/// <remarks>
/// The gap from one member to another is the sum of the scaled amounts by which the other is worse, and a member's
/// worth is its least gap. Unlike a distance, that is small for a point that lags behind its neighbours, however far
/// from them. With two objectives each has gaps of its own, and their product is the area that the member alone
/// dominates. The ends of the front are worth more than any other member.
/// </remarks>
internal sealed class Crowding
{
    // A few points far out must not set an objective's scale.
    private const double ScaleQuantile = 0.9;

    // An end of the front may be this much worse in its own objective for each unit that it gains in the others.
    private const double EndTradeOff = 1e-4;

    private const double WorthOfEnd = 2;
    private const double Unknown = 0;
    private const int Nobody = -1;

    private readonly ValueTable _table;
    private readonly int _sides;
    private readonly StateArray<double> _gaps;
    private readonly StateArray<double> _scales;
    private readonly StateArray<int> _ends;
    private readonly StateArray<int> _addedSinceScaling;
    private readonly StateArray<double> _worths;
    private readonly StateArray<double> _scratch;
    private readonly Ranking _ranking;

    public Crowding(Arena arena, ValueTable table)
    {
        (_table, _sides) = (table, table.Objectives == 2 ? 2 : 1);
        _gaps = arena.Save("gaps", arena.Array<double>(_sides * table.Places));
        _scales = arena.Save("scales", arena.Array<double>(table.Objectives));
        _ends = arena.Save("ends", arena.Array<int>(table.Objectives));
        _addedSinceScaling = arena.Save("addedSinceScaling", arena.Array<int>(1));
        _worths = arena.Array<double>(table.Places);
        _scratch = arena.Array<double>(table.Places);
        _ranking = new Ranking(arena, table.Places);
    }

    private static Vector<double> Infinity => new(double.PositiveInfinity);

    public void Clear()
    {
        _gaps.Span.Fill(double.PositiveInfinity);
        _scales.Span.Fill(1);
        _ends.Span.Fill(Nobody);
        _addedSinceScaling[0] = 0;
    }

    /// <summary>Called after the table has gained a member.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void NoteAdded(int member)
    {
        for (int side = 0; side < _sides; side++)
        {
            ReadOnlySpan<Vector<double>> toMember = Measure(side, member, sign: -1);
            Span<Vector<double>> gaps = InLanes(Gaps(side));
            for (int block = 0; block < toMember.Length; block++)
            {
                gaps[block] = Vector.MinNative(gaps[block], toMember[block]);
            }

            Gaps(side)[member] = Unknown;
        }

        OfferAsEnd(member);
        _addedSinceScaling[0]++;
    }

    /// <summary>Called before the table loses a member.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void NoteRemoval(int member)
    {
        int last = _table.Count - 1;
        for (int side = 0; side < _sides; side++)
        {
            ReadOnlySpan<Vector<double>> toMember = Measure(side, member, sign: -1);
            Span<Vector<double>> gaps = InLanes(Gaps(side));
            for (int block = 0; block < toMember.Length; block++)
            {
                Vector<long> wasNearest = Vector.Equals(gaps[block], toMember[block]);
                gaps[block] = Vector.ConditionalSelect(
                    wasNearest & Vector.LessThan(gaps[block], Infinity), new(Unknown), gaps[block]);
            }

            Gaps(side)[member] = Gaps(side)[last];
            Gaps(side)[last] = double.PositiveInfinity;
        }

        foreach (ref int end in _ends.Span)
        {
            end = end == member ? Nobody : end == last ? member : end;
        }
    }

    /// <summary>Each member's worth, until the next call.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ReadOnlySpan<double> Worths()
    {
        // Scaling costs as much as adding every member anew, so it waits until as many have been added.
        if (_addedSinceScaling[0] >= _table.Count && _table.Count > 0)
        {
            Rescale();
        }

        Span<Vector<double>> worths = InLanes(_worths.Span);
        for (int side = 0; side < _sides; side++)
        {
            FindUnknownGaps(side);
            ReadOnlySpan<Vector<double>> gaps = InLanes(Gaps(side));
            for (int block = 0; block < worths.Length; block++)
            {
                Vector<double> gap = Vector.MinNative(gaps[block], Vector<double>.One);
                worths[block] = side == 0 ? gap : gap * worths[block];
            }
        }

        foreach (int end in _ends.Span)
        {
            if (end != Nobody)
            {
                _worths[end] = WorthOfEnd;
            }
        }

        return _worths.Span[.._table.Count];
    }

    /// <summary>The first member of least worth.</summary>
    public int Weakest()
    {
        ReadOnlySpan<double> worths = Worths();
        _worths.Span[worths.Length..(_table.Blocks * Vector<double>.Count)].Fill(double.PositiveInfinity);
        return IndexOf(worths, Least(InLanes(_worths.Span)));
    }

    private static int IndexOf(ReadOnlySpan<double> values, double value) =>
        MemoryMarshal.Cast<double, long>(values).IndexOf(BitConverter.DoubleToInt64Bits(value));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double Least(ReadOnlySpan<Vector<double>> values)
    {
        Vector<double> least = Infinity;
        foreach (Vector<double> value in values)
        {
            least = Vector.MinNative(least, value);
        }

        double result = least[0];
        for (int lane = 1; lane < Vector<double>.Count; lane++)
        {
            result = double.MinNative(result, least[lane]);
        }

        return result;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<double> Gaps(int side) => _gaps.Span.Slice(side * _table.Places, _table.Places);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<Vector<double>> InLanes(Span<double> column) =>
        MemoryMarshal.Cast<double, Vector<double>>(column)[.._table.Blocks];

    // The gaps from a member to all, or with a sign of -1 from all to it. To one that is nowhere worse, it is infinite.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Span<Vector<double>> Measure(int side, int member, double sign)
    {
        Span<Vector<double>> gaps = InLanes(_scratch.Span);
        int last = _sides == 1 ? _table.Objectives - 1 : side;
        for (int objective = side; objective <= last; objective++)
        {
            ReadOnlySpan<Vector<double>> values = InLanes(_table.Column(objective));
            var own = new Vector<double>(_table[member, objective]);
            var scale = new Vector<double>(sign * _scales[objective]);
            for (int block = 0; block < gaps.Length; block++)
            {
                Vector<double> gap = (values[block] - own) * scale;
                gap &= Vector.GreaterThan<double>(gap, default);
                gap = objective == side ? gap : gap + gaps[block];
                gaps[block] = objective == last
                    ? gap | (Vector.Equals<double>(gap, default) & Infinity)
                    : gap;
            }
        }

        return gaps;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FindUnknownGaps(int side)
    {
        Span<double> gaps = Gaps(side)[.._table.Count];
        for (int member = 0; IndexOf(gaps[member..], Unknown) is int ahead and >= 0; member++)
        {
            member += ahead;
            gaps[member] = Least(Measure(side, member, sign: 1));
        }
    }

    private void Rescale()
    {
        int count = _table.Count;
        for (int objective = 0; objective < _table.Objectives; objective++)
        {
            ReadOnlySpan<double> values = _table.Column(objective)[..count];
            ReadOnlySpan<int> order = _ranking.Of(values, []);
            double range = values[order[(int)(ScaleQuantile * (count - 1) + 0.5)]] - values[order[0]];
            range = range > 0 ? range : values[order[^1]] - values[order[0]];
            _scales[objective] = range > 0 ? 1 / Math.Clamp(range, 1e-300, 1e300) : 1;
        }

        for (int side = 0; side < _sides; side++)
        {
            Gaps(side)[..count].Clear(); // to Unknown
        }

        for (int member = 0; member < count; member++)
        {
            OfferAsEnd(member);
        }

        _addedSinceScaling[0] = 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void OfferAsEnd(int member)
    {
        Span<int> ends = _ends.Span;
        ReadOnlySpan<double> scales = _scales.Span;
        for (int own = 0; own < ends.Length; own++)
        {
            double loss = 0;
            for (int objective = 0; objective < scales.Length && ends[own] != Nobody; objective++)
            {
                double weight = objective == own ? scales[objective] : EndTradeOff * scales[objective];
                loss += weight * (_table[member, objective] - _table[ends[own], objective]);
            }

            ends[own] = ends[own] == Nobody || loss < 0 ? member : ends[own];
        }
    }
}
