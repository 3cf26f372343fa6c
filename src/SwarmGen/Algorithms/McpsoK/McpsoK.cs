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

    private readonly Sensitivity _sensitivity = new();
    private readonly Territories _territories = new();
    private readonly OptimalHypercube _hypercube = new();

    // T, which cuts the run into its epochs.
    private long Period => ExchangePeriod
        ?? Math.Max(ShortestPeriod, (State.PlannedGenerations ?? GenerationsWithoutPlan - 1) / Epochs + 1);

    private bool IsRestart => State.Generation == 1 || State.Generation % Period == 0;

    // Eqs. 11 and 12, as one more term of the usual rule.
    [Term]
    private static double Accelerate(double force, double uniform) => uniform * force;

    partial void OnPrepare()
    {
        CheckLimits();
        AllocateMasses();
        AllocateForces();
        AllocateKnowledge();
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
            _sensitivity.Analyze(State, Weigh(..));
            _territories.Partition(State, _sensitivity.Effects, Partition, Overlap);
        }
        else if (IsRestart)
        {
            _territories.Reshape(State, SwarmForce, SwarmRepulsionRadius, Expansion);
        }
        else
        {
            ComputeForces();
        }
    }

    partial void AfterMove()
    {
        if (!IsRestart)
        {
            long epoch = Math.Min(Epochs, State.Generation / Period + 1);
            Borrow(Tolerance * Epochs / epoch);
            return;
        }

        for (int swarm = 0; swarm < State.SubSwarms; swarm++)
        {
            _hypercube.Place(State, swarm, _territories.Lower(swarm), _territories.Upper(swarm), Designs);
            RescaleKnowledge(swarm);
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
}
