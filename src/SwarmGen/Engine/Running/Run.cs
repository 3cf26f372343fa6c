using System.Runtime.CompilerServices;
using SwarmGen.Engine.Evaluation;
using SwarmGen.Engine.Observing;
using SwarmGen.Engine.Spaces;
using SwarmGen.Engine.Threading;
using SwarmGen.Memory;

namespace SwarmGen.Engine.Running;

/// <summary>
/// The one run loop, and the only writer of the budget, the phase and the best so far. <see cref="Open"/> asks the
/// strategy for a batch, an evaluator or the caller scores it, and <see cref="Close"/> lets the strategy learn.
/// </summary>
internal sealed class Run : ISponsor, IDisposable
{
    // Nobody has said how far the optimum of a changed objective has moved.
    private const double SpreadAfterChange = 0.25;

    private readonly Cell<Ledger> _ledger;

    public Run(Settings settings, Arena arena, Snapshot snapshot)
    {
        (Settings, Arena, Snapshot) = (settings, arena, snapshot);
        Arena own = arena.Part("run");
        _ledger = own.Cell<Ledger>("ledger");
        Incumbent = own.Save("best", new Incumbent(settings.Space));
        Bounds = new Bounds(own, settings);
        Scoring = new Scoring(own, settings, Bounds);
        Clock = new RunClock(settings.Options.TimeProvider, _ledger, settings.Options.KeepDeadlines);
        Observers = new Observers(settings.Options, snapshot);
        Scheduler = new Scheduler(settings.Options.Threads);
        Audit = settings.Options.IsOneCall ? null : new Audit(arena.Unsaved(), settings, Bounds, Scoring);
        Limits = (settings.Budget, settings.IsOpenEnded ? RunTraits.OpenEnded : RunTraits.None);
        Books.Budget = settings.Budget;
        Incumbent.Center(Bounds);
    }

    public Settings Settings { get; }

    public Arena Arena { get; }

    public Bounds Bounds { get; }

    public Scoring Scoring { get; }

    public Scheduler Scheduler { get; }

    public RunClock Clock { get; }

    public Incumbent Incumbent { get; }

    public Snapshot Snapshot { get; }

    public Observers Observers { get; }

    /// <summary>Null if the run is made for one call.</summary>
    public Audit? Audit { get; }

    /// <summary>The limits of each new run. A loaded run keeps those that it was saved with.</summary>
    public (Budget Budget, RunTraits OpenEnded) Limits { get; set; }

    public Strategy Strategy { get; private set; } = null!;

    /// <summary>The batch that is open, or was last.</summary>
    public Batch Batch { get; private set; } = null!;

    public ref readonly Ledger Ledger => ref _ledger.Value;

    public bool IsFinished => Ledger.Phase == Phase.Finished;

    /// <summary>Whether its time limit is zero, so that every call leaves it as it is.</summary>
    public bool HasNoTime => Ledger.Budget.Ticks == 0;

    /// <summary>Whether the incumbent's point means something, even if it has yet to be scored.</summary>
    public bool HasBestPoint => Incumbent.Score < Score.None || Ledger.IsTracking;

    public bool IsGenerationOver => !Strategy.IsWithinGeneration || IsFinished;

    Budget ISponsor.Allowance => Ledger.Budget;

    long ISponsor.SpentTicks => Clock.ElapsedTicks;

    private ref Ledger Books => ref _ledger.Value;

    public void Prepare(Strategy strategy)
    {
        (Strategy, Batch) = (strategy, strategy.Batch);
        strategy.Prepare();
        Arena.Rentals.EndLayout();
        Reset(Settings.Options.Seed);
    }

    public void Reset(ulong seed)
    {
        Strategy.Seed(seed);
        BeginRun(Phase.Fresh);
    }

    /// <summary>Chooses the starting points, of which the first are given.</summary>
    public void StartFrom(ReadOnlySpan<double> points)
    {
        if (Ledger.Phase == Phase.Fresh)
        {
            Books.Phase = Phase.Broken;
            Strategy.Place();
            Strategy.StartFrom(Settings.Guess);
            Books.Phase = Phase.Placed;
        }

        Strategy.StartFrom(points);
    }

    /// <summary>Starts a new run from where this one stands.</summary>
    public void Track(double spread)
    {
        if (Ledger.HasBegun)
        {
            Pause(StopReason.None);
            Strategy.Regroup(Incumbent, spread);
            BeginRun(Phase.Placed, HasBestPoint ? RunTraits.Tracking : RunTraits.None);
        }

        Freshen();
    }

    /// <summary>
    /// If the objective has changed, searches again from the best points, on the budget that is left.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void GoOnWith<TEvaluator>(ref TEvaluator evaluator)
        where TEvaluator : struct, IEvaluator
    {
        if (Audit is not null && Audit.FindsChange(ref evaluator, Incumbent))
        {
            Regroup();
        }
    }

