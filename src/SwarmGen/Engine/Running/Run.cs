using System.Runtime.CompilerServices;

namespace SwarmGen;

/// <summary>
/// The one run loop, and the only writer of the budget, the phase and the best so far. <see cref="Open"/> asks the
/// strategy for a batch, an evaluator or the caller scores it, and <see cref="Close"/> lets the strategy learn.
/// </summary>
internal sealed class Run : ISponsor, IDisposable
{
    private readonly StateArray<Ledger> _ledger;

    // The limits of each new run. A loaded run keeps those that it was saved with.
    private Budget _budget;
    private RunTraits _openEnded;

    public Run(Settings settings, Arena arena, Snapshot snapshot)
    {
        (Settings, Arena, Snapshot) = (settings, arena, snapshot);
        Arena own = arena.Part("run");
        _ledger = own.Save("ledger", own.Array<Ledger>(1));
        Incumbent = own.Save("best", new Incumbent(settings.Space));
        Bounds = new Bounds(own, settings);
        Scoring = new Scoring(own, settings);
        Clock = new RunClock(settings.Options.TimeProvider, _ledger);
        Observers = new Observers(settings.Options, snapshot);
        Scheduler = new Scheduler(settings.Options.Threads);
        Books.Budget = _budget = settings.Budget;
        _openEnded = settings.IsOpenEnded ? RunTraits.OpenEnded : RunTraits.None;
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

    public Strategy Strategy { get; private set; } = null!;

    /// <summary>The batch that is open, or was last.</summary>
    public Batch Batch { get; private set; } = null!;

    public ref readonly Ledger Ledger => ref _ledger[0];

    public bool IsFinished => Ledger.Phase == Phase.Finished;

    public bool IsGenerationOver => !Strategy.IsWithinGeneration || IsFinished;

    Budget ISponsor.Allowance => Ledger.Budget;

    long ISponsor.SpentTicks => Clock.ElapsedTicks;

    private ref Ledger Books => ref _ledger[0];

    public void Prepare(Strategy strategy)
    {
        (Strategy, Batch) = (strategy, strategy.Batch);
        strategy.Prepare();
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
            BeginRun(Phase.Placed);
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
        ledger.Budget = _budget = budget;
        _openEnded = isOpenEnded ? RunTraits.OpenEnded : RunTraits.None;
        ledger.Traits = (ledger.Traits & ~RunTraits.OpenEnded) | _openEnded;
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
        if (Measure(ref evaluator, watch)
            && Scheduler.Run(ref evaluator, evaluator.BeginEvaluating(Batch), watch)
            && !Scoring.IsAbandoned)
        {
            Close();
            return true;
        }

        return false;
    }

    /// <summary>Makes sure that a batch is open.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Open()
    {
        ref Ledger ledger = ref Books;
        ledger.StopReason = StopReason.None;
        if (ledger.IsBatchOpen)
        {
            return;
        }

        Strategy strategy = Strategy;
        if (ledger.Phase != Phase.Between)
        {
            Incumbent.Center(Bounds);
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

    public void Dispose() => Scheduler.Dispose();

    private void BeginRun(Phase phase)
    {
        Books = new Ledger { Budget = _budget, Phase = phase, Traits = _openEnded };
        Clock.Discard();
        Scoring.Constraints.Declare([]);
        Incumbent.Clear();
        Incumbent.Confine(Bounds);
        Observers.Clear();
        Strategy.Begin();
        Batch = Strategy.Batch;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void TakeBest()
    {
        if (Incumbent.TakeBest(Batch, Scoring))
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
