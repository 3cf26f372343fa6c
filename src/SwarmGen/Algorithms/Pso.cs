namespace SwarmGen.Algorithms;

/// <summary>Global-best particle swarm optimisation, with the constriction coefficients of Clerc and Kennedy.</summary>
/// <remarks>
/// M. Clerc, J. Kennedy, "The particle swarm: explosion, stability, and convergence in a multidimensional complex
/// space", IEEE Transactions on Evolutionary Computation 6 (2002) 58-73. The factor 0.7298 is multiplied out.
/// </remarks>
[Swarm(Particles = 40)]
[Inertia(nameof(Inertia))]
[Attract(Guide.PersonalBest, nameof(Cognitive))]
[Attract(Guide.GlobalBest, nameof(Social))]
public sealed partial class Pso
{
    /// <summary>w, the share of the velocity that carries over.</summary>
    public double Inertia { get; init; } = 0.7298;

    /// <summary>c1, the pull toward the particle's own best.</summary>
    public double Cognitive { get; init; } = 1.49618;

    /// <summary>c2, the pull toward the swarm's best.</summary>
    public double Social { get; init; } = 1.49618;
}
