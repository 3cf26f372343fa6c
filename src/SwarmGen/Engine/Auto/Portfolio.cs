using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using SwarmGen.Engine.Evaluation;
using SwarmGen.Engine.Proposers;
using SwarmGen.Engine.Running;
using SwarmGen.Memory;

namespace SwarmGen.Engine.Auto;

/// <summary>
/// Sends the searches of a <see cref="Roster"/> on the errands of an <see cref="Agenda"/>, until a limit or a
/// <see cref="Consensus"/> ends the run. docs/defaults.md explains the whole.
/// </summary>
/// <remarks>An errand is one search or two: a scatter and a local search, or a wide search and a descent.</remarks>
internal sealed class Portfolio(Run run) : Strategy
{
    // A search that stopped early counts as having found the best point if it came this close.
    private const double SameBasin = 0.02;

    // The points per variable up to which a run that is agreed goes on to survey the box.
    private const double LeastSpent = 1500;

    private readonly Cell<Progress> _progress = run.Arena.Cell<Progress>("portfolio");
    private readonly Roster _roster = new(run);

    public override Batch Batch => _roster.Active.Batch;

    public override bool HasConverged => Current.Errand == Errand.Done && IsOpenEnded;

    public override bool IsProbing => _roster.Active.IsProbing;

    public override bool IsWithinGeneration => Current.Room > 0;

    private ref Progress Current => ref _progress.Value;

    private Incumbent Record => run.Incumbent;

    private bool IsOpenEnded => (run.Ledger.Traits & RunTraits.OpenEnded) != 0;

    private double SpentPerVariable => (double)Current.Proposed / run.Settings.Dimension;

    private bool IsAgreed => IsOpenEnded && Current.Consensus.Agrees(SpentPerVariable);

    private Outlook Outlook =>
        IsOpenEnded && Current.Consensus.HasOneBasin ? Outlook.Settling
        : run.Ledger.IsConstrained || Current.Consensus.HasRepeats ? Outlook.Local
        : Outlook.Rugged;

    public override void Prepare()
    {
    }

    public override void Seed(ulong seed) => _roster.Seed(seed);

    public override void Begin()
    {
        // A search begins again in mid-run when its objective has changed.
        long spent = run.Ledger.Candidates;
        var agenda = new Agenda(run.Settings.Dimension, spent);
        Current = new() { Agenda = agenda, Consensus = new(), Rival = Score.None, Charged = spent };
        _roster.Begin();
    }

    public override void Place() => _roster.Place();

    public override void StartFrom(ReadOnlySpan<double> points) => _roster.StartFrom(points);

    public override void Regroup(Incumbent best, double spread)
    {
        best.Confine(run.Bounds);
        _roster.Regroup(spread);
    }

