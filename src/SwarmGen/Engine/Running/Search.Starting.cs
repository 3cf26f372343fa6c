using SwarmGen.CompilerServices;

namespace SwarmGen;

// How a run begins: afresh, from given points, or from where the last one ended.
internal sealed partial class Search
{
    // The limits of each new run. A loaded run keeps those it was saved with.
    private Budget _budget;

    public void Reset(ulong seed)
    {
        Population.Seed(seed);
        BeginRun(Phase.Fresh);
    }

    public void StartFrom(ReadOnlySpan<double> points)
    {
        Place();
        _placer.Overwrite(points);
    }

    public void Track(double spread)
    {
        if (Ledger.Phase is not (Phase.Fresh or Phase.Placed))
        {
            Pause(StopReason.None);
            _placer.Regroup(Incumbent.Coordinates, Incumbent.Score, spread);
            BeginRun(Phase.Placed);
        }
    }

    public void SetBounds(ReadOnlySpan<double> lower, ReadOnlySpan<double> upper)
    {
        Population.Bounds.Set(lower, upper);
        if (Ledger.Phase is Phase.Fresh or Phase.Placed)
        {
            Incumbent.Confine(Population.Bounds);
        }
        else if (Ledger.Phase != Phase.Broken)
        {
            // The bests may now lie outside, so this run cannot go on.
            Pause(StopReason.None);
            Finish(StopReason.BoundsChanged);
        }
    }

    public void SetBudget(Budget budget)
    {
        Clock.Stop();
        ref Ledger ledger = ref Ledger;
        ledger.Budget = _budget = budget;
        if (ledger.IsBatchOpen && ledger.Candidates > budget.Candidates)
        {
            ledger.Scheduled -= Batch.WithdrawPending();
        }
        else if (ledger.Phase is Phase.Between or Phase.Finished && ledger.StopReason != StopReason.BoundsChanged)
        {
            Judge();
        }
    }

    /// <summary>Brings everything that a checkpoint leaves out into line with what it held.</summary>
    public void Resume()
    {
        Clock.Discard();
        Observers.Clear();
        Population.Guides.Invalidate();
        Incumbent.Decode(Population.Bounds);
        Batch = CurrentBatch(Rounds);
        Batch.Decode();
    }

    private void BeginRun(Phase phase)
    {
        Ledger = new Ledger { Budget = _budget, Phase = phase };
        CurrentHook = Hooks.None;
        Batch = SwarmBatch;
        Clock.Discard();
        Rounds?.Begin();
        Incumbent.Clear();
        Incumbent.Confine(Population.Bounds);
        Observers.Clear();
        State.Clear();
    }

    private void Place()
    {
        if (Ledger.Phase == Phase.Fresh)
        {
            Ledger.Phase = Phase.Broken;
            _placer.Scatter(_algorithm.StartVelocity);
            RunHook(Hooks.OnPlace);
            Ledger.Phase = Phase.Placed;
        }
    }

    private void Start()
    {
        Place();
        ref Ledger ledger = ref Ledger;
        ledger.Phase = Phase.Broken;
        ledger.Stage = _algorithm.StageAt(0);
        Population.Confine(Population.Positions);
        Population.ForgetAll();
        Batch.Values.Doubles.Fill(double.NaN);
        Batch.Violations.Doubles.Clear();
        OpenBatch(ref ledger);
        if ((_hooks & Hooks.OnStart) != 0)
        {
            RunHook(Hooks.OnStart);
            Population.Confine(Population.Positions);
        }
    }
}
