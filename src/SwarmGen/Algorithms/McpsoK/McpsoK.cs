namespace SwarmGen.Algorithms;

/// <summary>
/// MCPSO-K: sub-swarms whose particles attract each other by rank, that restart at intervals from Latin hypercubes,
/// and that borrow the value of a remembered point nearby in place of an evaluation.
/// </summary>
/// <remarks>
/// J. Yang, H. Zhu, Y. Wang, "An Orthogonal Multi-Swarm Cooperative PSO Algorithm with a Particle Trajectory
/// Knowledge Base", Symmetry 9 (2017) 15. Equation numbers are the paper's. This is an interpretation: the paper gives
/// no value for any parameter and leaves several steps open. A borrowed value uses up the budget as an evaluation does.
/// </remarks>
[Swarm(SubSwarms = 4, Particles = 24)]
[Inertia(nameof(Inertia))]
[Attract(Guide.PersonalBest, nameof(Cognitive))]
[Attract(Guide.SwarmBest, nameof(Social))]
[VelocityLimit(nameof(VelocityLimit))]
[Boundary(Repair.Clamp)]
public sealed partial class McpsoK
{
    private const int ShortestPeriod = 3;
    private const int GenerationsWithoutPlan = 500;

    // An exchange compares every sub-swarm with every other, and the forces every particle of one.
    private const int MostSubSwarms = 1 << 10;
    private const int MostParticles = 1 << 16;

    private readonly ParticleForces _forces = new();
    private readonly KnowledgeBase _knowledge = new();
    private readonly Sensitivity _sensitivity = new();
    private readonly Territories _territories = new();
    private readonly OptimalHypercube _hypercube = new();

    /// <summary>w, the share of the velocity that carries over.</summary>
    public double Inertia { get; init; } = 0.7298;

    /// <summary>c1, the pull toward the particle's own best.</summary>
    public double Cognitive { get; init; } = 1.49618;

    /// <summary>c2, the pull toward the sub-swarm's best.</summary>
    public double Social { get; init; } = 1.49618;

    /// <summary>Vmax, as a share of each variable's range.</summary>
    public double VelocityLimit { get; init; } = 0.2;

    /// <summary>ε, the weight of the forces between the particles of a sub-swarm: 0 or more.</summary>
    public double ParticleForce { get; init; } = 0.1;

    /// <summary>θ, within which particles repel, as a share of their sub-swarm's radius: 0.01 or more.</summary>
    public double ParticleRepulsionRadius { get; init; } = 0.5;

    /// <summary>δ, the weight of the forces between sub-swarms: 0 or more.</summary>
    public double SwarmForce { get; init; } = 0.5;

    /// <summary>Dswarms, within which sub-swarms repel, as a share of the variables' ranges: 0 or more.</summary>
    public double SwarmRepulsionRadius { get; init; } = 0.001;

    /// <summary>γ: a sub-swarm restarts in a box 1 / γ times as wide as it is. Above 0, at most 1.</summary>
    public double Expansion { get; init; } = 0.5;

    /// <summary>h, the epochs in a run: 1 or more. Each starts with a restart and a finer tolerance.</summary>
    public int Epochs { get; init; } = 10;

    /// <summary>
    /// T, the generations in an epoch: 3 or more. By default the budget's generations are shared among the
    /// <see cref="Epochs"/>, or 500 are if only time limits the run.
    /// </summary>
    public int? ExchangePeriod { get; init; }

    /// <summary>How the sub-swarms' first cells meet.</summary>
    public McpsoKPartition Partition { get; init; }

    /// <summary>The width of an overlap or a gap, as a share of a cell: from 0 to 1.</summary>
    public double Overlap { get; init; } = 0.25;

    /// <summary>How many Latin hypercubes are drawn at each start, to keep the most even: 1 to 1,000.</summary>
    public int Designs { get; init; } = 8;

    /// <summary>How many of its latest points each sub-swarm remembers. With 0, no value is ever borrowed.</summary>
    public int Records { get; init; } = 64;

