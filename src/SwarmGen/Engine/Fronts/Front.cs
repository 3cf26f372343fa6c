using System.Runtime.CompilerServices;

namespace SwarmGen.Engine.Fronts;

/// <summary>A bounded set of feasible points, of which none dominates another.</summary>
/// <remarks>Points are offered one by one, in the order of a whole batch, so only that order decides who stays.</remarks>
internal sealed class Front
{
    private readonly Scoring _scoring;
    private readonly int _size;
    private readonly int _dimension;
    private readonly int _positionAt;
    private readonly int _reportedAt;
    private readonly int _rowLength;
    private readonly ValueTable _table;
    private readonly Crowding _crowding;
    private readonly Ranking _order;

    // A member's coordinates, its position if that differs, and its values by the user's own code once they are known.
    private readonly StateArray<double> _rows;
    private readonly StateArray<double> _offered;

    public Front(Arena arena, Run run)
    {
        int objectives = run.Settings.Objectives;
        (_scoring, _size, _dimension) = (run.Scoring, run.Settings.Options.FrontSize, run.Settings.Dimension);
        _positionAt = run.Bounds.IsEncoded ? _dimension : 0;
        _reportedAt = _positionAt + _dimension;
        _rowLength = _reportedAt + objectives;
        _table = new ValueTable(arena, objectives, _size + 1);
        _crowding = new Crowding(arena, _table);
        _order = new Ranking(arena, _size);
        _rows = arena.Save("rows", arena.Array<double>((_size + 1) * _rowLength));
        _offered = arena.Array<double>(objectives);
    }

    private int Count => _table.Count;

    public void Clear()
    {
        _table.Clear();
        _crowding.Clear();
        _rows.Span.Clear();
    }

    /// <summary>Offers a scored point. It is <see cref="Standing.Level"/> unless it joins.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Standing Offer(Batch batch, int point)
    {
        Span<double> values = _offered.Span;
        batch.Outputs.Read(point, values);
        (double value, double violation) = batch.Score(point);
        if (!double.IsFinite(value) || violation != 0 || _table.Covers(values) || !IsTrulyFeasible(batch, point))
        {
            return Standing.Level;
        }

        Standing standing = Standing.Joined;
        while (_table.FirstCoveredBy(values) is int beaten and >= 0)
        {
            Remove(beaten);
            standing = Standing.Advanced;
        }

        int member = Count;
        _table.Add(values);
        _crowding.NoteAdded(member);
        int weakest = Count > _size ? _crowding.Weakest() : -1;
        if (weakest != member)
        {
            Store(member, batch, point, values);
        }

        if (weakest >= 0)
        {
            Remove(weakest);
        }

        return weakest == member ? Standing.Level : standing;
    }

    /// <summary>Copies the members in the order of their first objective, scored so that the worthiest is best.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void CopyTo(Archive archive)
    {
        ReadOnlySpan<double> worths = _crowding.Worths();
        archive.Truncate(0);
        foreach (int member in _order.Of(_table.Column(0)[..Count], []))
        {
            archive.Add(Row(member)[.._dimension], new(-worths[member]));
        }
    }

    /// <summary>Gives the members that only a twin has scored their values by the delegate itself.</summary>
    public void Confirm()
    {
        for (int member = 0; _scoring.MultiSource is { } source && member < Count; member++)
        {
            if (Unwritten.Is(Reported(member)[0]))
            {
                _offered.Span.Fill(Unwritten.Value);
                source(Position(member), _offered.Span);
                _offered.Span.CopyTo(Reported(member));
            }
        }
    }

    public ParetoPoint[] ToPoints(SearchSpace space)
    {
        var points = new ParetoPoint[Count];
        for (int member = 0; member < points.Length; member++)
        {
            double[] values = Reported(member).ToArray();
            if (Unwritten.Is(values[0]))
            {
                // The call ended before the delegate could confirm it.
                _table.Read(member, values);
            }

            points[member] = new(Position(member).ToArray(), values, space.Names);
        }

        return points;
    }

    private bool IsTrulyFeasible(Batch batch, int point) =>
        !_scoring.Constraints.NeedsConfirming || _scoring.Confirm(batch, point).Violation == 0;

    private void Store(int member, Batch batch, int point, ReadOnlySpan<double> values)
    {
        batch.Coordinates.Read(point, Row(member));
        if (_positionAt > 0)
        {
            batch.Points.Read(point, Position(member));
        }

        values.CopyTo(Reported(member));
        if (_scoring.MultiSource is not null)
        {
            Reported(member)[0] = Unwritten.Value;
        }
    }

    private void Remove(int member)
    {
        _crowding.NoteRemoval(member);
        _table.Remove(member);
        Row(Count).CopyTo(Row(member));
    }

    private Span<double> Row(int member) => _rows.Span.Slice(member * _rowLength, _rowLength);

    private Span<double> Position(int member) => Row(member)[_positionAt.._reportedAt];

    private Span<double> Reported(int member) => Row(member)[_reportedAt..];
}
