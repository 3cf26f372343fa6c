namespace SwarmGen.Algorithms;

/// <summary>Global-best PSO with an inertia weight, which by default falls linearly, and a velocity limit.</summary>
/// <remarks>
/// The three named <see cref="InertiaRule"/>s make it SPSO, CPSO and RPSO, the baselines of B. Niu, Y. Zhu, X. He,
/// H. Wu, "MCPSO: A multi-swarm cooperative particle swarm optimizer", Applied Mathematics and Computation 185 (2007)
/// 1050-1062, Eq. 3-7.
/// </remarks>
[Swarm(Particles = 80)]
[Inertia(nameof(InertiaNow))]
[Attract(Guide.PersonalBest, nameof(Cognitive))]
[Attract(Guide.GlobalBest, nameof(Social))]
[VelocityLimit(nameof(VelocityLimit))]
public sealed partial class InertiaPso
{
    private readonly StateArray<double> _inertia = new();

    /// <summary>w, c1 and c2.</summary>
    public InertiaRule Rule { get; init; } = InertiaRule.Falling;

    /// <summary>Vmax, as a share of each variable's range.</summary>
    public double VelocityLimit { get; init; } = 0.25;

    private double InertiaNow => _inertia[0];

    private double Cognitive => Rule.Cognitive;

    private double Social => Rule.Social;

    partial void OnPrepare()
    {
        Rule.Check(nameof(Rule));
        State.Allocate(_inertia, 1);
    }

    partial void BeforeMove() => _inertia[0] = Rule.DrawInertia(State, subSwarm: 0);
}