    /// <summary>
    /// How near a remembered point must be to lend its value in the last epoch, as a share of the sub-swarm's box: 0
    /// or more. In epoch j of h, it may be h / j times as far.
    /// </summary>
    public double Tolerance { get; init; } = 0.003;

    private ParticleField Acceleration => _forces.Accelerations;

    // T, which cuts the run into its epochs.
    private long Period => ExchangePeriod
        ?? Math.Max(ShortestPeriod, (State.PlannedGenerations ?? GenerationsWithoutPlan - 1) / Epochs + 1);

    private bool IsRestart => State.Generation == 1 || State.Generation % Period == 0;

    // Eqs. 11 and 12, as one more term of the usual rule.
    [Term]
    private static double Accelerate(double acceleration, double uniform) => uniform * acceleration;

    partial void OnPrepare()
    {
        CheckLimits();
        _forces.Allocate(State);
        _knowledge.Allocate(State, Records);
        _sensitivity.Allocate(State);
        _territories.Allocate(State);
        _hypercube.Allocate(State);
    }

    partial void OnPlace()
    {
        for (int swarm = 0; swarm < State.SubSwarms; swarm++)
        {
            _hypercube.Place(State, swarm, State.StartLower, State.StartUpper, Designs);
        }
    }

    partial void BeforeMove()
    {
        if (State.Generation == 1)
        {
            _sensitivity.Analyze(State);
            _territories.Partition(State, _sensitivity.Effects, Partition, Overlap);
        }
        else if (IsRestart)
        {
            _territories.Reshape(State, SwarmForce, SwarmRepulsionRadius, Expansion);
        }
        else if (ParticleForce > 0)
        {
            _forces.Compute(State, ParticleForce, ParticleRepulsionRadius);
        }
    }

    partial void AfterMove()
    {
        if (!IsRestart)
        {
            long epoch = Math.Min(Epochs, State.Generation / Period + 1);
            _knowledge.Lend(State, Tolerance * Epochs / epoch);
            return;
        }

        for (int swarm = 0; swarm < State.SubSwarms; swarm++)
        {
            _hypercube.Place(State, swarm, _territories.Lower(swarm), _territories.Upper(swarm), Designs);
            _knowledge.Rescale(swarm, _territories.Lower(swarm), _territories.Upper(swarm), _sensitivity);
        }

        Stop(..);
        for (int particle = 0; particle < State.ParticleCount; particle++)
        {
            State.Forget(particle);
        }
    }

    partial void AfterUpdate() => _knowledge.Record(State);

    [Kernel]
    private static void Stop(Span<double> velocity) => velocity.Clear();

    private void CheckLimits()
    {
        Limits.Between(State.SubSwarms, 1, MostSubSwarms, nameof(SwarmOptions.SubSwarms));
        Limits.Between(State.SubSwarmSize, 2, MostParticles / State.SubSwarms, nameof(SwarmOptions.Particles));
        Limits.AtLeast(ParticleForce, 0, nameof(ParticleForce));
        Limits.AtLeast(ParticleRepulsionRadius, 0.01, nameof(ParticleRepulsionRadius));
        Limits.AtLeast(SwarmForce, 0, nameof(SwarmForce));
        Limits.AtLeast(SwarmRepulsionRadius, 0, nameof(SwarmRepulsionRadius));
        Limits.AboveZero(Expansion, 1, nameof(Expansion));
        Limits.AtLeast(Epochs, 1, nameof(Epochs));
        Limits.AtLeast(ExchangePeriod ?? ShortestPeriod, ShortestPeriod, nameof(ExchangePeriod));
        Limits.Between((int)Partition, 0, 2, nameof(Partition));
        Limits.Between(Overlap, 0, 1, nameof(Overlap));
        Limits.Between(Designs, 1, 1000, nameof(Designs));
        Limits.AtLeast(Records, 0, nameof(Records));
        Limits.AtLeast(Tolerance, 0, nameof(Tolerance));
    }
}
