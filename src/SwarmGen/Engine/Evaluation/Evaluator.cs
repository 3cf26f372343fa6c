using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using SwarmGen.CompilerServices;

namespace SwarmGen.Engine.Evaluation;

/// <summary>Puts a batch through an objective: by tiles if it has a SIMD twin, and otherwise point by point.</summary>
/// <remarks>It holds a struct objective by value for a whole call, and never boxes it.</remarks>
internal struct Evaluator<T> : IEvaluator, IGauge
    where T : IObjective
{
    private readonly Scoring _scoring;
    private readonly bool _lifted;
    private readonly bool _constrained;

    [SuppressMessage("Style", "IDE0044", Justification = "A readonly field would copy the struct for each call.")]
    private T _objective;
    private Batch _batch = null!;
    private bool _measuring;

    // Unoptimised code would box a struct to test its type.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Evaluator(T objective, Scoring scoring)
    {
        (_objective, _scoring) = (objective, scoring);
        _constrained = objective is IConstrainedObjective;
        _lifted = objective is ILiftedObjective or DelegateObjective { Twin: not null };
        scoring.Source = objective is DelegateObjective { Twin.IsExact: false } source ? source.Function : null;
    }

    public readonly bool HasConstraints => _constrained || _scoring.Constraints.HasDelegates;

    public int BeginMeasuring(Batch batch)
    {
        (_batch, _measuring) = (batch, true);
        if (_constrained)
        {
            _scoring.Constraints.Declare(OwnTolerances());
        }

        _scoring.Projector?.Begin(ref this);
        return batch.Tiles;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int BeginEvaluating(Batch batch)
    {
        (_batch, _measuring) = (batch, false);
        return _lifted ? batch.Tiles : batch.Count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Run(int start, int end, int worker) =>
        _measuring ? Measure(start, end, worker)
        : _lifted ? EvaluateTiles(start, end)
        : EvaluatePoints(start, end, _scoring.Rows[worker]);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Measure(Batch batch, int start, int end, int worker)
    {
        ReadOnlySpan<double> tolerances = OwnTolerances();
        Span<double> own = stackalloc double[tolerances.Length << batch.Shape.Shift];
        bool worked = false;
        for (int tile = start; tile < end; tile++)
        {
            Span<double> live = batch.Lanes(batch.Unmeasured, tile, tile + 1);
            if (!Batch.AnySet(live))
            {
                continue;
            }

            if (_constrained && _objective.ConstraintTolerances.IsEmpty)
            {
                _objective.MeasureViolations(batch.TilesOf(tile, tile + 1, live, own));
            }
            else if (_constrained)
            {
                _objective.EvaluateConstraints(batch.TilesOf(tile, tile + 1, live, own));
            }

            _scoring.Constraints.Measure(batch, tile, own, tolerances, worker);
            live.Clear();
            worked = true;
        }

        return worked;
    }

    // A library compiled for contract 1 gives only the sum of its violations, which stands in as one inequality.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ReadOnlySpan<double> OwnTolerances() =>
        !_constrained ? []
        : _objective.ConstraintTolerances is { IsEmpty: false } own ? own
        : ConstraintSet.OneInequality;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool EvaluateTiles(int start, int end)
    {
        Span<double> pending = _batch.Lanes(_batch.Pending, start, end);
        if (!Batch.AnySet(pending))
        {
            return false;
        }

        // Made in place: a copy would read whole vectors across stores that have yet to finish.
        var tiles = new TileBatch(
            _batch.Shape.Lanes,
            _batch.Points.Length,
            _batch.PointsOf(start, end),
            pending,
            _batch.Lanes(_batch.Values, start, end));
        _objective.EvaluateTiles(tiles);
        if (_scoring.IsMaximizing)
        {
            tiles.NegateResults();
        }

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
        for (int point = start; point < end && !_scoring.IsAbandoned; point++)
        {
            if (pending[point] != 0)
            {
                points.Read(point, row);
                values[point] = _scoring.Signed(_objective.Evaluate(row));
                pending[point] = 0;
                worked = true;
            }
        }

        return worked;
    }

    private bool Measure(int start, int end, int worker)
    {
        _scoring.Projector?.Project(ref this, _batch, start, end, worker);
        return Measure(_batch, start, end, worker);
    }
}