    public void SetBounds(ReadOnlySpan<double> lower, ReadOnlySpan<double> upper)
    {
        Bounds.Set(lower, upper);
        if (!Ledger.HasBegun)
        {
            Incumbent.Confine(Bounds);
        }
        else if (Ledger.Phase != Phase.Broken)
        {
            // The bests may now lie outside, so this run cannot go on.
            Pause(StopReason.None);
            Finish(StopReason.BoundsChanged);
        }
    }

    public void SetBudget(Budget budget, bool isOpenEnded)
    {
        Clock.Stop();
        ref Ledger ledger = ref Books;
        Freshen();
        Audit?.NoteRest();
        Limits = (budget, isOpenEnded ? RunTraits.OpenEnded : RunTraits.None);
        (ledger.Budget, ledger.Traits) = (budget, (ledger.Traits & ~RunTraits.OpenEnded) | Limits.OpenEnded);
        if (ledger.IsBatchOpen && ledger.Candidates > budget.Candidates)
        {
            ledger.Scheduled -= Batch.WithdrawPending();
        }
        else if (ledger.Phase is Phase.Between or Phase.Finished && ledger.StopReason != StopReason.BoundsChanged)
        {
            Judge();
        }
    }

    /// <summary>Before the run's first step, says whether it looks for the greatest value.</summary>
    public void SetSense(bool maximize)
    {
        Books.Traits = (Ledger.Traits & ~RunTraits.Maximizing) | (maximize ? RunTraits.Maximizing : RunTraits.None);
        Scoring.IsMaximizing = maximize;
    }

    /// <summary>Brings everything that a checkpoint leaves out into line with what it held.</summary>
    public void Resume()
    {
        Clock.Discard();
        Observers.Clear();
        Audit?.Calls = default;
        Strategy.Resume();
        Scoring.IsMaximizing = (Ledger.Traits & RunTraits.Maximizing) != 0;
        Incumbent.Decode(Bounds);
        Batch = Strategy.Batch;
        Batch.Decode();
    }

    /// <summary>Scores one batch. Returns false if it was interrupted before the batch's end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Advance<TEvaluator>(ref TEvaluator evaluator, in Watch watch)
        where TEvaluator : struct, IEvaluator
    {
        Open();
        watch.Note(StepKind.Opening);
        if (Measure(ref evaluator, watch)
            && !watch.ForeseesOverrun
            && Scheduler.Run(ref evaluator, evaluator.BeginEvaluating(Batch), watch)
            && !Scoring.IsAbandoned)
        {
            Close();
            watch.Note(StepKind.Closing);
            return true;
        }

        return false;
    }

    /// <summary>Makes sure that a batch is open.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Open()
    {
        ref Ledger ledger = ref Books;
        (ledger.StopReason, ledger.Traits) = (StopReason.None, ledger.Traits & ~RunTraits.Stale);
        if (ledger.IsBatchOpen)
        {
            return;
        }

        Strategy strategy = Strategy;
        if (ledger.Phase != Phase.Between)
        {
            if (!ledger.IsTracking)
            {
                Incumbent.Center(Bounds);
            }

            StartFrom([]);
        }
        else if (!strategy.IsWithinGeneration)
        {
            ledger.Generations++;
            ledger.LastGain += strategy.IsRefining ? 1 : 0;
        }

        ledger.Phase = Phase.Broken;
        Snapshot.NoteMove();
        int count = strategy.Propose(ledger.Budget.Candidates - ledger.Candidates);
        Batch batch = strategy.Batch;
        if (Batch != batch)
        {
            Batch = batch;
        }

        batch.Decode();
        Snapshot.NoteMove();
        ledger.Candidates += count;
        ledger.Scheduled += count - batch.Excused;
        ledger.Phase = Phase.Opened;
    }

    /// <summary>Takes the open batch through the constraints. Returns false if the watch fired first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Measure<TEvaluator>(ref TEvaluator evaluator, in Watch watch)
        where TEvaluator : struct, IEvaluator
    {
        ref Ledger ledger = ref Books;
        if (BeginMeasuring(evaluator.HasConstraints))
        {
            if (!Scheduler.Run(ref evaluator, evaluator.BeginMeasuring(Batch), watch))
            {
                return false;
            }

            ledger.Scheduled -= Settings.Options.SkipInfeasible ? Batch.SkipInfeasible() : 0;
        }

        ledger.Phase = Phase.Evaluating;
        return true;
    }

    /// <summary>Makes a batch that has just opened wait for its constraints, if any. Says whether it waits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool BeginMeasuring(bool hasConstraints)
    {
        ref Ledger ledger = ref Books;
        if (ledger.Phase == Phase.Opened && (hasConstraints || ledger.IsConstrained))
        {
            Batch.AwaitConstraints();
            ledger.Phase = Phase.Measuring;
            NoteConstraints();
        }

        return ledger.Phase == Phase.Measuring;
    }

    public void NoteConstraints() => Books.Traits |= RunTraits.Constrained;

