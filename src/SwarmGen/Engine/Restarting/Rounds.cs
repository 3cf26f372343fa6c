using System.Runtime.InteropServices;
using SwarmGen.Engine.Evaluation;
using SwarmGen.Engine.Local;
using SwarmGen.Engine.Particles;
using SwarmGen.Engine.Proposers;
using SwarmGen.Engine.Running;
using SwarmGen.Memory;

namespace SwarmGen.Engine.Restarting;

/// <summary>Divides a run into rounds, each a fresh swarm and then its polish, and decides whose turn it is.</summary>
/// <remarks>Only a run with <see cref="SwarmOptions.Polish"/> or <see cref="SwarmOptions.Restarts"/> has one.</remarks>
internal sealed class Rounds : Strategy, ISponsor
{
    private const long DefaultStallGenerations = 100;
    private const long ShortRoundsPerLimit = 16;
    private const int MostPerBatch = 16;

    // A swarm that gains less than this share has converged.
    private const double LeastGain = 1e-9;

    private readonly Run _run;
    private readonly DeclaredSwarm _swarm;
    private readonly Polish? _polish;
    private readonly Cell<Round> _round;
    private readonly long _evaluations;
    private readonly long _stallGenerations;
    private readonly bool _isVaried;

    public Rounds(Run run, DeclaredSwarm swarm)
    {
        Settings settings = run.Settings;
        long dimension = settings.Dimension;
        long shortRound = Math.Max(4L * swarm.Population.Count, dimension * Math.Min(10 * dimension, 1000));
        (_run, _swarm, swarm.Sponsor) = (run, swarm, this);
        _round = run.Arena.Cell<Round>("round");
        _isVaried = settings is { Polish: true, Restarts: true, Options.RoundEvaluations: null };
        _evaluations = _isVaried ? shortRound : settings.Options.RoundEvaluations ?? Budget.Unlimited;
        _stallGenerations =
            settings.Options.RoundStallGenerations ?? (settings.Restarts ? DefaultStallGenerations : Budget.Unlimited);
        _polish = settings.Polish
            ? new Polish(run, Math.Min(MostPerBatch, swarm.Population.Count), new(run.Arena, run.Bounds))
            : null;
    }

    public override Batch Batch => IsRefining ? _polish!.Batch : _swarm.Batch;

    public override Batch Crowd => _swarm.Batch;

    public override bool HasConverged => Current.Activity == Activity.Converged;

    public override bool IsWithinGeneration => Current.Room > 0;

    public override bool IsRefining => Current.Activity == Activity.Polishing;

    public override bool IsProbing => IsRefining && _polish!.IsProbing;

    public override int Stage => _swarm.Stage;

    public Budget Allowance
    {
        get
        {
            ref readonly Budget budget = ref _run.Ledger.Budget;
            long candidates = SwarmsPart(budget.Candidates, Current.FirstCandidate);
            return new(
                Math.Min(candidates, _isVaried ? _evaluations * Length : _evaluations),
                SwarmsPart(budget.Generations, Current.FirstGeneration),
                SwarmsPart(budget.Ticks, Current.FirstTick),
                _stallGenerations,
                budget.Target);
        }
    }

    public long SpentTicks => _run.Clock.ElapsedTicks - Current.FirstTick;

    private ref Round Current => ref _round.Value;

    // Short rounds suit a problem with a few basins, and long ones a problem with very many. Not knowing which this
    // is, every fourth round is four times as long, every sixteenth sixteen times, and so on.
    private long Length => 1L << Math.Min(30, (int)long.TrailingZeroCount(Current.Number + 1) / 2 * 2);

    public override void Prepare() => _swarm.Prepare();

    public override void Seed(ulong seed) => _swarm.Seed(seed);

    public override void Begin() => BeginRound(0);

    public override void Place() => _swarm.Place();

    public override void StartFrom(ReadOnlySpan<double> points) => _swarm.StartFrom(points);

    public override void Regroup(Incumbent best, double spread) => _swarm.Regroup(best, spread);

