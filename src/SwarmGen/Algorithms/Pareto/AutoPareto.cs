using System.Runtime.CompilerServices;

namespace SwarmGen.Algorithms;

/// <summary>
/// What <see cref="Swarm"/> runs for several objectives, for those who need ask/tell, slices or checkpoints.
/// </summary>
/// <remarks>
/// Most points are bred from members of the front, by whichever of five operators has lately improved it. That is
/// quick, but a front alone settles in the first basin that it finds. So two particles in three are scouts, which
/// evolve apart from it and lend it their differences. They get fewer turns as the budget is spent.
/// </remarks>
[Swarm(Particles = 48)]
[Boundary(Repair.Clamp)]
public sealed partial class AutoPareto : ParetoOptimizer
{
    private const double CenterChance = 0.4;
    private const int LeastFrontForDonors = 8;

    // More than a range, since the pieces of a front often lie on opposite walls.
    private const double MutationReach = 1.5;

    // A point that only fills a gap gains this much, where one that pushes the front forward gains 1.
    private const double GainOfJoining = 0.3;

    private readonly OperatorOdds _odds = new();
    private readonly StateArray<Operator> _operators = new();
    private readonly StateArray<int> _scouts = new();
    private readonly StateArray<double> _scoutWeights = new();
    private readonly StateArray<double> _center = new();
    private readonly ParticleField _start = new();
    private readonly ParticleField _toward = new();
    private readonly ParticleField _away = new();
    private readonly ParticleField _settings = new();

    private enum Operator
    {
        /// <summary>One coordinate of a member takes a step of any size.</summary>
        Mutate,

        /// <summary>One coordinate of a member moves by the difference of two scouts.</summary>
        Hop,

        /// <summary>One coordinate of a member becomes a scout's.</summary>
        Graft,

        /// <summary>Most coordinates of a member move by the difference of two good points.</summary>
        Differ,

        /// <summary>Some coordinates of a member become nearly those of another good point.</summary>
        Cross,

        /// <summary>One coordinate of a scout moves by the difference of two scouts.</summary>
        ScoutHop,

        /// <summary>A scout tries near the mean of all, which sees past ripples in which variables interact.</summary>
        ScoutCenter,
    }

    private int Scouts => 2 * State.ParticleCount / 3;

    /// <inheritdoc/>
    protected override bool ReplacesBest(int particle) =>
        StandingOf(particle) >= Standing.Improved && (particle >= Scouts || _operators[particle] >= Operator.ScoutHop);

    [Sample]
    private static double Breed(double start, double toward, double away, double scale, double rate, double uniform) =>
        uniform < rate ? start + scale * (toward - away) : start;

    private static (int First, int Second) TwoOf(int count, ref RandomStream random)
    {
        (int first, int second) = (random.NextInt(count), random.NextInt(count - 1));
        return (first, second >= first ? second + 1 : second);
    }

    private static double DrawScale(ref RandomStream random) => 0.3 + 0.7 * random.NextUniform();

    private double Scale(int particle) => _settings[particle, 0];

    private double Rate(int particle) => _settings[particle, 1];

    partial void OnPrepare()
    {
        Limits.AtLeast(State.ParticleCount, 4, nameof(SwarmOptions.Particles));
        _odds.Allocate(State, (int)Operator.ScoutHop);
        State.Allocate(_operators, State.ParticleCount);
        State.AllocateScratch(_scouts, Scouts);
        State.AllocateScratch(_scoutWeights, Scouts);
        State.AllocateScratch(_center, Dimension);
        State.AllocateScratch(_start, Dimension);
        State.AllocateScratch(_toward, Dimension);
        State.AllocateScratch(_away, Dimension);
        State.AllocateScratch(_settings, 2);
    }

    partial void BeforeMove()
    {
        _odds.Begin();
        FindCenter();
        ref RandomStream random = ref State.RandomOf(0);
        double scoutingChance = 1 - State.Progress;
        for (int particle = 0; particle < State.ParticleCount; particle++)
        {
            double draw = random.NextUniform();
            Operator choice = particle < Scouts && random.NextUniform() < scoutingChance
                ? draw < CenterChance ? Operator.ScoutCenter : Operator.ScoutHop
                : (Operator)_odds.Choose(draw);
            Plan(particle, _operators[particle] = choice, ref random);
        }
    }

