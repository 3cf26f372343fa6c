using System.Runtime.CompilerServices;

namespace SwarmGen.Algorithms;

/// <summary>
/// CLA-BBPSO: a ring of small bare-bones swarms, in which each particle learns a covariance matrix, and has a
/// learning automaton to choose among four ways of drawing its next position.
/// </summary>
/// <remarks>
/// R. Vafashoar, M. R. Meybodi, "Multi swarm bare bones particle swarm optimization with distribution adaption",
/// Applied Soft Computing 47 (2016). Equation numbers are the paper's. It needs three sub-swarms or more.
/// </remarks>
[Swarm(SubSwarms = 10, Particles = 4)]
[Boundary(Repair.RedrawNearBest)]
public sealed partial class ClaBbpso
{
    private readonly CellRing _ring = new();
    private readonly CoordinateSets _sets = new();
    private readonly LearningAutomata _automata = new();

    /// <summary>a, how far an automaton moves toward an operator that did well: from 0 to 1.</summary>
    public double Reward { get; init; } = 0.2;

    /// <summary>b, how far an automaton moves away from an operator that did not: from 0 to 1.</summary>
    public double Penalty { get; init; } = 0.02;

    /// <summary>β, the share of a covariance matrix that each cycle replaces: from 0 to 1.</summary>
    public double CovarianceRate { get; init; } = 0.4;

    /// <summary>σ0, the first deviation, as a share of each variable's range: above 0, and at most 1.</summary>
    public double InitialDeviation { get; init; } = 0.1;

    /// <summary>
    /// The most variables for which a particle keeps its whole covariance matrix, from 0 to 2,000. With more it
    /// keeps the last 16 updates, so that time and memory grow with the dimension and not with its square.
    /// </summary>
    public int FullCovarianceLimit { get; init; } = 100;

    /// <summary>Whether the automata never learn, so all operators stay as likely: the paper's ablation.</summary>
    public bool PureChance { get; init; }

    /// <summary>How likely an operator is to be chosen now, averaged over the particles' automata.</summary>
    /// <param name="kind">The operator.</param>
    /// <returns>The share. The four add up to 1, and are equal until a run has learnt something.</returns>
    /// <exception cref="ArgumentOutOfRangeException">There is no such operator.</exception>
    public double OperatorShare(ClaBbpsoOperator kind)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)kind, (uint)LearningAutomata.Actions, nameof(kind));
        return _automata.Share(kind);
    }

    partial void OnPrepare()
    {
        Limits.AtLeast(State.SubSwarms, 3, nameof(SwarmOptions.SubSwarms));
        Limits.Between(Reward, 0, 1, nameof(Reward));
        Limits.Between(Penalty, 0, 1, nameof(Penalty));
        Limits.Between(CovarianceRate, 0, 1, nameof(CovarianceRate));
        Limits.AboveZero(InitialDeviation, 1, nameof(InitialDeviation));
        Limits.Between(FullCovarianceLimit, 0, 2000, nameof(FullCovarianceLimit));

        AllocateCovariance();
        State.Allocate(_guide, Dimension);
        _ring.Allocate(State);
        _sets.Allocate(State);
        _automata.Allocate(State);
    }

    partial void OnStart()
    {
        StartCovariance();
        _sets.Start(State);
        _automata.Start();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    partial void BeforeMove()
    {
        _ring.ChooseGuides(State);
        DrawSteps();
        AimWholeMoves();
    }

    partial void AfterMove() => ResampleSets();

    // A cycle is as many generations as it takes to visit every set of coordinates.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    partial void AfterUpdate()
    {
        _ring.FindLeaders(State);
        (long cycles, long step) = Math.DivRem(State.Generation, CoordinateSets.Count(Dimension));
        if (step != 0)
        {
            return;
        }

        if (cycles > 0)
        {
            AdaptCovariance(cycles);
            if (!PureChance)
            {
                _automata.Learn(State, Reward, Penalty);
            }
        }

        RememberBests(..);
        _automata.Choose(State);
        _sets.Shuffle(State);
    }
}
