using System.Runtime.InteropServices;

namespace SwarmGen;

/// <summary>Refines a swarm's best by one descent after another, for as long as they gain.</summary>
/// <remarks>
/// With few variables two local searches take turns, since each gets stuck where the other does not: the simplex is
/// the quicker along a curved valley, and the evolution strategy the surer beside constraints and among ripples. Trials
/// go out through a batch, in pieces of any size, and all state is saved. So the polish can stop after any point.
/// </remarks>
internal sealed class Polish
{
    private const int MostPerBatch = 16;
    private const int MostForSimplex = 15;

    // The least spread of values, as a share of the distance from the record, with which a descent goes on.
    private const double LeastHope = 1e-3;

    // A descent that has closed in to this share of the record without beating it has found the same point again.
    private const double SamePoint = 1e-6;

    // Scores closer than this share differ by little more than rounding.
    private const double Resolution = 1e-14;

    // A descent that gains less than this share is not worth another.
    private const double WorthRepeating = 1e-9;

    private readonly Population _population;
    private readonly StateArray<Descent> _descent;
    private readonly StateArray<double> _best;
    private readonly Frame _frame;
    private readonly ILocalSearch[] _searches;
    private readonly StateArray<Score> _scores;
    private readonly StateArray<double> _point;
    private readonly StateArray<double> _row;

    public Polish(Arena arena, Population population)
    {
        int dimension = population.Dimension;
        var shape = new TileShape(Math.Min(MostPerBatch, population.Count), population.Shape.Lanes);
        _population = population;
        _descent = arena.Save("descent", arena.Array<Descent>(1));
        _best = arena.Save("best", arena.Array<double>(dimension));
        _frame = new Frame(arena, population.Bounds);
        Batch = new Batch(arena.Part("batch"), shape, arena.Save("trials", arena.Field(shape, dimension)), population.Bounds);
        _searches = dimension <= MostForSimplex
            ? [new Simplex(arena.Part("simplex"), dimension), new EvolutionStrategy(arena.Part("strategy"), dimension, shape.Lanes)]
            : [new EvolutionStrategy(arena.Part("strategy"), dimension, shape.Lanes)];
        _scores = arena.Save("scores", arena.Array<Score>(_searches.Max(static search => search.MostTrials)));
        _point = arena.Array<double>(dimension);
        _row = arena.Array<double>(dimension);
    }

    public Batch Batch { get; }

    private ref Descent Current => ref _descent[0];

    private ILocalSearch Search => _searches[Current.Search];

    /// <summary>Starts from the swarm's best, unless it has none or no variable is free to move.</summary>
    public bool TryBegin(bool simplexFirst)
    {
        Leaders leaders = _population.Leaders;
        leaders.GlobalPosition.CopyTo(_best.Span);
        _frame.Surround(_best.Span, _population, _row.Span);
        Score best = leaders.Score(leaders.Global);
        return best < Score.None && TryDescend(best, turn: simplexFirst ? 0 : 1, toBeat: Score.None);
    }

    /// <summary>Opens the batch with the next trials, and returns how many there are.</summary>
    public int Propose(int most)
    {
        ref Descent descent = ref Current;
        descent.Proposed = Math.Min(Math.Min(most, Batch.Shape.Particles), descent.Trials - descent.Scored);
        for (int point = 0; point < descent.Proposed; point++)
        {
            Search.WriteTrial((int)descent.Scored + point, _point.Span);
            _frame.ToBox(_point.Span, _row.Span);
            Batch.Coordinates.Write(point, _row.Span);
        }

        Batch.Open((int)descent.Proposed);
        return (int)descent.Proposed;
    }

    /// <summary>Takes in the scored batch, and returns whether the polish goes on.</summary>
    /// <param name="record">The best score of the whole run.</param>
    public bool Learn(Score record)
    {
        ref Descent descent = ref Current;
        for (int point = 0; point < descent.Proposed; point++)
        {
            Score score = _scores[(int)descent.Scored++] = Batch.Score(point);
            descent.Spent++;
            if (Gain.Exceeds(Resolution, descent.Mark, score))
            {
                (descent.Mark, descent.MarkedAt) = (score, descent.Spent);
            }

            if (score < descent.Best)
            {
                descent.Best = score;
                Batch.Coordinates.Read(point, _best.Span);
            }
        }

        if (descent.Scored < descent.Trials)
        {
            return true;
        }

        (descent.Trials, descent.Scored) = (Search.Learn(_scores.Span[..(int)descent.Trials]), 0);
        (Score best, Score worst) = Search.Spread;
        if (IsHopeless(record, descent.Best, best, worst))
        {
            return false;
        }

        bool isTurnOver = _searches.Length > 1 && descent.Spent >= Search.Turn;
        if (!isTurnOver && descent.Spent - descent.MarkedAt < Search.Patience && Gain.Exceeds(Resolution, worst, best))
        {
            return true;
        }

        _frame.Recenter(_best.Span);
        return Gain.Exceeds(WorthRepeating, descent.ToBeat, descent.Best)
            && TryDescend(descent.Best, descent.Search + 1, descent.Best);
    }

    // The search has closed in on a point that will not beat an earlier round's, so its last digits are of no use.
    private static bool IsHopeless(Score record, Score own, Score best, Score worst) =>
        record < own
        && worst.Violation == record.Violation
        && worst.Value - best.Value < LeastHope * (own.Value - record.Value) + SamePoint * Math.Abs(record.Value);

    private bool TryDescend(Score best, long turn, Score toBeat)
    {
        int free = _frame.WriteStart(_point.Span);
        Current = new() { Search = turn % _searches.Length, ToBeat = toBeat, Best = best, Mark = Score.None };
        Current.Trials = free == 0 ? 0 : Search.Begin(_point.Span[..free], _population.SubSwarmStreams[0].NextBits());
        return free > 0;
    }

    /// <summary>Checkpoints hold this struct byte for byte, so its fields must keep their order.</summary>
    [StructLayout(LayoutKind.Sequential)]
    private struct Descent
    {
        public long Search;

        /// <summary>What the descent must beat to earn another. The first of a polish has nothing to beat.</summary>
        public Score ToBeat;
        public Score Best;

        /// <summary>
        /// The descent's own best when it last gained, the trials spent by then, and those spent in all.
        /// </summary>
        public Score Mark;
        public long MarkedAt;
        public long Spent;

        /// <summary>The trials that the search has asked for, those that have scores, and those in the batch.</summary>
        public long Trials;
        public long Scored;
        public long Proposed;
    }
}
