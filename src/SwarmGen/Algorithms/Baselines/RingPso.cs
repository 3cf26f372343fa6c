namespace SwarmGen.Algorithms;

/// <summary>Local-best PSO: a particle sees only its two neighbours in a ring, so good points spread slowly.</summary>
/// <remarks>The coefficients are those of <see cref="Pso"/>. Each sub-swarm is a ring of its own.</remarks>
[Swarm(Particles = 40)]
[Inertia(nameof(Inertia))]
[Attract(Guide.PersonalBest, nameof(Cognitive))]
[Attract(Guide.RingBest, nameof(Social))]
public sealed partial class RingPso
{
    /// <inheritdoc cref="Pso.Inertia"/>
    public double Inertia { get; init; } = 0.7298;

    /// <inheritdoc cref="Pso.Cognitive"/>
    public double Cognitive { get; init; } = 1.49618;

    /// <summary>c2, the pull toward the best of the particle and its neighbours.</summary>
    public double Social { get; init; } = 1.49618;
}