    /// <summary>Lets the strategy learn from the scored batch, and decides whether the run goes on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Close()
    {
        TakeBest();
        if (Ledger.IsTracking && Ledger.Scheduled > 0)
        {
            EndTracking();
        }

        Books.Phase = Phase.Broken;
        Strategy.Learn();
        Books.LastGain = Strategy.HasGained ? Ledger.Generations : Ledger.LastGain;
        Judge();
        Snapshot.Publish(this);
        if (Observers.Any && IsGenerationOver && !Observers.Notify(this) && !IsFinished)
        {
            Finish(StopReason.Callback);
        }

        if (IsFinished)
        {
            Observers.NotifyEnd(this);
        }
    }

    /// <summary>Answers a watch that has fired: ends the run if its time is up, and otherwise pauses it.</summary>
    public void Interrupt(bool outOfTime, bool cancelled)
    {
        if (!outOfTime)
        {
            Pause(cancelled ? StopReason.Cancelled : StopReason.Paused);
            Audit?.NoteRest();
        }
        else if (Ledger.IsBatchOpen)
        {
            Books.Scheduled -= Batch.WithdrawPending();
            Clock.Expire();
            Close();
        }
        else
        {
            Clock.Expire();
            Finish(StopReason.TimeLimit);
            Observers.NotifyEnd(this);
        }
    }

    /// <summary>
    /// Stops the clock, and shows the best of a half-scored batch without letting it steer anything yet.
    /// </summary>
    public void Pause(StopReason reason)
    {
        Clock.Stop();
        Books.StopReason = reason;
        if (Ledger.IsBatchOpen)
        {
            TakeBest();
        }
    }

    /// <summary>Answers a call that has no time for a single step.</summary>
    public void Skip(StopReason reason)
    {
        // Track leaves a run that has not begun as it is, so such a run must not be charged.
        if (!Ledger.HasBegun)
        {
            Clock.Discard();
        }

        Clock.Stop();
        Audit?.NoteRest();
        Books.Traits |= RunTraits.Stale;
        Books.StopReason = Ledger.StopReason == StopReason.BoundsChanged ? StopReason.BoundsChanged : reason;
    }

    public void Dispose() => Scheduler.Dispose();

    private void BeginRun(Phase phase, RunTraits traits = RunTraits.None)
    {
        Books = new Ledger { Budget = Limits.Budget, Phase = phase, Traits = Limits.OpenEnded | traits };
        Clock.Discard();
        Observers.Clear();
        BeginSearch();
    }

    private void Regroup()
    {
        ref Ledger ledger = ref Books;
        int unscored = ledger.IsBatchOpen ? Batch.PendingCount : 0;
        Strategy.Regroup(Incumbent, SpreadAfterChange);
        ledger.Candidates = Math.Min(ledger.Candidates - unscored, ledger.Budget.Candidates - 1);
        ledger.Scheduled -= unscored;
        ledger.LastGain = ledger.Generations;
        (ledger.Phase, ledger.Traits) = (Phase.Placed, (ledger.Traits & ~RunTraits.Constrained) | RunTraits.Tracking);
        BeginSearch();
    }

    // The earlier best has now been scored again, and means nothing if that gave no value.
    private void EndTracking()
    {
        Books.Traits &= ~RunTraits.Tracking;
        if (!HasBestPoint)
        {
            Incumbent.Center(Bounds);
        }
    }

    // Takes back what Skip has noted.
    private void Freshen()
    {
        ref Ledger ledger = ref Books;
        ledger.StopReason = ledger.IsStale && !IsFinished ? StopReason.None : ledger.StopReason;
        ledger.Traits &= ~RunTraits.Stale;
    }

    private void BeginSearch()
    {
        Scoring.Constraints.Declare([]);
        Incumbent.Clear();
        Incumbent.Confine(Bounds);
        Strategy.Begin();
        Batch = Strategy.Batch;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void TakeBest()
    {
        // Half of all probes beat their point by a hair, which is not worth a call of a twin's scalar source.
        bool isPassedOver = Scoring.Source is not null && Strategy.IsProbing
            && Incumbent.Score is { Violation: 0, Value: not double.NaN };
        if (!isPassedOver && Incumbent.TakeBest(Batch, Scoring))
        {
            Books.LastGain = Ledger.Generations;
        }
    }

    // A generation that has begun may finish, and a local search has its turn before a stall ends the run.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Judge()
    {
        ref Ledger ledger = ref Books;
        ref readonly Budget budget = ref ledger.Budget;
        Score best = Incumbent.Score;
        StopReason reason =
            best.Value <= Scoring.Signed(budget.Target) && best.Violation == 0 ? StopReason.Target
            : Clock.IsOutOfTime ? StopReason.TimeLimit
            : ledger.Candidates >= budget.Candidates ? StopReason.MaxEvaluations
            : ledger.Generations >= budget.Generations && !Strategy.IsWithinGeneration ? StopReason.MaxGenerations
            : ledger.HasStalled && !Strategy.IsRefining ? StopReason.Stalled
            : Strategy.HasConverged ? StopReason.Converged
            : StopReason.None;
        (ledger.Phase, ledger.StopReason) = (Phase.Between, StopReason.None);
        if (reason != StopReason.None)
        {
            Finish(reason);
        }
    }

    private void Finish(StopReason reason)
    {
        Clock.Stop();
        (Books.Phase, Books.StopReason) = (Phase.Finished, reason);
    }
}
