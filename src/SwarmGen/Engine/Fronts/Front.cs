using System.Runtime.CompilerServices;
using SwarmGen.Engine.Evaluation;
using SwarmGen.Engine.Running;
using SwarmGen.Memory;

namespace SwarmGen.Engine.Fronts;

/// <summary>A bounded set of feasible points, of which none dominates another.</summary>
/// <remarks>
/// Points are offered one by one, in the order of a whole batch, so only that order decides who stays.
/// </remarks>
internal sealed class Front
{
    private readonly Scoring _scoring;
    private readonly int _size;
    private readonly int _dimension;
    private readonly int _positionLength;
    private readonly ValueTable _table;
    private readonly Crowding _crowding;
    private readonly StateArray<double> _coordinates;

    // A member's values by the user's own code once they are known, and its position if that is not its coordinates.
    private readonly StateArray<double> _reports;
    private readonly StateArray<double> _offered;

    public Front(Arena arena, Run run)
    {
        int objectives = run.Settings.Objectives;
        (_scoring, _size, _dimension) = (run.Scoring, run.Settings.Options.FrontSize, run.Settings.Dimension);
        _positionLength = run.Bounds.IsEncoded ? _dimension : 0;
        _table = new ValueTable(arena, objectives, _size + 1);
        _crowding = new Crowding(arena, _table, _size + 1);
        _coordinates = arena.Save("coordinates", arena.Array<double>(_size * _dimension));
        _reports = arena.Save("reports", arena.Array<double>(_size * (objectives + _positionLength)));
        _offered = arena.Array<double>(objectives);
    }

    private int Count => _table.Count;

    public void Clear()
    {
        _table.Clear();
        _crowding.Clear();
        _coordinates.Span.Clear();
        _reports.Span.Clear();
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
            Remove(beaten, wasJustAdded: false);
            Coordinates(Count).CopyTo(Coordinates(beaten));
            Report(Count).CopyTo(Report(beaten));
            standing = Standing.Advanced;
        }

        int member = Count;
        _table.Add(values);
        _crowding.NoteAdded(member);
        if (member == _size)
        {
            member = _crowding.Weakest();
            Remove(member, wasJustAdded: member == _size);
            if (member == _size)
            {
                return Standing.Level;
            }
        }

        Store(member, batch, point, values);
        _crowding.NoteChange();
        return standing;
    }

    /// <summary>Copies the members, scored so that the worthiest is best.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void CopyTo(Archive archive)
    {
        ReadOnlySpan<float> worths = _crowding.Worths();
        Span<double> values = archive.Refill(_coordinates.Span[..(Count * _dimension)]);
        for (int member = 0; member < values.Length; member++)
        {
            values[member] = -worths[member];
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
        batch.Coordinates.Read(point, Coordinates(member));
        if (_positionLength > 0)
        {
            batch.Points.Read(point, Position(member));
        }

        values.CopyTo(Reported(member));
        if (_scoring.MultiSource is not null)
        {
            Reported(member)[0] = Unwritten.Value;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Remove(int member, bool wasJustAdded)
    {
        _crowding.NoteRemoval(member, wasJustAdded);
        _table.Remove(member);
    }

    private Span<double> Coordinates(int member) => _coordinates.Span.Slice(member * _dimension, _dimension);

    private Span<double> Report(int member) =>
        _reports.Span.Slice(member * (_table.Objectives + _positionLength), _table.Objectives + _positionLength);

    private Span<double> Reported(int member) => Report(member)[.._table.Objectives];

    private Span<double> Position(int member) =>
        _positionLength > 0 ? Report(member)[_table.Objectives..] : Coordinates(member);
}
