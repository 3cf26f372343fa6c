using System.Runtime.CompilerServices;

namespace SwarmGen.Algorithms;

/// <summary>
/// DCPSO-ABS: pairs of twins that share a best. One twin follows an exemplar alone, the other the global best too,
/// and counters of success decide which of them moves.
/// </summary>
/// <remarks>
/// Z. Zhang, "A Dual-Channel Particle Swarm Optimization Algorithm Based on Adaptive Balance Search" (preprint): the
/// moves are Eq. 3 and 4, and the hooks Algorithm 1. A particle here is a pair, of which there must be 3 or more; its
/// position and velocity are those of the twin whose turn it is. The paper calls its coefficients linear and
/// time-varying; the defaults are HCLPSO's, which has the same two moves.
/// </remarks>
[Swarm(Particles = 20, StartVelocity = nameof(VelocityLimit))]
[Inertia(nameof(Inertia), To = nameof(FinalInertia))]
[Attract(nameof(Exemplar), nameof(ExemplarPull))]
[Attract(Guide.GlobalBest, nameof(Social), To = nameof(FinalSocial), When = nameof(InGlobalChannel))]
[VelocityLimit(nameof(VelocityLimit))]
public sealed partial class DcpsoAbs
{
    private readonly ComprehensiveLearning _learning = new();
    private readonly StateArray<SearchBalance> _balances = new();
    private readonly StateArray<bool> _inGlobalChannel = new();
    private readonly StateArray<double> _exemplarPulls = new();
    private readonly StateArray<Score> _globalBestBefore = new();
    private readonly ParticleField _idlePosition = new();
    private readonly ParticleField _idleVelocity = new();
    private readonly ParticleField _changesTwin = new();

    /// <summary>M, the refreshing gap: an exemplar is rebuilt once more searches than this have failed.</summary>
    public int RefreshingGap { get; init; } = 6;

    /// <summary>w at the start of the run.</summary>
    public double Inertia { get; init; } = 0.99;

    /// <summary>w at the end of the run.</summary>
    public double FinalInertia { get; init; } = 0.2;

    /// <summary>c, the non-G twin's pull toward the exemplar, at the start of the run.</summary>
    public double Learning { get; init; } = 3;

    /// <summary>c at the end of the run.</summary>
    public double FinalLearning { get; init; } = 1.5;

    /// <summary>c1, the G twin's pull toward the exemplar, at the start of the run.</summary>
    public double Cognitive { get; init; } = 2.5;

    /// <summary>c1 at the end of the run.</summary>
    public double FinalCognitive { get; init; } = 0.5;

    /// <summary>c2, the G twin's pull toward the global best, at the start of the run.</summary>
    public double Social { get; init; } = 0.5;

    /// <summary>c2 at the end of the run.</summary>
    public double FinalSocial { get; init; } = 2.5;

    /// <summary>Vmax, as a share of each variable's range. First velocities are uniform within it.</summary>
    public double VelocityLimit { get; init; } = 0.2;

    /// <summary>The channels in use. Each one alone is an ablation from the paper.</summary>
    public DcpsoChannels Channels { get; init; }

    /// <summary>Whether twins follow an exemplar Q. If not, they follow the pair's best: the P-only ablation.</summary>
    public bool UseExemplars { get; init; } = true;

    private ParticleField Exemplar => UseExemplars ? _learning.Exemplars : State.PersonalBests;

    // M1 of Eq. 6.
    private int NonGlobalTurns => Channels switch
    {
        DcpsoChannels.NonGlobalOnly => RefreshingGap,
        DcpsoChannels.GlobalOnly => -1,
        _ => (int)Math.Ceiling(RefreshingGap * (1 - State.Progress)),
    };

    internal bool InGlobalChannel(int pair) => _inGlobalChannel[pair];

    // c in Eq. 3, and c1 in Eq. 4. A twin is in one channel, so one term and one draw serve both.
    private double ExemplarPull(int pair) => _exemplarPulls[InGlobalChannel(pair) ? 1 : 0];

    [Kernel]
    private static void SwapTwins(
        double changesTwin, Span<double> position, Span<double> velocity,
        Span<double> idlePosition, Span<double> idleVelocity)
    {
        if (changesTwin != 0)
        {
            for (int d = 0; d < position.Length; d++)
            {
                (position[d], idlePosition[d]) = (idlePosition[d], position[d]);
                (velocity[d], idleVelocity[d]) = (idleVelocity[d], velocity[d]);
            }
        }
    }

    partial void OnPrepare()
    {
        Limits.Finite(Learning, nameof(Learning));
        Limits.Finite(FinalLearning, nameof(FinalLearning));
        Limits.Finite(Cognitive, nameof(Cognitive));
        Limits.Finite(FinalCognitive, nameof(FinalCognitive));
        Limits.AtLeast(RefreshingGap, 1, nameof(RefreshingGap));
        Limits.Require(
            Enum.IsDefined(Channels), (int)Channels, nameof(Channels), $"a member of {nameof(DcpsoChannels)}");

        _learning.Allocate(State);
        State.Allocate(_balances, State.ParticleCount);
        State.Allocate(_inGlobalChannel, State.ParticleCount);
        State.Allocate(_exemplarPulls, 2);
        State.Allocate(_globalBestBefore, 1);
        State.Allocate(_idlePosition, Dimension);
        State.Allocate(_idleVelocity, Dimension);
        State.Allocate(_changesTwin, 1);
    }

    partial void OnStart()
    {
        for (int pair = 0; pair < State.ParticleCount; pair++)
        {
            _idlePosition.Write(pair, State.Positions, pair);
            _idleVelocity.Write(pair, State.Velocities, pair);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    partial void BeforeMove()
    {
        int turns = NonGlobalTurns;
        Span<SearchBalance> balances = _balances.Span;
        for (int pair = 0; pair < balances.Length; pair++)
        {
            if (balances[pair].IsSpent(turns, RefreshingGap))
            {
                balances[pair] = default;
                _learning.Rebuild(State, pair);
            }

            bool isGlobalTurn = balances[pair].IsGlobalTurn(turns);
            _changesTwin[pair, 0] = isGlobalTurn == _inGlobalChannel[pair] ? 0 : 1;
            _inGlobalChannel[pair] = isGlobalTurn;
        }

        SwapTwins(..);
        _exemplarPulls[0] = State.Linear(Learning, FinalLearning);
        _exemplarPulls[1] = State.Linear(Cognitive, FinalCognitive);
        _globalBestBefore[0] = State.GlobalBestScore;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    partial void AfterUpdate()
    {
        if (State.Generation == 0)
        {
            _learning.Start(State);
            return;
        }

        int turns = NonGlobalTurns;
        Span<SearchBalance> balances = _balances.Span;
        for (int pair = 0; pair < balances.Length; pair++)
        {
            bool improved = State.Improved(pair);
            bool beatGlobalBest = improved && State.PersonalBestScore(pair) < _globalBestBefore[0];
            balances[pair] = balances[pair].After(turns, improved, beatGlobalBest);
        }
    }
}
