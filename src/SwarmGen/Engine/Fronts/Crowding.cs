using System.Numerics.Tensors;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using SwarmGen.Memory;

namespace SwarmGen.Engine.Fronts;

/// <summary>Decides what a front would lose with each member, on scales that it takes from the front itself.</summary>
/// <remarks>
/// A member is worth its <see cref="GapTable">gaps</see>. The ends of the front are worth more than any.
/// </remarks>
internal sealed class Crowding
{
    // A few points far out must not set an objective's scale.
    private const double ScaleQuantile = 0.9;

    // Scales that are out by less than this share are kept, since a change means measuring every gap anew.
    private const double ScaleSlack = 0.1;

    // An end of the front may be this much worse in its own objective for each unit that it gains in the others.
    private const double EndTradeOff = 1e-4;

    private const int Nobody = -1;

    private readonly ValueTable _table;
    private readonly GapTable _gaps;
    private readonly StateArray<Axis> _axes;
    private readonly Cell<int> _untilScaling;
    private readonly StateArray<float> _scaled;
    private readonly Ranking _ranking;

    public Crowding(Arena arena, ValueTable table, int capacity)
    {
        _table = table;
        _gaps = new GapTable(arena.Part("gaps"), table.Objectives, capacity);
        _axes = arena.Save("axes", arena.Array<Axis>(table.Objectives));
        _untilScaling = arena.Cell<int>("untilScaling");
        _scaled = arena.Array<float>(table.Objectives);
        _ranking = new Ranking(arena, capacity);
    }

    public void Clear()
    {
        _gaps.Clear();
        _axes.Span.Fill(new() { Scale = 1, End = Nobody });
        _untilScaling.Value = 0;
    }

    /// <summary>Each member's worth, until the next call.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ReadOnlySpan<float> Worths()
    {
        Span<float> worths = _gaps.Worths();
        foreach (ref readonly Axis axis in _axes.Span)
        {
            if (axis.End != Nobody)
            {
                worths[axis.End] = 2 * GapTable.MostWorth;
            }
        }

        return worths;
    }

    /// <summary>The first member of least worth.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Weakest()
    {
        // Floats that are not negative compare as their bits do.
        ReadOnlySpan<int> worths = MemoryMarshal.Cast<float, int>(Worths());
        return worths.IndexOf(TensorPrimitives.Min(worths));
    }

    /// <summary>Called after the table has gained a member.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void NoteAdded(int member)
    {
        _gaps.Add(Scaled(member));
        OfferAsEnd(member);
    }

    /// <summary>Called before the table loses a member.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void NoteRemoval(int member, bool wasJustAdded)
    {
        int last = _table.Count - 1;
        if (wasJustAdded)
        {
            _gaps.UndoAdd();
        }
        else
        {
            _gaps.Remove(member);
        }

        foreach (ref Axis axis in _axes.Span)
        {
            axis.End = axis.End == member ? Nobody : axis.End == last ? member : axis.End;
        }
    }

    /// <summary>
    /// Called after a member has come to stay. The scales are checked as often as the front is renewed.
    /// </summary>
    public void NoteChange()
    {
        if (--_untilScaling.Value <= 0)
        {
            _untilScaling.Value = _table.Count;
            Rescale();
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<float> Scaled(int member)
    {
        Span<float> scaled = _scaled.Span;
        ReadOnlySpan<Axis> axes = _axes.Span;
        for (int objective = 0; objective < scaled.Length; objective++)
        {
            scaled[objective] =
                GapTable.Narrow((_table[member, objective] - axes[objective].Origin) * axes[objective].Scale);
        }

        return scaled;
    }

    private void Rescale()
    {
        int count = _table.Count;
        bool hasChanged = false;
        for (int objective = 0; objective < _table.Objectives; objective++)
        {
            ReadOnlySpan<double> values = _table.Column(objective)[..count];
            ReadOnlySpan<int> order = _ranking.Of(values, []);
            double least = values[order[0]];
            double range = values[order[(int)(ScaleQuantile * (count - 1) + 0.5)]] - least;
            range = range > 0 ? range : values[order[^1]] - least;
            double scale = range > 0 ? 1 / Math.Clamp(range, 1e-300, 1e300) : 1;
            ref Axis axis = ref _axes[objective];
            if (Math.Abs(scale / axis.Scale - 1) > ScaleSlack || Math.Abs(least - axis.Origin) * scale > 1)
            {
                (axis.Origin, axis.Scale, hasChanged) = (least, scale, true);
            }
        }

        if (hasChanged)
        {
            _gaps.Clear();
            for (int member = 0; member < count; member++)
            {
                NoteAdded(member);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void OfferAsEnd(int member)
    {
        Span<Axis> axes = _axes.Span;
        for (int own = 0; own < axes.Length; own++)
        {
            int end = axes[own].End;
            double loss = 0;
            for (int objective = 0; objective < axes.Length && end != Nobody; objective++)
            {
                double excess = (_table[member, objective] - _table[end, objective]) * axes[objective].Scale;
                loss += objective == own ? excess : EndTradeOff * excess;
            }

            axes[own].End = end == Nobody || loss < 0 ? member : end;
        }
    }

    /// <summary>Checkpoints hold this struct byte for byte, so its fields must keep their order.</summary>
    [StructLayout(LayoutKind.Sequential, Pack = 4)]
    private struct Axis
    {
        public double Origin;
        public double Scale;

        /// <summary>The member that is best in this objective.</summary>
        public int End;
    }
}
