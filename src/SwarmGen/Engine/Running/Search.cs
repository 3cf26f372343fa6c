using System.Runtime.CompilerServices;
using SwarmGen.CompilerServices;

namespace SwarmGen;

/// <summary>
/// The phases of a generation: <see cref="Open"/> proposes a batch, <see cref="Evaluate"/> or the caller scores it, and
/// <see cref="Close"/> learns from it. Every way of running a swarm drives these same three.
/// </summary>
internal sealed partial class Search : IDisposable
{
    private readonly IGeneratedSwarm _algorithm;
    private readonly Hooks _hooks;
    private readonly StateArray<Ledger> _ledger;
    private readonly Mover _mover;
    private readonly Placer _placer;
    private readonly Scheduler _scheduler;

    public Search(IGeneratedSwarm algorithm, Settings settings)
    {
        _algorithm = algorithm;
        _hooks = settings.Plan.Hooks;
        Settings = settings;
        _ledger = Arena.Save(Arena.Array<Ledger>(1));
        Incumbent = Arena.Save(new Incumbent(settings.Space));
        Population = new Population(Arena, settings);
        Batch = SwarmBatch = new Batch(Arena, Population.Shape, Population.Positions, Population.Bounds);
        Clock = new RunClock(settings.Options.TimeProvider, _ledger);
        Rows = new ScratchRows(Arena, settings.Options.Threads, settings.Dimension);
        Observers = new Observers(this);
        State = new SwarmState(this);
        _mover = new Mover(algorithm, Population);
        _placer = new Placer(Arena, Population, settings.Plan.Start);
        Rounds = settings.HasRounds ? new Rounds(this) : null;
        _scheduler = new Scheduler(settings.Options.Threads);
        _budget = settings.Budget;
        Ledger.Budget = _budget;
        Incumbent.Center(Population.Bounds);
    }

    public Settings Settings { get; }

    public Arena Arena { get; } = new();

    public Incumbent Incumbent { get; }

    public Population Population { get; }

    /// <summary>The batch that is open, or was last: the swarm's or the polish's.</summary>
    public Batch Batch { get; private set; }

    public Batch SwarmBatch { get; }

    /// <summary>Null in a run with neither polish nor restarts.</summary>
    public Rounds? Rounds { get; }

    public RunClock Clock { get; }

    public ScratchRows Rows { get; }

    public Observers Observers { get; }

    public SwarmState State { get; }

    public ref Ledger Ledger => ref _ledger[0];

    /// <summary>The hook that is running, which decides what <see cref="State"/> allows.</summary>
    public Hooks CurrentHook { get; private set; }

    public RunResult Result => new()
    {
        Value = Incumbent.Score.ReportedValue,
        Violation = double.IsNaN(Incumbent.Score.Value) ? double.PositiveInfinity : Incumbent.Score.Violation,
        Evaluations = Ledger.Scheduled - (Ledger.IsBatchOpen ? Batch.PendingCount : 0),
        Generations = Ledger.Generations,
        StopReason = Ledger.StopReason,
    };

    /// <summary>Lets the algorithm check its parameters and allocate its state, and seeds the first run.</summary>
    public void Prepare()
    {
        RunHook(Hooks.OnPrepare);
        _algorithm.CheckParameters();
        Reset(Settings.Options.Seed);
    }

    /// <summary>
    /// Continues a run, or starts it. Returns false if it was interrupted before the generation's end.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Advance<T>(ref Evaluator<T> evaluator, in Watch watch)
        where T : IObjective
    {
        Open();
        if (Evaluate(ref evaluator, watch))
        {
            Close();
            return true;
        }

        Interrupt(watch.IsCancelled);
        return false;
    }

