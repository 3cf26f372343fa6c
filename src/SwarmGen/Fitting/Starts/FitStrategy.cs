using SwarmGen.Algorithms;
using SwarmGen.Engine;
using SwarmGen.Engine.Evaluation;
using SwarmGen.Engine.Proposers;
using SwarmGen.Engine.Running;
using SwarmGen.Fitting.Descent;

namespace SwarmGen.Fitting.Starts;

/// <summary>
/// Conducts a fit: one descent after another, from the guess, from anywhere, from near the best fit, and from the
/// global search's best points. A descent that sets a record is refined.
/// </summary>
internal sealed class FitStrategy(Run run, Parameters parameters, Marquardt descent) : Strategy
{
    /// <summary>The most points of a batch that is no stencil.</summary>
    public const int MostPoints = 96;

    // Two values that differ by less than this share belong to one minimum.
    private const double SameShare = 1e-5;

    // Once starts from anywhere disagree, the other kinds get these shares of the evaluations.
    private const double AroundShare = 0.35;
    private const double EvolvedShare = 0.15;
    private const long FirstEvolution = 200;
    private const int EvolutionPatience = 20;

    private readonly Screening _screening = new(run, parameters);
    private readonly Expansion _record = new(run.Settings.Dimension, parameters.Count, constraints: 0);
    private readonly double[] _guess = new double[run.Settings.Dimension];
    private Guest? _global;
    private Proposer _turn = descent;
    private Batch? _open;
    private Tally _tally;

    private enum Origin
    {
        Anywhere,
        Around,
        Evolved,
    }

    /// <summary>What is known of the model nearest to the run's best point.</summary>
    public Expansion NearBest => descent.Anchor.Score < _record.Score ? descent.Anchor : _record;

    public override Batch Batch => _open ?? _screening.Batch;

    public override Batch Crowd => _screening.Batch;

    public override bool HasConverged => _tally.IsOver;

    /// <summary>Differential evolution on the value alone, for a fit whose slopes mislead.</summary>
    private Guest Global => _global ??= InviteGlobalSearch();

    private long Spent => run.Ledger.Candidates;

    /// <summary>A value so far below those of the starts that its digits are no evidence either way.</summary>
    private double Vanished => double.IsFinite(_tally.LeastStart) ? 1e-28 * _tally.LeastStart : 0;

    // Most fits never need the global search, so one that may allocate makes it late.
    public override void Prepare() => _global = run.Settings.Options.IsOneCall ? null : Global;

    public override void Seed(ulong seed) => _screening.Seed(seed);

    public override void Begin()
    {
        (_tally, _open) = (new() { Before = Score.None, LeastStart = double.PositiveInfinity }, null);
        _record.Forget();
        descent.Clear();
    }

    public override void Place() => NextStart();

    public override void StartFrom(ReadOnlySpan<double> points)
    {
        if (!points.IsEmpty)
        {
            for (int i = 0; i < _guess.Length; i++)
            {
                _guess[i] = run.Bounds.Encode(i, points[i]);
            }

            Explore(_guess);
        }
    }

    public override void Regroup(Incumbent best, double spread) => StartFrom(best.Position);

    public override int Propose(long room)
    {
        _open = _turn.Batch;
        return _turn.Propose(room);
    }

    public override void Learn()
    {
        _turn.Learn();
        if (!_turn.HasConverged)
        {
            return;
        }

        if (_turn == descent)
        {
            EndDescent();
        }
        else if (_turn != _screening)
        {
            Explore(Global.BestPoint);
        }
        else if (_screening.Best < Score.None)
        {
            double value = _tally.Origin == Origin.Anywhere ? _screening.Best.Value : double.PositiveInfinity;
            _tally.LeastStart = Math.Min(_tally.LeastStart, value);
            Explore(_screening.BestPoint);
        }
        else
        {
            NextStart();
        }
    }

    private Guest InviteGlobalSearch()
    {
        Settings settings = run.Settings;
        int particles = Math.Min(16 + 8 * settings.Dimension, MostPoints);
        var algorithm = new LSrtde(settings.Space, new() { Particles = particles, Lanes = settings.Options.Lanes });
        return new(run, algorithm, "global", isLenient: false);
    }

    // A start next to the best fit keeps its discrete values, or its first step would lead straight back.
    private void Explore(ReadOnlySpan<double> start)
    {
        (_turn, _tally.Refined) = (descent, null);
        double rival = _tally.Before is { Violation: 0, Value: >= 0 and var value } ? value : double.PositiveInfinity;
        descent.Explore(start, rival, movesDiscrete: _tally.Origin != Origin.Around);
    }