    partial void AfterUpdate()
    {
        for (int particle = 0; State.Generation > 0 && particle < State.ParticleCount; particle++)
        {
            if (_operators[particle] < Operator.ScoutHop)
            {
                _odds.Record((int)_operators[particle], StandingOf(particle) switch
                {
                    Standing.Advanced => 1,
                    Standing.Joined => GainOfJoining,
                    Standing.Improved when Front.Count == 0 => 1,
                    _ => 0,
                });
            }
        }
    }

    private void FindCenter()
    {
        for (int scout = 0; scout < Scouts; scout++)
        {
            (_scouts[scout], _scoutWeights[scout]) = (scout, 1.0 / Scouts);
        }

        State.PersonalBests.WeightedSum(_scouts.Span, _scoutWeights.Span, _center.Span);
    }

    // Writes what Breed makes the particle's next position from.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Plan(int particle, Operator choice, ref RandomStream random)
    {
        ParticleField bests = State.PersonalBests;
        ReadOnlySpan<double> start = choice < Operator.ScoutHop ? DrawMember(ref random) : _center.Span;
        if (choice == Operator.ScoutHop)
        {
            _start.Write(particle, bests, particle);
        }
        else
        {
            _start.Write(particle, start);
        }

        (double scale, double rate) = (0, 0);
        switch (choice)
        {
            case Operator.Differ:
                DrawGoodPoints(particle, both: true, ref random);
                (scale, rate) = (DrawScale(ref random), 0.7 + 1.0 / Dimension);
                break;
            case Operator.Cross:
                DrawGoodPoints(particle, both: false, ref random);
                _away.Write(particle, start);
                (scale, rate) = (0.75 + 0.5 * random.NextUniform(), 0.35 + 1.0 / Dimension);
                break;
            case Operator.ScoutCenter:
                (int first, int second) = TwoOf(Scouts, ref random);
                _toward.Write(particle, bests, first);
                _away.Write(particle, bests, second);
                (scale, rate) = (0.25 * DrawScale(ref random), 1);
                break;
            default:
                int variable = random.NextInt(Dimension);
                ref double x = ref _start[particle, variable];
                x = Vary(x, variable, choice, ref random);
                break;
        }

        (_settings[particle, 0], _settings[particle, 1]) = (scale, rate);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Vary(double x, int variable, Operator choice, ref RandomStream random)
    {
        if (choice == Operator.Mutate)
        {
            double draw = 2 * random.NextUniform() - 1;
            double share = MutationReach * draw * draw * draw * Math.Abs(draw);
            return x + share * (State.Upper[variable] - State.Lower[variable]);
        }

        // Two scouts in different basins are a whole number of basins apart, so the whole difference is worth a try.
        (int first, int second) = TwoOf(Scouts, ref random);
        (double toward, double away) = (State.PersonalBests[first, variable], State.PersonalBests[second, variable]);
        return choice == Operator.Graft
            ? toward
            : x + (random.NextInt(2) == 0 ? 1 : DrawScale(ref random)) * (toward - away);
    }

    // The worthier of two. Until some point is feasible, the least infeasible stands in for the front.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ReadOnlySpan<double> DrawMember(ref RandomStream random)
    {
        Archive front = Front;
        if (front.Count == 0)
        {
            return State.SubSwarmBest(0);
        }

        (int first, int second) = (random.NextInt(front.Count), random.NextInt(front.Count));
        return front[front.ScoreOf(second).Value < front.ScoreOf(first).Value ? second : first];
    }

    // Members of the front, or the bests of the particles that are no scouts, which are its latest successes.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void DrawGoodPoints(int particle, bool both, ref RandomStream random)
    {
        bool fromFront = Front.Count >= LeastFrontForDonors && random.NextInt(2) == 0;
        (int first, int second) = TwoOf(fromFront ? Front.Count : State.ParticleCount - Scouts, ref random);
        Copy(_toward, first);
        if (both)
        {
            Copy(_away, second);
        }

        void Copy(ParticleField target, int point)
        {
            if (fromFront)
            {
                target.Write(particle, Front[point]);
            }
            else
            {
                target.Write(particle, State.PersonalBests, Scouts + point);
            }
        }
    }
}