    public override void Resume() => _swarm.Resume();

    public override int Propose(long room)
    {
        ref Round round = ref Current;
        if (round.Activity == Activity.Polishing)
        {
            // As many of its points as there are particles make a generation.
            round.Room = round.Room > 0 ? round.Room : _run.Settings.SubSwarms * _run.Settings.Particles;
            int count = _polish!.Propose((int)Math.Min(round.Room, room));
            round.Room -= count;
            return count;
        }

        if (round.Activity == Activity.Restarting)
        {
            BeginRound(round.Number + 1);
            _swarm.Place();
        }

        return _swarm.Propose(room);
    }

    public override void Learn()
    {
        if (!IsRefining)
        {
            _swarm.Learn();
            ReviewSwarm();
            return;
        }

        _polish!.Learn();
        if (_polish.HasConverged)
        {
            (Current.Activity, Current.Room) = (_run.Settings.Restarts ? Activity.Restarting : Activity.Converged, 0);
        }
    }

    private void BeginRound(long number)
    {
        ref readonly Ledger ledger = ref _run.Ledger;
        Current = new()
        {
            Number = number,
            FirstCandidate = ledger.Candidates,
            FirstGeneration = ledger.Generations,
            FirstTick = _run.Clock.ElapsedTicks,
            Best = Score.None,
        };
        _swarm.Begin();
    }

    // Ends the swarm's turn if it has converged, stalled or spent its part.
    private void ReviewSwarm()
    {
        ref Round round = ref Current;
        Score best = _swarm.State.GlobalBestScore;
        long moves = _swarm.Generation;
        if (Gain.Exceeds(LeastGain, round.Best, best))
        {
            (round.Best, round.LastGain) = (best, moves);
        }

        Budget allowance = Allowance;
        if (_swarm.HasConverged
            || _swarm.Candidates >= allowance.Candidates
            || moves >= allowance.Generations
            || moves - round.LastGain >= allowance.StallGenerations
            || (allowance.IsTimed && SpentTicks >= allowance.Ticks)
            || _run.Ledger.HasStalled)
        {
            // With nothing to polish, a fresh swarm is the only use for what is left of the budget.
            round.Activity = TryPolish(best) ? Activity.Polishing : Activity.Restarting;
        }
    }

    private bool TryPolish(Score best)
    {
        if (_polish is null || !(best < Score.None) || _run.Bounds.Lower.SequenceEqual(_run.Bounds.Upper))
        {
            return false;
        }

        // A twin's rounding can put the run's best a hair below the very same point's score here.
        Population population = _swarm.Population;
        ReadOnlySpan<double> start = population.Leaders.GlobalPosition;
        Score rival = start.SequenceEqual(_run.Incumbent.Coordinates) ? Score.None : _run.Incumbent.Score;
        _polish.Begin(start, best, rival, population.SubSwarmStreams[0].NextBits());
        return true;
    }

    // The polish is left a quarter of whatever remains of a limit. Short rounds must be short beside the limit too.
    private long SwarmsPart(long limit, long spent)
    {
        if (limit == Budget.Unlimited)
        {
            return limit;
        }

        long left = Math.Max(1, limit - spent);
        long part = _polish is null ? left : left - 1 - (left - 1) / 4;
        return _isVaried && Length < ShortRoundsPerLimit ? Math.Min(part, limit / ShortRoundsPerLimit * Length) : part;
    }

    /// <summary>Checkpoints hold this struct byte for byte, so its fields must keep their order.</summary>
    [StructLayout(LayoutKind.Sequential)]
    internal struct Round
    {
        public Activity Activity;
        public long Number;
        public long FirstCandidate;
        public long FirstTick;

        /// <summary>The swarm's best when it last gained, and the move of the round in which it did.</summary>
        public Score Best;
        public long LastGain;

        /// <summary>The points that the polish may still add to its generation.</summary>
        public long Room;
        public long FirstGeneration;
    }
}
