using System.Runtime.CompilerServices;

namespace SwarmGen.Algorithms;

/// <summary>
/// What <see cref="McpsoCom"/> and <see cref="McpsoCol"/> share: slaves that search alone, and a master, sub-swarm 0,
/// that is also drawn to the best of the slaves.
/// </summary>
public abstract class McpsoBase : SwarmOptimizer
{
    private readonly StateArray<Weights> _weights = new();
    private readonly InertiaRule[] _slaves = [InertiaRule.Falling, InertiaRule.Constricted, InertiaRule.Random];

    private protected McpsoBase(SearchSpace space, SwarmOptions? options)
        : base(space, options)
    {
    }

    /// <summary>The master's w, c1 and c2.</summary>
    public InertiaRule Master { get; init; } = InertiaRule.Falling with { Cognitive = 2.05, Social = 2.05 };

    /// <summary>c3, the master's pull toward the best of the slaves.</summary>
    public double Cooperative { get; init; } = 2;

    /// <summary>
    /// The kinds of slave, dealt in turn to sub-swarms 1, 2 and so on: SPSO, CPSO and RPSO by default.
    /// <see cref="SwarmOptions.SubSwarms"/> sets how many slaves there are.
    /// </summary>
    public IReadOnlyList<InertiaRule> Slaves
    {
        get => _slaves.AsReadOnly();
        init => _slaves = [.. value ?? throw new ArgumentNullException(nameof(Slaves))];
    }

    /// <summary>Vmax of every swarm, as a share of each variable's range.</summary>
    public double VelocityLimit { get; init; } = 0.25;

    private protected double InertiaOf(int particle) => _weights[particle].Inertia;

    private protected double CognitiveOf(int particle) => _weights[particle].Cognitive;

    private protected double SocialOf(int particle) => _weights[particle].Social;

    private protected double CooperativeOf(int particle) => _weights[particle].Cooperative;

    private protected void PrepareSwarms()
    {
        // A slave of one particle is its own best, and would never move.
        Limits.AtLeast(State.SubSwarmSize, 2, nameof(SwarmOptions.Particles));
        Master.Check(nameof(Master));
        Limits.Finite(Cooperative, nameof(Cooperative));
        Limits.AtLeast(_slaves.Length, 1, $"{nameof(Slaves)}.{nameof(Slaves.Count)}");
        for (int kind = 0; kind < _slaves.Length; kind++)
        {
            _slaves[kind].Check($"{nameof(Slaves)}[{kind}]");
        }

        State.Allocate(_weights, State.ParticleCount);
    }

    /// <summary>Sets this generation's coefficients, given how far the master heeds its best and the slaves'.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private protected void WeighSwarms(double ownBest, double slavesBest)
    {
        Weigh(0, Master with { Social = ownBest * Master.Social }, slavesBest * Cooperative);
        for (int slave = 1; slave < State.SubSwarms; slave++)
        {
            Weigh(slave, _slaves[(slave - 1) % _slaves.Length], cooperative: 0);
        }
    }

    private void Weigh(int subSwarm, InertiaRule rule, double cooperative) =>
        _weights.Span[State.ParticlesOf(subSwarm)]
            .Fill(new(rule.DrawInertia(State, subSwarm), rule.Cognitive, rule.Social, cooperative));

    private readonly record struct Weights(double Inertia, double Cognitive, double Social, double Cooperative);
}
