using System.Runtime.CompilerServices;

namespace SwarmGen.Algorithms;

/// <summary>
/// Active CMA-ES: draws each generation from a normal distribution, which moves, scales and turns toward the better
/// points and away from the worse, until it lies along the valley.
/// </summary>
/// <remarks>
/// N. Hansen, "The CMA Evolution Strategy: A Tutorial" (2016). <see cref="SwarmOptions.Particles"/> is the first λ,
/// at least 2. The first descent begins at the first particle's starting position.
/// </remarks>
[Swarm(Size = nameof(SizeFor))]
[Boundary(Repair.Clamp)]
public sealed partial class CmaEs
{
    // Restarts may double λ seven times, while the population stays within this many coordinates.
    private const int MostGrowth = 128;
    private const int MostCoordinates = 1 << 17;

    private readonly Distribution _distribution = new();
    private readonly BentBox _box = new();
    private readonly StateArray<DescentWatch> _watch = new();
    private readonly StateArray<RestartSchedule> _schedule = new();

    /// <summary>σ0, the first deviation, as a share of each starting range: above 0, and at most 1.</summary>
    public double InitialStep { get; init; } = 0.25;

    /// <summary>What follows a descent.</summary>
    public CmaEsRestart Restart { get; init; } = CmaEsRestart.Ipop;

    /// <summary>
    /// The most variables for which the whole covariance matrix is learnt, from 0 to 5,000. With more, only its
    /// diagonal is, so that time and memory grow with the dimension and not with its square.
    /// </summary>
    public int FullCovarianceLimit { get; init; } = 100;

    /// <summary>Takes the place of <see cref="InitialStep"/> and the first λ, in runs that start from now on.</summary>
    internal (double Step, int Particles)? Opening { get; set; }

    private StateArray<double> Mean => _distribution.Mean;

    private StateArray<double> Scale => _distribution.Scale;

    private ParticleField Steps => _distribution.Steps;

    private StateArray<double> Low => _box.Low;

    private StateArray<double> High => _box.High;

    private StateArray<double> Bend => _box.Bend;

    private StateArray<double> Origin => _box.Origin;

    // x = m + σ y, brought into the box.
    [Sample]
    private static double Next(
        double mean,
        double scale,
        double steps,
        double low,
        double high,
        double bend,
        double origin,
        double lower,
        double upper) => BentBox.Enter(mean + scale * steps, low, high, bend, origin, lower, upper);

    private static SwarmSize SizeFor(SearchSpace space, SwarmOptions options)
    {
        int discrete = 0;
        for (int variable = 0; variable < space.Dimension; variable++)
        {
            discrete += space.IsDiscrete(variable) && space.Lower[variable] < space.Upper[variable] ? 1 : 0;
        }

        int first = options.Particles ?? (int)(discrete == 0
            ? 4 + 3 * SwarmMath.Log(space.Dimension)
            : 6 + 3 * SwarmMath.Log((double)space.Dimension * discrete));
        return new(first, (int)Math.Min((long)first * MostGrowth, MostCoordinates / space.Dimension));
    }

    partial void OnPrepare()
    {
        Limits.AtLeast(State.ParticleCount, 2, nameof(SwarmOptions.Particles));
        Limits.AboveZero(InitialStep, 1, nameof(InitialStep));
        Limits.Between(FullCovarianceLimit, 0, 5000, nameof(FullCovarianceLimit));
        Limits.Require(Enum.IsDefined(Restart), (int)Restart, nameof(Restart), $"a member of {nameof(CmaEsRestart)}");

        _box.Allocate(State);
        _distribution.Allocate(State, separable: Dimension > FullCovarianceLimit);
        State.Allocate(_watch, 1);
        State.Allocate(_schedule, 1);
    }

    partial void OnStart()
    {
        (double step, int particles) = Opening ?? (InitialStep, State.ParticleCount);
        _schedule[0] = new(step, Math.Clamp(particles, 2, State.Capacity));
        _box.Measure(State);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    partial void BeforeMove()
    {
        if (!_watch[0].IsDescending)
        {
            BeginDescent();
        }

        _distribution.Draw(State);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    partial void AfterUpdate()
    {
        SwarmState state = State;
        ref DescentWatch watch = ref _watch[0];
        if (!watch.IsDescending)
        {
            return;
        }

        ReadOnlySpan<int> ranking = state.Ranking;
        bool canMove = _distribution.Learn(state, ranking, _box);
        watch.Note(state.ScoreOf(ranking[0]), state.ScoreOf(ranking[ranking.Length / 2]), state.GlobalBestScore);
        if (!canMove || watch.HasStalled || _schedule[0].IsSpent(watch.Generations))
        {
            EndDescent();
        }
    }

    private void BeginDescent()
    {
        ref RestartSchedule schedule = ref _schedule[0];
        State.Resize(schedule.Particles);
        Span<double> mean = Mean.Span;
        for (int d = 0; d < mean.Length; d++)
        {
            (double lower, double upper) = (State.StartLower[d], State.StartUpper[d]);
            double start = State.Generation == 1
                ? State.Positions[0, d]
                : lower + State.RandomOf(0).NextUniform() * (upper - lower);
            mean[d] = _box.Leave(State, d, start);
        }

        _distribution.Begin(State, schedule.Step, _box);
        _watch[0] = new(Dimension, schedule.Particles);
    }

    private void EndDescent()
    {
        _schedule[0].Advance(Restart, _watch[0].Generations, State.Capacity, ref State.RandomOf(0));
        _watch[0] = default;
        if (Restart == CmaEsRestart.None)
        {
            State.Converge();
        }
    }
}
