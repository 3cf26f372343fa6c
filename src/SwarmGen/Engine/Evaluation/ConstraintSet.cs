using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using SwarmGen.CompilerServices;
using SwarmGen.Memory;

namespace SwarmGen.Engine.Evaluation;

/// <summary>
/// A run's constraints: the options' delegates, then the objective's own or those that a caller tells. It sums a
/// point's violation, and gives a batch that keeps them each constraint's own value.
/// </summary>
/// <remarks>A tolerance of NaN marks an inequality. Constraints past the room share its last place.</remarks>
internal sealed class ConstraintSet
{
    private readonly Constraint[] _delegates;
    private readonly DelegateTwin[] _twins;
    private readonly ScratchRows _points;
    private readonly ScratchRows _values;
    private readonly StateArray<double> _tolerances;
    private readonly Cell<int> _count = new();

    public ConstraintSet(Arena arena, Settings settings, ScratchRows points)
    {
        (_delegates, _points, Room) = (settings.Constraints, points, settings.ConstraintRoom);
        _values = new ScratchRows(arena, settings.Options.Threads, _delegates.Length * settings.Options.Lanes);
        _tolerances = arena.Array<double>(Room);
        if (Room > 0)
        {
            arena.Save("tolerances", _tolerances);
            arena.Save("count", _count);
        }

        // One delegate may leave a result for another to read, so either all run in lanes or none does. An objective
        // that must never see an infeasible point cannot trust a twin that may be an ulp out.
        DelegateTwin[] twins = [.. _delegates.Select(each => DelegateTwin.Of(each.Function)).OfType<DelegateTwin>()];
        bool areExact = twins.All(twin => twin.IsExact);
        _twins = twins.Length == _delegates.Length && (areExact || !settings.Options.SkipInfeasible) ? twins : [];
        NeedsConfirming = _twins.Length > 0 && !areExact;
        Declare([]);
    }

    public static ReadOnlySpan<double> OneInequality => [double.NaN];

    public bool HasDelegates => _delegates.Length > 0;

    /// <summary>Whether a twin may call a point feasible that its delegate does not.</summary>
    public bool NeedsConfirming { get; }

    /// <summary>The most values in a point's row; zero if no method looks at the constraints one by one.</summary>
    public int Room { get; }

    /// <summary>The values in a point's row.</summary>
    public int Count => _count.Value;

    public ReadOnlySpan<double> Tolerances => _tolerances.Span[..Count];

    public static double ViolationOf(double value, double tolerance) => ViolationOf<Lanes64>(value, tolerance).Value;

    /// <summary>Notes the constraints that follow the delegates.</summary>
    public void Declare(ReadOnlySpan<double> tolerances) => Declare(tolerances.Length, tolerances);

    /// <summary>Notes the constraints that follow the delegates. Without tolerances they are inequalities.</summary>
    public void Declare(int others, ReadOnlySpan<double> tolerances)
    {
        int all = _delegates.Length + others;
        _count.Value = Math.Min(all, Room);
        for (int i = 0; i < Count; i++)
        {
            int other = i - _delegates.Length;
            _tolerances[i] = other < 0 ? _delegates[i].Tolerance
                : tolerances.IsEmpty || (all > Room && i == Room - 1) ? double.NaN
                : tolerances[other];
        }
    }

    /// <summary>Measures a tile's waiting points, given the rows of the objective's own constraints.</summary>
    public void Measure(Batch batch, int tile, ReadOnlySpan<double> own, ReadOnlySpan<double> tolerances, int worker)
    {
        switch (batch.Shape.Lanes)
        {
            case 8: Measure<Lanes512>(batch, tile, own, tolerances, worker); break;
            case 4: Measure<Lanes256>(batch, tile, own, tolerances, worker); break;
            case 2: Measure<Lanes128>(batch, tile, own, tolerances, worker); break;
            default: Measure<Lanes64>(batch, tile, own, tolerances, worker); break;
        }
    }

