namespace SwarmGen.Algorithms;

/// <summary>MCpPSO-cg: the variant of <see cref="Mcppso"/> whose centre leaves out the sub-swarm's own best.</summary>
/// <remarks>From the same paper: Zhao, Liu and Yang, Applied Soft Computing 22 (2014) 77-93.</remarks>
[Swarm(SubSwarms = 5, Particles = 30)]
[Inertia(nameof(Inertia))]
[Attract(Guide.PersonalBest, nameof(Cognitive))]
[Attract(Guide.SwarmBest, nameof(Social), Perturb = true)]
[Attract(Guide.CenterOfOthers, nameof(Cooperative))]
[Stage(Until = nameof(WideUntil), Sigma = nameof(WideSigma))]
[Stage(Until = nameof(NarrowUntil), Sigma = nameof(NarrowSigma))]
[Stage]
[Boundary(Repair.Reflect, Velocity = Rebound.Keep)]
public sealed partial class McppsoCg : McppsoBase;
