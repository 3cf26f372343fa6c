using SwarmGen.Engine;
using SwarmGen.Engine.Drivers;
using SwarmGen.Engine.Evaluation;
using SwarmGen.Engine.Observing;
using SwarmGen.Engine.Running;
using SwarmGen.Fitting.Descent;
using SwarmGen.Fitting.Evaluation;
using SwarmGen.Fitting.Starts;
using SwarmGen.Fitting.Statistics;
using SwarmGen.Memory;

namespace SwarmGen.Fitting;

/// <summary>The run behind a <see cref="Fitter"/>: it searches, and then measures its answer.</summary>
internal sealed class FitSession : IDisposable
{
    private readonly Arena _arena = new();
    private readonly Observations _data;
    private readonly Run _run;
    private readonly Parameters _parameters;
    private readonly DataPass _pass;
    private readonly Stencil _stencil;
    private readonly FitStrategy _strategy;
    private readonly Expansion _answer;

    // The evaluations that the search leaves for the standard errors: none, if the budget is tiny.
    private readonly int _forErrors;

    public FitSession(Observations data, SearchSpace space, SwarmOptions options)
    {
        (_data, Settings) = (data, FitSettings.For(data, space, options));
        _run = new Run(Settings, _arena, new Snapshot(space.Dimension));
        _parameters = new Parameters(space, _run.Bounds);
        int points = Stencil.PointsFor(_parameters.Count);
        data.Prepare(_arena);
        _pass = DataPass.Create(_run, data, points, Math.Max(points, FitStrategy.MostPoints));
        _stencil = new Stencil(_run, _parameters, _pass);
        _strategy = new FitStrategy(_run, _parameters, new Marquardt(_run, _parameters, _stencil));
        _run.Prepare(_strategy);
        _answer = new Expansion(space.Dimension, _parameters.Count, Settings.Constraints.Length);
        _forErrors = Settings.Budget.Candidates > 2 * points ? points : 0;
        Uncertainty = new Uncertainty(Settings, _parameters);
        Residuals = new double[data.Capacity];
    }

    public Settings Settings { get; }

    public ReadOnlySpan<double> Position => _run.Incumbent.Position;

    public double[] Residuals { get; }

    public Uncertainty Uncertainty { get; }

    /// <summary>Fits the data that are loaded.</summary>
    public RunResult Fit(ReadOnlySpan<double> guess, CancellationToken cancellation)
    {
        // The guess may be a view of the last answer, which is about to be forgotten.
        guess.CopyTo(_answer.Point);
        _pass.IgnoresLoss = false;
        _run.Reset(Settings.Options.Seed);
        _run.StartFrom(_answer.Point.AsSpan(0, guess.Length));
        RunResult result = Search(Settings.Budget.Target, checks: 1, cancellation);

        // A twin's maths may be an ulp out, and the target is to be met by the model itself.
        for (int checks = 2; result.StopReason == StopReason.Target && result.Value > Settings.Budget.Target; checks++)
        {
            result = Search(Math.BitDecrement(_run.Incumbent.Score.Value), checks, cancellation);
        }

        Uncertainty.Clear(_data.CountedRows);
        bool hasErrors = _forErrors > 0 && double.IsFinite(result.Value) && result.StopReason != StopReason.Cancelled;
        long evaluations = result.Evaluations + (hasErrors ? MeasureErrors() : 0);

        // A budget of one has no room for the pass that gives the residuals, which then goes uncounted.
        return result with { Evaluations = Math.Min(evaluations, Settings.Budget.Candidates) };
    }

    public void Dispose()
    {
        _run.Dispose();
        _arena.Dispose();
    }

    // Runs on, and checks the best point by the user's own code. The budget pays for the checks and the errors too.
    private RunResult Search(double target, int checks, CancellationToken cancellation)
    {
        Budget all = Settings.Budget;
        long most =
            all.Candidates == Budget.Unlimited ? all.Candidates : Math.Max(1, all.Candidates - checks - _forErrors);
        _run.SetBudget(new(most, all.Generations, all.Ticks, all.StallGenerations, target), Settings.IsOpenEnded);
        if (!_run.IsFinished)
        {
            var evaluator = new FitEvaluator(_pass, _run.Scoring.Constraints);
            Driver.Drive(_run, ref evaluator, once: false, slice: null, cancellation);
        }

        _run.Snapshot.Publish(_run);
        RunResult result = _run.Snapshot.Read();
        Span<double> residuals = Residuals.AsSpan(0, _data.Rows);
        if (!result.HasValue || (Settings.Options.SkipInfeasible && !result.IsFeasible))
        {
            residuals.Fill(double.NaN);
            return result;
        }

        _data.WriteResiduals(Position, residuals);
        return result with { Value = _data.ValueOf(residuals), Evaluations = result.Evaluations + checks };
    }

    // Takes central differences at the answer, and returns the evaluations that they cost.
    private int MeasureErrors()
    {
        var evaluator = new FitEvaluator(_pass, _run.Scoring.Constraints);
        _stencil.Tuner.Conclude();
        _parameters.Snap(_run.Incumbent.Coordinates, _answer.Point);
        int count = _stencil.Lay(_answer.Point, _strategy.NearBest, Differences.Central, _forErrors);
        Batch batch = _stencil.Batch;
        batch.Decode();
        if (evaluator.HasConstraints)
        {
            batch.AwaitConstraints();
            _run.Scheduler.Run(ref evaluator, evaluator.BeginMeasuring(batch), default);
            count -= Settings.Options.SkipInfeasible ? batch.SkipInfeasible() : 0;
        }

        _pass.IgnoresLoss = true;
        _run.Scheduler.Run(ref evaluator, evaluator.BeginEvaluating(batch), default);
        _stencil.Read(_answer);
        if (double.IsFinite(_answer.Score.Value))
        {
            Uncertainty.Estimate(_answer, _stencil, Position, _data, Residuals.AsSpan(0, _data.Rows));
        }

        return count;
    }
}
