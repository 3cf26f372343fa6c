using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using SwarmGen.CompilerServices;

namespace SwarmGen;

/// <summary>Puts a batch through an objective: by tiles if it has a SIMD twin, and otherwise point by point.</summary>
/// <remarks>It holds a struct objective by value for a whole call, and never boxes it.</remarks>
internal struct Evaluator<T>(T objective, Constraint[] constraints, ScratchRows rows) : IJob
    where T : IObjective
{
    private readonly bool _lifted =
        objective is IObjectiveWrapper ? Inner(objective) is ILiftedObjective : objective is ILiftedObjective;
    private readonly bool _constrained =
        objective is IObjectiveWrapper ? Inner(objective) is IConstrainedObjective : objective is IConstrainedObjective;

    [SuppressMessage("Style", "IDE0044", Justification = "A readonly field would copy the struct for each call.")]
    private T _objective = objective;
    private Batch _batch = null!;
    private bool _measuring;

    public readonly bool HasConstraints => _constrained || constraints.Length > 0;

    /// <summary>Turns to the constraints of a batch, and returns the number of units of work.</summary>
    public int BeginMeasuring(Batch batch)
    {
        (_batch, _measuring) = (batch, true);
        return batch.Shape.Tiles;
    }

    /// <summary>Turns to the values of a batch, and returns the number of units of work.</summary>
    public int BeginEvaluating(Batch batch)
    {
        (_batch, _measuring) = (batch, false);
        return _lifted ? batch.Shape.Tiles : batch.Shape.Particles;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Run(int start, int end, int worker) =>
        _measuring ? Measure(start, end, rows[worker])
        : _lifted ? EvaluateTiles(start, end)
        : EvaluatePoints(start, end, rows[worker]);

    private static IObjective Inner(T wrapper) => ((IObjectiveWrapper)wrapper).Inner;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool EvaluateTiles(int start, int end)
    {
        Span<long> pending = Lanes(_batch.Pending.As<long>(), start, end);
        if (pending[0] == 0 && !pending.ContainsAnyExcept(0))
        {
            return false;
        }

        _objective.EvaluateTiles(Tiles(start, end, _batch.Pending, _batch.Values));
        pending.Clear();
        return true;
    }

    // Left to tiered compilation, which can inline a delegate's target here once it has seen it.
    private bool EvaluatePoints(int start, int end, Span<double> row)
    {
        ParticleField points = _batch.Points;
        Span<long> pending = _batch.Pending.As<long>();
        Span<double> values = _batch.Values.Doubles;
        bool worked = false;
        for (int point = start; point < end; point++)
        {
            if (pending[point] != 0)
            {
                points.Read(point, row);
                values[point] = _objective.Evaluate(row);
                pending[point] = 0;
                worked = true;
            }
        }

        return worked;
    }

    private bool Measure(int start, int end, Span<double> row)
    {
        Span<long> unmeasured = Lanes(_batch.Unmeasured.As<long>(), start, end);
        if (!unmeasured.ContainsAnyExcept(0))
        {
            return false;
        }

        if (_constrained)
        {
            _objective.MeasureViolations(Tiles(start, end, _batch.Unmeasured, _batch.Violations));
        }

        Span<double> violations = Lanes(_batch.Violations.Doubles, start, end);
        for (int i = 0; constraints.Length > 0 && i < unmeasured.Length; i++)
        {
            if (unmeasured[i] != 0)
            {
                _batch.Points.Read(start * _batch.Shape.Lanes + i, row);
                double violation = _constrained ? violations[i] : 0;
                foreach (Constraint constraint in constraints)
                {
                    violation += constraint.Violation(row);
                }

                (violations[i], unmeasured[i]) = (violation, 0);
            }
        }

        unmeasured.Clear();
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly TileBatch Tiles(int start, int end, ParticleField live, ParticleField results)
    {
        int dimension = _batch.Points.Length;
        return new(
            _batch.Shape.Lanes,
            dimension,
            Lanes(_batch.Points.Doubles, start * dimension, end * dimension),
            Lanes(live.Doubles, start, end),
            Lanes(results.Doubles, start, end));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly Span<TItem> Lanes<TItem>(Span<TItem> items, int start, int end) =>
        items[(start << _batch.Shape.Shift)..(end << _batch.Shape.Shift)];
}
