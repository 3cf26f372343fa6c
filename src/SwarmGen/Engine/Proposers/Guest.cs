using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using SwarmGen.Engine.Evaluation;
using SwarmGen.Engine.Running;
using SwarmGen.Engine.Spaces;
using SwarmGen.Memory;

namespace SwarmGen.Engine.Proposers;

/// <summary>A declared algorithm on an errand for a schedule, with an allowance of its own.</summary>
internal sealed class Guest : Search, ISponsor
{
    private const int LookEvery = 4;

    // Values closer than this share differ by little more than rounding.
    private const double Resolution = 1e-14;

    // The least spread of values, as a share of the distance from the rival, with which it goes on.
    private const double LeastHope = 1e-3;

    private readonly Run _run;
    private readonly Cell<Errand> _errand;
    private readonly Leniency? _leniency;

    /// <param name="run">The run that it serves.</param>
    /// <param name="algorithm">The algorithm, which nobody else uses.</param>
    /// <param name="part">Its name in a checkpoint.</param>
    /// <param name="isLenient">Whether it ranks by a <see cref="Leniency"/>, in place of the user's tolerances.</param>
    public Guest(Run run, SwarmOptimizer algorithm, string part, bool isLenient)
    {
        Arena arena = run.Arena.Part(part);
        int room = isLenient ? run.Scoring.Constraints.Room : 0;
        (_run, Swarm) = (run, algorithm.Join(run, part, room));
        Swarm.Sponsor = this;
        _errand = arena.Cell<Errand>("errand");
        _leniency = room > 0 ? new Leniency(arena, run.Scoring.Constraints) : null;
        Swarm.Prepare();
    }

    public DeclaredSwarm Swarm { get; }

    public override Batch Batch => Swarm.Batch;

    public override bool HasConverged => Current.IsOver != 0;

    public override Score Best => Swarm.State.GlobalBestScore;

    public override ReadOnlySpan<double> BestPoint => Swarm.Population.Leaders.GlobalPosition;

    public Budget Allowance => Current.Allowance;

    public long SpentTicks => _run.Clock.ElapsedTicks - Current.FirstTick;

    private ref Errand Current => ref _errand.Value;

    /// <summary>Draws its first batch now, while the starting box may be in a <see cref="Focus"/>.</summary>
    /// <param name="seed">The seed of this errand.</param>
    /// <param name="start">For an algorithm that needs only a point to start from, that point; or else empty.</param>
    /// <param name="allowance">What it may spend.</param>
    /// <param name="rival">The best of the earlier searches. It gives up once it has closed in on less.</param>
    /// <param name="patience">The generations for which that must hold.</param>
    public void Begin(ulong seed, ReadOnlySpan<double> start, Budget allowance, Score rival, int patience)
    {
        long now = _run.Clock.ElapsedTicks;
        Current = new() { Allowance = allowance, FirstTick = now, Rival = rival, Patience = patience };
        _leniency?.Begin(seed);
        Swarm.Seed(seed);
        Swarm.Begin();
        Swarm.Place();
        if (!start.IsEmpty)
        {
            Swarm.Population.Positions.Write(0, start);
            Swarm.Propose(room: 1);
            Swarm.Batch.WithdrawPending();
            Swarm.Learn();
        }

        Current.Drawn = Swarm.Propose(Budget.Unlimited);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override int Propose(long room)
    {
        ref Errand errand = ref Current;
        if (errand.Drawn == 0)
        {
            return Swarm.Propose(room);
        }

        int count = (int)Math.Min(errand.Drawn, room);
        errand.Drawn = 0;
        Batch.Open(count);
        return count;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Learn()
    {
        ref Errand errand = ref Current;
        _leniency?.Reweigh(Batch);

        // Learning may drop particles or move them, so the spread is taken first.
        double spread = Swarm.Generation % LookEvery == 0 ? Spread() : double.NaN;
        Swarm.Learn();
        if (!double.IsNaN(spread))
        {
            errand.Idle = IsPointless(spread) ? errand.Idle + LookEvery : 0;
        }

        bool isOver = Swarm.HasConverged || errand.Idle >= errand.Patience
            || Swarm.Candidates >= errand.Allowance.Candidates
            || (errand.Allowance.IsTimed && SpentTicks >= errand.Allowance.Ticks);
        errand.IsOver = isOver ? 1 : 0;
    }

    // How far the batch's values lie apart.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Spread()
    {
        (double least, double most) = (double.PositiveInfinity, double.NegativeInfinity);
        foreach (double value in Batch.Values.Doubles[..Batch.Count])
        {
            (least, most) = (value < least ? value : least, value > most ? value : most);
        }

        return most > least ? most - least : 0;
    }

    // Whether it has closed in: as far as doubles go, on a point that its rival beats, or on the rival's own.
    private bool IsPointless(double spread)
    {
        (Score best, Score rival) = (Best, Current.Rival);
        if (!double.IsFinite(best.Value))
        {
            return Swarm.Generation > 25 * Current.Patience;
        }

        return spread <= Resolution * Math.Abs(best.Value)
            || (rival < best && best.Violation == 0
                && (spread < LeastHope * (best.Value - rival.Value)
                    || Likeness.IsSamePoint(BestPoint, _run.Incumbent.Coordinates, _run.Bounds)));
    }

    /// <summary>Checkpoints hold this struct byte for byte, so its fields must keep their order.</summary>
    [StructLayout(LayoutKind.Sequential)]
    private struct Errand
    {
        public Budget Allowance;
        public Score Rival;
        public long FirstTick;

        /// <summary>The points of a first batch that has not been handed out yet.</summary>
        public int Drawn;
        public int Patience;
        public int Idle;
        public int IsOver;
    }
}
