using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using SwarmGen.CompilerServices;
using SwarmGen.Engine.Evaluation;

namespace SwarmGen.Engine.Fronts;

/// <summary>As <see cref="Evaluator{T}"/>, for several objectives. It leaves the constraints to one of those.</summary>
[SuppressMessage("Style", "IDE0044", Justification = "A readonly field would copy the struct for each call.")]
internal struct MultiEvaluator<T> : IEvaluator
    where T : IMultiObjective
{
    private readonly Scoring _scoring;
    private readonly bool _lifted;
    private readonly bool _constrained;
    private T _objective;
    private Evaluator<OwnConstraints> _withOwn;
    private Evaluator<DelegateObjective> _withoutOwn;
    private Batch _batch = null!;
    private bool _measuring;

    // Unoptimised code would box a struct to test its type.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public MultiEvaluator(T objective, Scoring scoring)
    {
        (_objective, _scoring) = (objective, scoring);
        (_withOwn, _withoutOwn) = (new(new(objective), scoring), new(default, scoring));
        _constrained = objective is IConstrainedMultiObjective;
        _lifted = objective is ILiftedMultiObjective or DelegateMultiObjective { Twin: not null };
        scoring.MultiSource =
            objective is DelegateMultiObjective { Twin.IsExact: false } source ? source.Function : null;
    }

    public readonly bool HasConstraints => _constrained || _scoring.Constraints.HasDelegates;

    public int BeginMeasuring(Batch batch)
    {
        _measuring = true;
        return _constrained ? _withOwn.BeginMeasuring(batch) : _withoutOwn.BeginMeasuring(batch);
    }

    public int BeginEvaluating(Batch batch)
    {
        (_batch, _measuring) = (batch, false);
        return _lifted ? batch.Tiles : batch.Count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Run(int start, int end, int worker) =>
        _measuring ? _constrained ? _withOwn.Run(start, end, worker) : _withoutOwn.Run(start, end, worker)
        : _lifted ? EvaluateTiles(start, end, _scoring.OutputRows[worker])
        : EvaluatePoints(start, end, _scoring.Rows[worker], _scoring.OutputRows[worker]);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool EvaluateTiles(int start, int end, Span<double> values)
    {
        Span<double> pending = _batch.Lanes(_batch.Pending, start, end);
        if (!Batch.AnySet(pending))
        {
            return false;
        }

        TileBatch tiles = _batch.TilesOf(
            start, end, pending, _batch.Lanes(_batch.Outputs, start * values.Length, end * values.Length));
        values.Fill(Unwritten.Value);
        for (int lane = 0; lane < pending.Length; lane++)
        {
            if (double.IsNegative(pending[lane]))
            {
                tiles.StoreResults(lane, values);
            }
        }

        _objective.EvaluateTiles(tiles);
        for (int lane = 0; lane < pending.Length; lane++)
        {
            if (double.IsNegative(pending[lane]))
            {
                _batch.Outputs.Read(start * tiles.Lanes + lane, values);
                Unwritten.RequireNone(values);
                _batch.Record(start * tiles.Lanes + lane, values);
            }
        }

        return true;
    }

    // Left to tiered compilation, which can inline a delegate's target here once it has seen it.
    private bool EvaluatePoints(int start, int end, Span<double> row, Span<double> values)
    {
        bool worked = false;
        for (int point = start; point < end && !_scoring.IsAbandoned; point++)
        {
            if (_batch.IsPending(point))
            {
                _batch.Points.Read(point, row);
                values.Fill(Unwritten.Value);
                _objective.Evaluate(row, values);
                Unwritten.RequireNone(values);
                _batch.Record(point, values);
                worked = true;
            }
        }

        return worked;
    }

    private struct OwnConstraints(T objective) : IConstrainedObjective
    {
        private T _objective = objective;

        public ReadOnlySpan<double> ConstraintTolerances => _objective.ConstraintTolerances;

        public void EvaluateConstraints(in TileBatch batch) => _objective.EvaluateConstraints(batch);

        public readonly double Evaluate(ReadOnlySpan<double> x) => throw new NotSupportedException();
    }
}
