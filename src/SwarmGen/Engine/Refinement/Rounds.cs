using System.Runtime.InteropServices;

namespace SwarmGen;

/// <summary>Divides a run into rounds, each a fresh swarm and then its polish, and decides whose turn it is.</summary>
/// <remarks>Only a run with <see cref="SwarmOptions.Polish"/> or <see cref="SwarmOptions.Restarts"/> has one.</remarks>
internal sealed class Rounds
{
    private const long DefaultStallGenerations = 100;
    private const long ShortRoundsPerLimit = 16;

    // A swarm that gains less than this share has converged.
    private const double LeastGain = 1e-9;

    private readonly Search _search;
    private readonly StateArray<Round> _round;
    private readonly long _evaluations;
    private readonly long _stallGenerations;
    private readonly bool _isVaried;

    public Rounds(Search search)
    {
        Settings settings = search.Settings;
        long dimension = settings.Dimension;
        long shortRound = Math.Max(4L * search.Population.Count, dimension * Math.Min(10 * dimension, 1000));
        _search = search;
        _round = search.Arena.Save(search.Arena.Array<Round>(1));
        _isVaried = settings is { Polish: true, Restarts: true, Options.RoundEvaluations: null };
        _evaluations = _isVaried ? shortRound : settings.Options.RoundEvaluations ?? Budget.Unlimited;
        _stallGenerations =
            settings.Options.RoundStallGenerations ?? (settings.Restarts ? DefaultStallGenerations : Budget.Unlimited);
        Polish = settings.Polish ? new Polish(search.Arena, search.Population) : null;
    }

    public Polish? Polish { get; }

    public Activity Activity => Current.Activity;

    /// <summary>Whether the polish has begun a generation that has room for more of its points.</summary>
    public bool IsWithinGeneration => Current.Room > 0;

    /// <summary>
    /// What this round's swarm may spend. It is worked out each time, since the budget can be replaced.
    /// </summary>
    public Budget Allowance
    {
        get
        {
            ref readonly Budget budget = ref _search.Ledger.Budget;
            long candidates = SwarmsPart(budget.Candidates, Current.FirstCandidate);
            return new(
                Math.Min(candidates, _isVaried ? _evaluations * Length : _evaluations),
                SwarmsPart(budget.Generations, _search.Ledger.RoundStart),
                SwarmsPart(budget.Ticks, Current.FirstTick),
                _stallGenerations,
                budget.Target);
        }
    }

    /// <summary>The share of its allowance that this round's swarm has spent.</summary>
    public double Progress
    {
        get
        {
            Budget allowance = Allowance;
            return Math.Min(1, allowance.IsOnlyTime
                ? (double)Ticks / allowance.Ticks
                : allowance.ShareOfCounts(_search.Ledger.Candidates - Current.FirstCandidate, Moves));
        }
    }

    private ref Round Current => ref _round[0];

    // Short rounds suit a problem with a few basins, and long ones a problem with very many. Not knowing which this
    // is, every fourth round is four times as long, every sixteenth sixteen times, and so on.
    private long Length => 1L << Math.Min(30, (int)long.TrailingZeroCount(Current.Number + 1) / 2 * 2);

    private long Moves => _search.Ledger.Generations - _search.Ledger.RoundStart;

    private long Ticks => _search.Clock.ElapsedTicks - Current.FirstTick;

    /// <summary>Starts a round from where the ledger stands.</summary>
    public void Begin()
    {
        ref Ledger ledger = ref _search.Ledger;
        ledger.RoundStart = ledger.Generations;
        Current = new()
        {
            Number = ledger.Generations == 0 ? 0 : Current.Number + 1,
            FirstCandidate = ledger.Candidates,
            FirstTick = _search.Clock.ElapsedTicks,
            Best = Score.None,
        };
    }

    /// <summary>Looks at the swarm after a generation, and ends its turn if it has stalled or spent its part.</summary>
    public void ReviewSwarm()
    {
        ref Round round = ref Current;
        Score best = _search.State.GlobalBestScore;
        if (Gain.Exceeds(LeastGain, round.Best, best))
        {
            (round.Best, round.LastGain) = (best, Moves);
        }

        Budget allowance = Allowance;
        if (Moves >= allowance.MovesOf(_search.Population.Count)
            || Moves - round.LastGain >= allowance.StallGenerations
            || (allowance.IsTimed && Ticks >= allowance.Ticks)
            || _search.Ledger.HasStalled)
        {
            // A simplex soon flattens against a constraint, so only without them does it get to go first, by turns.
            bool simplexFirst = _search.Ledger.Constrained == 0 && round.Number % 2 == 0;

            // With nothing to polish, a fresh swarm is the only use for what is left of the budget.
            round.Activity = Polish?.TryBegin(simplexFirst) == true ? Activity.Polishing : Activity.Restarting;
        }
    }

    /// <summary>
    /// Opens the polish's next batch. As many of its points as there are particles make a generation.
    /// </summary>
    public void OpenPolish()
    {
        ref Ledger ledger = ref _search.Ledger;
        if (!IsWithinGeneration)
        {
            // The last gain moves along, because only the swarm's generations count toward a stall.
            (ledger.Generations, ledger.LastGain) = (ledger.Generations + 1, ledger.LastGain + 1);
            Current.Room = _search.Population.Count;
        }

        int count = Polish!.Propose((int)Math.Min(Current.Room, ledger.Budget.Candidates - ledger.Candidates));
        Current.Room -= count;
        ledger.Candidates += count;
        ledger.Scheduled += count;
    }

    /// <summary>Lets the polish learn from its scored batch.</summary>
    public void ClosePolish()
    {
        if (!Polish!.Learn(_search.Incumbent.Score))
        {
            Current.Activity = _search.Settings.Restarts ? Activity.Restarting : Activity.Converged;
            Current.Room = 0;
        }
    }

    /// <summary>
    /// Amends the ledger's verdict: the polish has its turn before a stall, and may end the run itself.
    /// </summary>
    public StopReason Amend(StopReason verdict) => verdict switch
    {
        StopReason.MaxGenerations when IsWithinGeneration => StopReason.None,
        StopReason.Stalled when Activity == Activity.Polishing => StopReason.None,
        StopReason.None when Activity == Activity.Converged => StopReason.Converged,
        _ => verdict,
    };

    // The polish is left a quarter of whatever remains of a limit. Short rounds must be short beside the limit too.
    private long SwarmsPart(long limit, long spent)
    {
        if (limit == Budget.Unlimited)
        {
            return limit;
        }

        long left = Math.Max(1, limit - spent);
        long part = Polish is null ? left : left - 1 - (left - 1) / 4;
        return _isVaried && Length < ShortRoundsPerLimit ? Math.Min(part, limit / ShortRoundsPerLimit * Length) : part;
    }

    /// <summary>Checkpoints hold this struct byte for byte, so its fields must keep their order.</summary>
    [StructLayout(LayoutKind.Sequential)]
    private struct Round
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
    }
}
