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
[Boundary(Repair.RedrawNearBest)] // Eq. 9
public sealed partial class ClaBbpso
{
    private readonly CellRing _ring = new();
    private readonly CoordinateSets _sets = new();
    private readonly LearningAutomata _automata = new();
    private readonly LearntCovariance _covariance = new();
    private readonly OperatorInputs _inputs = new();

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

    private ParticleField InSet => _inputs.InSet;

    private ParticleField Guide => _inputs.Guides;

    private ParticleField Deviate => _inputs.Deviates;

    private ParticleField LearntStep => _covariance.Steps;

    private ParticleField NearbyStep => _inputs.NearbySteps;

    /// <summary>How likely an operator is to be chosen now, averaged over the particles' automata.</summary>
    /// <param name="kind">The operator.</param>
    /// <returns>The share. The four add up to 1, and are equal until a run has learnt something.</returns>
    /// <exception cref="ArgumentOutOfRangeException">There is no such operator.</exception>
    public double OperatorShare(ClaBbpsoOperator kind)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)kind, (uint)LearningAutomata.Actions, nameof(kind));
        return _automata.Share(kind);
    }

    // Operator A (eq. 7): N((p + q) / 2, |p - q|) for the coordinates of the set.
    [Sample(When = nameof(UsesA))]
    internal static double Gaussian(double personalBest, double guide, double deviate, double inSet) =>
        If(inSet, Midpoint(personalBest, guide) + Math.Abs(personalBest - guide) * deviate, personalBest);

    // Operator B (eq. 8): N((p + q) / 2, Σ) for all coordinates.
    [Sample(When = nameof(UsesB))]
    private static double Covariance(double personalBest, double guide, double learntStep) =>
        Midpoint(personalBest, guide) + learntStep;

    // Operator C (eq. 10): the same for the set. Part of a draw from N(0, Σ) is a draw with that part of Σ.
    [Sample(When = nameof(UsesC))]
    private static double PartialCovariance(double personalBest, double guide, double learntStep, double inSet) =>
        If(inSet, Covariance(personalBest, guide, learntStep), personalBest);

    // Operator D (eq. 11): the mean and covariance of the bests nearby, for the set.
    [Sample]
    private static double SampleCovariance(double personalBest, double nearbyStep, double inSet) =>
        If(inSet, personalBest + nearbyStep, personalBest);

    // With both values worked out, the lanes need no branch, which the random sets would make unpredictable.
    private static double If(double inSet, double drawn, double best) => inSet > 0 ? drawn : best;

    // Unlike (p + q) / 2, this cannot overflow.
    private static double Midpoint(double best, double guide) => best + 0.5 * (guide - best);

    private bool UsesA(int particle) => _automata.Chosen[particle] == ClaBbpsoOperator.Gaussian;

    private bool UsesB(int particle) => _automata.Chosen[particle] == ClaBbpsoOperator.Covariance;

    private bool UsesC(int particle) => _automata.Chosen[particle] == ClaBbpsoOperator.PartialCovariance;

    partial void OnPrepare()
    {
        Limits.AtLeast(State.SubSwarms, 3, nameof(SwarmOptions.SubSwarms));
        Limits.Between(Reward, 0, 1, nameof(Reward));
        Limits.Between(Penalty, 0, 1, nameof(Penalty));
        Limits.Between(CovarianceRate, 0, 1, nameof(CovarianceRate));
        Limits.AboveZero(InitialDeviation, 1, nameof(InitialDeviation));
        Limits.Between(FullCovarianceLimit, 0, 2000, nameof(FullCovarianceLimit));

        // Operator D takes a normal for each of its points.
        _covariance.Allocate(State, isFull: Dimension <= FullCovarianceLimit, CellRing.MostInformants(State));
        _inputs.Allocate(State);
        _ring.Allocate(State);
        _sets.Allocate(State);
        _automata.Allocate(State);
    }

    partial void OnStart()
    {
        _covariance.Start(State, InitialDeviation);
        _sets.Start(State);
        _automata.Start();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    partial void BeforeMove()
    {
        _ring.ChooseGuides(State);
        _covariance.Draw(State);
        _inputs.Fill(State, _ring, _sets, _automata, _covariance.Normals);
    }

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
            _covariance.Adapt(State, _ring, CovarianceRate, cycles);
            if (!PureChance)
            {
                _automata.Learn(State, Reward, Penalty);
            }
        }

        _covariance.BeginCycle(State);
        _automata.Choose(State);
        _sets.Shuffle(State);
    }
}
