namespace SwarmGen.Algorithms;

/// <summary><see cref="Pso"/> with a velocity limit, and particles that stop dead on the walls.</summary>
/// <remarks>This is MCPSO-K's move without its forces, and so the baseline to compare that algorithm with.</remarks>
[Swarm(Particles = 96)]
[Inertia(nameof(Inertia))]
[Attract(Guide.PersonalBest, nameof(Cognitive))]
[Attract(Guide.GlobalBest, nameof(Social))]
[VelocityLimit(nameof(VelocityLimit))]
[Boundary(Repair.Clamp)]
public sealed partial class ClampedPso
{
    /// <inheritdoc cref="Pso.Inertia"/>
    public double Inertia { get; init; } = 0.7298;

    /// <inheritdoc cref="Pso.Cognitive"/>
    public double Cognitive { get; init; } = 1.49618;

    /// <inheritdoc cref="Pso.Social"/>
    public double Social { get; init; } = 1.49618;

    /// <summary>Vmax, as a share of each variable's range.</summary>
    public double VelocityLimit { get; init; } = 0.2;
}