    public override void Resume() => _roster.Resume();

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override int Propose(long room)
    {
        ref Progress progress = ref Current;
        if (progress.Proposed == 0)
        {
            _roster.SendOpening();
        }
        else if (progress.HasEnded != 0)
        {
            SendNext();
        }

        int count = _roster.Active.Propose(room);
        progress.Proposed += count;
        return count;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Learn()
    {
        ref Progress progress = ref Current;
        long charged = run.Ledger.Candidates;
        progress.Room = (progress.Room > 0 ? progress.Room : Roster.Trials) - (charged - progress.Charged);
        progress.Charged = charged;
        Search search = _roster.Active;
        search.Learn();
        if (search.HasConverged && !TryFollowUp(search))
        {
            Review(search);
        }
    }

    // Starts the errand's second search, if it has one.
    private bool TryFollowUp(Search first)
    {
        ref Progress progress = ref Current;
        Turn turn = _roster.Turn;
        bool isGain = progress.Consensus.IsGain(Record.Score), hasSlopes = !run.Settings.Space.IsWhollyDiscrete;

        // A population's answer may lie anywhere in its lenient band, so under constraints it always needs a descent.
        bool isWorthIt = turn switch
        {
            Turn.Scatter => isGain || progress.Errand != Errand.Survey,
            Turn.Sweep => hasSlopes && isGain,
            Turn.Strategy or Turn.Evolution => hasSlopes && (isGain || run.Ledger.IsConstrained),
            _ => false,
        };
        if (!isWorthIt)
        {
            return false;
        }

        if (turn == Turn.Scatter)
        {
            progress.Start = first.Best;
            progress.Consensus.NoteStart(progress.Errand, first.Best);
        }

        if (hasSlopes)
        {
            _roster.SendDescent(first.BestPoint, progress.Rival, isChecking: IsOpenEnded && progress.IsPolished == 0);
        }
        else
        {
            _roster.SendSweep(first.BestPoint, first.Best);
        }

        return true;
    }

    // The next errand waits for the next batch, as the limits that it is planned from may change until then.
    private void Review(Search last)
    {
        ref Progress progress = ref Current;
        bool hasGained = progress.Consensus.NoteRecord(Record.Score, SpentPerVariable);

        // One descent can be wrong about the last digits of a narrow valley. Two that end at the same ones are not.
        bool isSure = progress.Errand == Errand.Polish
            || (_roster.IsAtMinimum && run.Bounds.DiscreteCount == 0
                && progress.Consensus.HaveSameDigits(last.Best, progress.Rival));
        progress.IsPolished = isSure ? 1 : hasGained ? 0 : progress.IsPolished;

        // A search that never left a plateau has no answer, however many others share its value.
        if (progress.Errand is Errand.Opening or Errand.Start ? last.Best < progress.Start
            : progress.Errand is Errand.Strategy or Errand.Evolution && progress.Consensus.HasSeenWorse)
        {
            bool isAtRecord = Likeness.IsSamePoint(last.BestPoint, Record.Coordinates, run.Bounds, SameBasin);
            progress.Consensus.NoteAnswer(progress.Errand, last.Best, isAtRecord);
        }

        progress.Agenda.Charge(progress.Errand, progress.Proposed - progress.FirstProposed, hasGained, Outlook);
        if (progress.Errand == Errand.Evolution)
        {
            progress.Agenda.EndCycle(progress.Charged);
        }

        bool isDone = SpentPerVariable >= LeastSpent && progress.IsPolished != 0 && IsAgreed;
        (progress.HasEnded, progress.Errand) = (1, isDone ? Errand.Done : progress.Errand);
    }

    private void SendNext()
    {
        ref Progress progress = ref Current;
        long left = PointsLeft();
        bool mayPolish = progress.IsPolished == 0 && Record.Score < Score.None;
        (progress.Errand, long points) =
            IsAgreed ? (mayPolish ? Errand.Polish : Errand.Survey, left)
            : mayPolish && progress.Errand == Errand.Evolution ? (Errand.Polish, left)
            : progress.Agenda.Next(progress.Charged, left, IsOpenEnded, Outlook);
        (progress.FirstProposed, progress.Rival, progress.HasEnded) = (progress.Proposed, Record.Score, 0);
        switch (progress.Errand)
        {
            case Errand.Start: _roster.SendStart(); break;
            case Errand.Survey: _roster.SendSurvey(); break;
            case Errand.Hop: _roster.SendHop(); break;
            case Errand.Sweep: _roster.SendSweep(Record.Coordinates, Record.Score); break;
            case Errand.Strategy: _roster.SendStrategy(AllowanceOf(points, left)); break;
            case Errand.Evolution: _roster.SendEvolution(AllowanceOf(points, left)); break;
            default: _roster.SendPolish(); break;
        }
    }

    // Under a time limit alone, the points to come are reckoned from the pace so far.
    private long PointsLeft()
    {
        ref readonly Ledger ledger = ref run.Ledger;
        Budget budget = ledger.Budget;
        long ticks = budget.IsOnlyTime ? run.Clock.ElapsedTicks : 0;
        double generations = 1.0 + budget.Generations - ledger.Generations;
        double points = budget.IsOnlyTime
            ? (double)ledger.Candidates * (budget.Ticks - ticks) / Math.Max(1, ticks)
            : Math.Min(budget.Candidates - ledger.Candidates, generations * Roster.Trials);
        return (long)Math.Clamp(points, 1, 1e18);
    }

    private Budget AllowanceOf(long points, long left)
    {
        Budget budget = run.Ledger.Budget;
        return budget.IsOnlyTime
            ? Budget.OfTicks(Math.Max(1, (long)((budget.Ticks - run.Clock.ElapsedTicks) * ((double)points / left))))
            : Budget.OfCandidates(Math.Max(1, points));
    }

    /// <summary>Checkpoints hold this struct byte for byte, so its fields must keep their order.</summary>
    [StructLayout(LayoutKind.Sequential)]
    private struct Progress
    {
        public Agenda Agenda;
        public Consensus Consensus;

        /// <summary>The run's best when the errand began.</summary>
        public Score Rival;

        /// <summary>The score at which its local search began.</summary>
        public Score Start;

        /// <summary>The points proposed, in all and before this errand.</summary>
        public long Proposed;
        public long FirstProposed;

        /// <summary>Those that the budget paid for, as a <see cref="Recollection"/> may answer for some.</summary>
        public long Charged;

        /// <summary>The points that this generation still lacks.</summary>
        public long Room;
        public Errand Errand;
        public int HasEnded;

        /// <summary>Nonzero if the best is known to the last digits.</summary>
        public long IsPolished;
    }
}
