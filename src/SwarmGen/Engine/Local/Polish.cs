using System.Runtime.InteropServices;
using SwarmGen.Engine.Evaluation;
using SwarmGen.Engine.Proposers;
using SwarmGen.Engine.Running;
using SwarmGen.Engine.Spaces;
using SwarmGen.Memory;

namespace SwarmGen.Engine.Local;

/// <summary>
/// Takes a point to the bottom of its basin: by a <see cref="Descent"/>, and where that is left in doubt by a
/// <see cref="Refinement"/>, in turns for as long as they gain.
/// </summary>
internal sealed class Polish : Search
{
    private const int MostRefinements = 4;

    // A refinement that gains less than this share is not worth another descent.
    private const double LeastGain = 1e-9;

    // With less than this many gradients left to spend, a descent would hardly move.
    private const int FewestGradients = 4;

    private readonly Run _run;
    private readonly Arena _arena;
    private readonly Focus _focus;
    private readonly Cell<Progress> _progress;
    private readonly StateArray<double> _bestPoint;
    private Refinement? _refinement;

    /// <param name="run">The run that it serves.</param>
    /// <param name="capacity">The most points in a batch.</param>
    /// <param name="focus">The run's focus.</param>
    public Polish(Run run, int capacity, Focus focus)
    {
        (_run, _arena, _focus) = (run, run.Arena.Part("polish"), focus);
        Batch = TrialSearch.NewBatch(run, _arena, capacity);
        Descent = new Descent(run, _arena.Part("descent"), Batch);
        _progress = _arena.Cell<Progress>("progress");
        _bestPoint = _arena.Save("point", _arena.Array<double>(run.Settings.Dimension));
        _refinement = run.Settings.Options.IsOneCall ? null : Refinement;
    }

    private enum Turn
    {
        /// <summary>A checkpoint of format 1 holds a polish by other means, which must begin again.</summary>
        Lost = 0,
        Descent = 1,
        Refinement = 2,
        Over = 3,
    }

    /// <summary>The descent, which a schedule may borrow between two polishes.</summary>
    public Descent Descent { get; }

    public override Batch Batch { get; }

    public override bool HasConverged => Current.Turn == Turn.Over;

    public override bool IsProbing => Current.Turn == Turn.Descent && Descent.IsProbing;

    public override Score Best => Current.Best;

    public override ReadOnlySpan<double> BestPoint => _bestPoint.Span;

    private Refinement Refinement => _refinement ??= new(_run, _arena.Part("refinement"), Batch, _focus);

    private Search Active => Current.Turn == Turn.Descent ? Descent : Refinement;

    private ref Progress Current => ref _progress.Value;

    /// <summary>Starts from a scored point. It gives up once it has closed in on less than the rival.</summary>
    /// <param name="start">The point.</param>
    /// <param name="score">Its score.</param>
    /// <param name="rival">The best of the earlier searches.</param>
    /// <param name="seed">The seed of the refinements.</param>
    /// <param name="hasDescended">Whether a descent has already been there, and left doubt.</param>
    public void Begin(ReadOnlySpan<double> start, Score score, Score rival, ulong seed, bool hasDescended = false)
    {
        start.CopyTo(_bestPoint.Span);
        Current = new() { Best = score, Rival = rival, Seed = seed };
        ref readonly Ledger ledger = ref _run.Ledger;
        if (!hasDescended && ledger.Budget.Candidates - ledger.Candidates > (long)FewestGradients * start.Length)
        {
            Descend();
        }
        else
        {
            Refine();
        }
    }

    public override int Propose(long room)
    {
        if (Current.Turn == Turn.Lost)
        {
            Begin(_run.Incumbent.Coordinates, _run.Incumbent.Score, Score.None, seed: 0);
        }

        return Active.Propose(room);
    }

    public override void Learn()
    {
        ref Progress progress = ref Current;
        if (progress.Turn == Turn.Lost)
        {
            return;
        }

        Search search = Active;
        search.Learn();
        if (!search.HasConverged)
        {
            return;
        }

        bool hasGained = Gain.Exceeds(LeastGain, progress.Best, search.Best);
        if (search.Best < progress.Best)
        {
            progress.Best = search.Best;
            search.BestPoint.CopyTo(_bestPoint.Span);
        }

        if (progress.Turn == Turn.Refinement ? !hasGained : IsSettled())
        {
            progress.Turn = Turn.Over;
        }
        else if (progress.Turn == Turn.Refinement)
        {
            Descend();
        }
        else
        {
            Refine();
        }
    }

    private bool IsSettled() =>
        Current.Refinements == MostRefinements
        || (Descent.Ending is Ending.Minimum or Ending.Beaten && _run.Bounds.DiscreteCount == 0);

    private void Descend()
    {
        Current.Turn = Turn.Descent;
        Descent.Begin(BestPoint, Current.Rival);
    }

    private void Refine()
    {
        ref Progress progress = ref Current;
        progress.Turn = Turn.Refinement;
        Refinement.Begin(BestPoint, progress.Best, progress.Rival, progress.Seed + (ulong)progress.Refinements++);
    }

    /// <summary>Checkpoints hold this struct byte for byte, so its fields must keep their order.</summary>
    [StructLayout(LayoutKind.Sequential)]
    private struct Progress
    {
        public Score Best;
        public Score Rival;
        public ulong Seed;
        public Turn Turn;
        public int Refinements;
    }
}