    /// <summary>Makes sure that a batch is open, moving the swarm if none is.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Open()
    {
        ref Ledger ledger = ref Ledger;
        ledger.StopReason = StopReason.None;
        if (ledger.IsBatchOpen)
        {
            return;
        }

        if (ledger.Phase != Phase.Between)
        {
            Incumbent.Center(Population.Bounds);
            Start();
        }
        else if (Rounds is { } rounds)
        {
            OpenInRound(rounds, ref ledger);
        }
        else
        {
            Move(ref ledger, ledger.Budget.IsOnlyTime
                ? Math.Min(1, (double)Clock.ElapsedTicks / ledger.Budget.Ticks)
                : ledger.Budget.ShareOfCounts(ledger.Candidates, ledger.Generations));
        }

        Batch.Decode();
        ledger.Phase = Phase.Opened;
    }

    /// <summary>Takes the open batch through the constraints. Returns false if the watch fired first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Measure<T>(ref Evaluator<T> evaluator, in Watch watch)
        where T : IObjective
    {
        ref Ledger ledger = ref Ledger;
        if (ledger.Phase == Phase.Opened && evaluator.HasConstraints)
        {
            Batch.Pending.Doubles.CopyTo(Batch.Unmeasured.Doubles);
            (ledger.Phase, ledger.Constrained) = (Phase.Measuring, 1);
        }

        if (ledger.Phase == Phase.Measuring)
        {
            if (!_scheduler.Run(ref evaluator, evaluator.BeginMeasuring(Batch), watch))
            {
                return false;
            }

            ledger.Scheduled -= Settings.Options.SkipInfeasible ? Batch.SkipInfeasible() : 0;
        }

        ledger.Phase = Phase.Evaluating;
        return true;
    }

    /// <summary>Updates the bests from the scored batch, and decides whether the run goes on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Close()
    {
        ref Ledger ledger = ref Ledger;
        ledger.Phase = Phase.Broken;
        if (Rounds is { } rounds)
        {
            CloseInRound(rounds, ref ledger);
        }
        else
        {
            UpdateSwarm(ref ledger);
        }

        Judge();
        if (Observers.Any && IsGenerationOver && !Observers.Notify() && ledger.Phase != Phase.Finished)
        {
            Finish(StopReason.Callback);
        }

        if (ledger.Phase == Phase.Finished)
        {
            Observers.NotifyEnd();
        }
    }

    public void Dispose()
    {
        _scheduler.Dispose();
        Arena.Dispose();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Evaluate<T>(ref Evaluator<T> evaluator, in Watch watch)
        where T : IObjective =>
        Measure(ref evaluator, watch) && _scheduler.Run(ref evaluator, evaluator.BeginEvaluating(Batch), watch);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Move(ref Ledger ledger, double progress)
    {
        ledger.Phase = Phase.Broken;
        ledger.Progress = progress;
        ledger.Stage = _algorithm.StageAt(ledger.Progress);
        ledger.Generations++;
        RunHook(Hooks.BeforeMove);
        _mover.Move(_scheduler);
        OpenBatch(ref ledger);
        if ((_hooks & Hooks.AfterMove) != 0)
        {
            RunHook(Hooks.AfterMove);
            Population.Confine(Population.Positions);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void OpenBatch(ref Ledger ledger)
    {
        int count = (int)Math.Min(Population.Count, ledger.Budget.Candidates - ledger.Candidates);
        Batch.Open(count, clearViolations: ledger.Constrained != 0);
        ledger.Candidates += count;
        ledger.Scheduled += count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void UpdateSwarm(ref Ledger ledger)
    {
        if (Population.UpdateBests(Batch, ledger.Constrained != 0) is int leader and >= 0)
        {
            Offer(leader);
        }

        RunHook(Hooks.AfterUpdate);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Offer(int point)
    {
        if (Incumbent.Offer(Batch, point))
        {
            Ledger.LastGain = Ledger.Generations;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void RunHook(Hooks hook)
    {
        if ((_hooks & hook) != 0)
        {
            CurrentHook = hook;
            _algorithm.RunHook(hook);
            CurrentHook = Hooks.None;
        }
    }
}
