namespace SwarmGen.Algorithms;

/// <summary>Collaborative MCPSO: the master follows its own best and the slaves' best at once.</summary>
/// <remarks>
/// B. Niu, Y. Zhu, X. He, H. Wu, "MCPSO: A multi-swarm cooperative particle swarm optimizer", Applied Mathematics and
/// Computation 185 (2007) 1050-1062, Eq. 11 and 12. With the paper's coefficients the master never settles, and the
/// precision comes from the slaves.
/// </remarks>
[Swarm(SubSwarms = 4, Particles = 20)]
[Inertia(nameof(InertiaOf))]
[Attract(Guide.PersonalBest, nameof(CognitiveOf))]
[Attract(Guide.SwarmBest, nameof(SocialOf))]
[Attract(Guide.BestOfOthers, nameof(CooperativeOf))]
[VelocityLimit(nameof(VelocityLimit))]
public sealed partial class McpsoCol : McpsoBase
{
    partial void OnPrepare() => PrepareSwarms();

    partial void BeforeMove() => WeighSwarms(ownBest: 1, slavesBest: 1);
}