    private void EndDescent()
    {
        ref Tally tally = ref _tally;
        Score best = run.Incumbent.Score;

        // A refinement that has come a long way is no longer where its steps were tuned.
        if (tally.Refined is { } from ? Beats(best, from, 0.1) : Beats(best, tally.Before, SameShare / 100))
        {
            tally.Refined = best;
            descent.Refine(run.Incumbent.Coordinates);
            return;
        }

        if (tally.Refined is not null)
        {
            KeepRecord();
        }

        if (Beats(best, tally.Before, SameShare))
        {
            tally.Evidence.NoteRecord(Spent);
        }

        if (tally.Origin == Origin.Anywhere)
        {
            tally.Evidence.NoteStart(double.IsFinite(best.Value) && !Beats(best, descent.Anchor.Score, SameShare));
        }

        tally.IsOver |= run.Settings.IsOpenEnded && (IsExact(best) || tally.Evidence.IsEnough(Spent, parameters.Count));
        NextStart();
    }

    private void KeepRecord()
    {
        ref Tally tally = ref _tally;
        descent.Anchor.CopyOutlineTo(_record);
        tally.Jitter = double.IsFinite(descent.Jitter) ? descent.Jitter : 0;
        (tally.Evidence.IsSuspect, tally.FillsBox) = (run.Ledger.IsConstrained, true);
        for (int k = 0; k < parameters.Count; k++)
        {
            tally.Evidence.IsSuspect |= _record.IsIdle(k, parameters[k]);
            tally.FillsBox &= parameters[k].IsLogScaled
                || Math.Abs(_record.Point[parameters[k].Index]) > parameters[k].Range / 50;
        }

        bool isAnswer = _record.Score is { Violation: 0, Value: < double.MaxValue };
        tally.IsOver = parameters.Count == 0 || (isAnswer && run.Settings.Options.Restarts == false);
    }

    // Nothing can beat residuals that are no more than the rounding of their terms.
    private bool IsExact(Score best)
    {
        double rounding = 4 * StepTuner.Epsilon * _record.Magnitude;
        return best.Violation == 0 && best.Value <= Math.Min(rounding * rounding, Vanished);
    }

    // Whether a score is better than another by more than a share of it, and by more than rounding.
    private bool Beats(Score score, Score other, double share)
    {
        bool isClose = score.Violation > 0
            ? other.Violation - score.Violation <= share * score.Violation && !double.IsNaN(other.Value)
            : other.Value - score.Value <= share * score.Value + 4 * _tally.Jitter + Vanished && other.Violation == 0;
        return score < other && !isClose;
    }

    private void NextStart()
    {
        ref Tally tally = ref _tally;
        tally.SpentAround += tally.Origin == Origin.Around ? Spent - tally.StartedAt : 0;
        tally.SpentEvolving += tally.Origin == Origin.Evolved ? Spent - tally.StartedAt : 0;
        (tally.Before, tally.StartedAt) = (run.Incumbent.Score, Spent);

        // Each evolution is as long as all before it.
        long allowance = Math.Max(FirstEvolution * parameters.Count, tally.SpentEvolving);
        bool isHard = _record.Score < Score.None && !tally.IsOver
            && (tally.Evidence.IsDivided || tally.Evidence.IsSuspect || parameters.HasDiscrete);
        if (isHard && tally.SpentEvolving + allowance < EvolvedShare * Spent)
        {
            (tally.Origin, _turn) = (Origin.Evolved, Global);
            var budget = Budget.OfCandidates(allowance);
            Global.Begin(_screening.NextSeed(), start: [], budget, rival: tally.Before, EvolutionPatience);
        }
        else if (isHard && tally.SpentAround < AroundShare * Spent)
        {
            (tally.Origin, _turn) = (Origin.Around, _screening);
            _screening.Around(_record, favoursSmall: !tally.FillsBox);
        }
        else
        {
            (tally.Origin, _turn) = (Origin.Anywhere, _screening);
            _screening.Anywhere(favoursSmall: !tally.FillsBox);
        }
    }

    private struct Tally
    {
        public Evidence Evidence;
        public bool IsOver;
        public long SpentAround;
        public long SpentEvolving;

        /// <summary>The least value that a draw from anywhere has had.</summary>
        public double LeastStart;

        /// <summary>Of the record: its value's rounding, and whether no parameter is tiny beside its range.</summary>
        public double Jitter;
        public bool FillsBox;

        /// <summary>Of this start: its kind, when it began, and the run's best score then.</summary>
        public Origin Origin;
        public long StartedAt;
        public Score Before;

        /// <summary>The score from which it is being refined, if it is.</summary>
        public Score? Refined;
    }
}