    /// <summary>Adds to a measured point the values that a caller has told, which have been declared.</summary>
    public void Add(Batch batch, int point, ReadOnlySpan<double> values, ReadOnlySpan<double> tolerances)
    {
        for (int i = 0; i < values.Length; i++)
        {
            batch.Violations.Doubles[point] += ViolationOf(values[i], ToleranceAt(tolerances, i));
        }

        if (batch.KeepsConstraints)
        {
            KeepOthers(batch.ConstraintsOf(point), values, stride: 1, tolerances);
        }
    }

    /// <summary>The violation of the delegates themselves, whatever their twins say.</summary>
    public double Confirm(ReadOnlySpan<double> point)
    {
        double violation = 0;
        foreach (Constraint constraint in _delegates)
        {
            violation += constraint.Violation(point);
        }

        return violation;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TLanes ViolationOf<TLanes>(TLanes value, double tolerance)
        where TLanes : unmanaged, ILanes<TLanes> =>
        double.IsNaN(tolerance) ? Violation.OfInequality(value) : Violation.OfEquality(value, tolerance);

    private static double ToleranceAt(ReadOnlySpan<double> tolerances, int index) =>
        tolerances.IsEmpty ? double.NaN : tolerances[index];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Measure<TLanes>(
        Batch batch, int tile, ReadOnlySpan<double> own, ReadOnlySpan<double> tolerances, int worker)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        ReadOnlySpan<double> live = batch.Lanes(batch.Unmeasured, tile, tile + 1);
        Span<double> values = _values[worker];
        CallDelegates(batch, tile, live, values, _points[worker]);

        TLanes sum = default;
        ReadOnlySpan<TLanes> rows = MemoryMarshal.Cast<double, TLanes>(values);
        for (int i = 0; i < _delegates.Length; i++)
        {
            sum += ViolationOf(rows[i], _delegates[i].Tolerance);
        }

        rows = MemoryMarshal.Cast<double, TLanes>(own);
        for (int i = 0; i < rows.Length; i++)
        {
            sum += ViolationOf(rows[i], tolerances[i]);
        }

        ref TLanes violations = ref batch.Violations.As<TLanes>()[tile];
        violations = TLanes.Select(MemoryMarshal.Cast<double, TLanes>(live)[0], sum, violations);
        for (int lane = 0; batch.KeepsConstraints && lane < live.Length; lane++)
        {
            if (double.IsNegative(live[lane]))
            {
                Span<double> row = batch.ConstraintsOf(tile * live.Length + lane);
                for (int i = 0; i < _delegates.Length; i++)
                {
                    row[i] = values[i * live.Length + lane];
                }

                KeepOthers(row, own.IsEmpty ? own : own[lane..], live.Length, tolerances);
            }
        }
    }

    // Delegates without a twin see one point after another, each in their order, as they may share a computation.
    private void CallDelegates(
        Batch batch, int tile, ReadOnlySpan<double> live, Span<double> values, Span<double> point)
    {
        int lanes = live.Length;
        for (int i = 0; i < _twins.Length; i++)
        {
            _twins[i].EvaluateTiles(batch.TilesOf(tile, tile + 1, live, values.Slice(i * lanes, lanes)));
        }

        for (int lane = 0; _twins.Length < _delegates.Length && lane < lanes; lane++)
        {
            if (double.IsNegative(live[lane]))
            {
                batch.Points.Read(tile * lanes + lane, point);
                for (int i = 0; i < _delegates.Length; i++)
                {
                    values[i * lanes + lane] = _delegates[i].Function(point);
                }
            }
        }
    }

    private void KeepOthers(Span<double> row, ReadOnlySpan<double> values, int stride, ReadOnlySpan<double> tolerances)
    {
        int others = (values.Length + stride - 1) / stride;
        int room = Room - _delegates.Length;
        int apart = others > room ? room - 1 : others;
        for (int i = 0; i < apart; i++)
        {
            row[_delegates.Length + i] = values[i * stride];
        }

        if (apart < others && room > 0)
        {
            row[^1] = 0;
            for (int i = apart; i < others; i++)
            {
                row[^1] += ViolationOf(values[i * stride], ToleranceAt(tolerances, i));
            }
        }
    }
}
