namespace SwarmGen.Algorithms;

/// <summary>MCpPSO+cp: the variant of <see cref="Mcppso"/> that perturbs the centre of the bests too.</summary>
/// <remarks>From the same paper: Zhao, Liu and Yang, Applied Soft Computing 22 (2014) 77-93.</remarks>
[Swarm(SubSwarms = 5, Particles = 30)]
[Inertia(nameof(Inertia))]
[Attract(Guide.PersonalBest, nameof(Cognitive))]
[Attract(Guide.SwarmBest, nameof(Social), Perturb = true)]
[Attract(Guide.CenterOfBests, nameof(Cooperative), Perturb = true)]
[Stage(Until = nameof(WideUntil), Sigma = nameof(WideSigma))]
[Stage(Until = nameof(NarrowUntil), Sigma = nameof(NarrowSigma))]
[Stage]
[Boundary(Repair.Reflect, Velocity = Rebound.Keep)]
public sealed partial class McppsoCp : McppsoBase;
