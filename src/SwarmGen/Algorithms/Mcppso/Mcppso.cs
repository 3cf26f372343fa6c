namespace SwarmGen.Algorithms;

/// <summary>
/// MCpPSO: sub-swarms that follow a perturbed copy of their own best and the centre of all their bests, with a
/// perturbation that narrows and then ends.
/// </summary>
/// <remarks>
/// X. Zhao, Z. Liu, X. Yang, "A multi-swarm cooperative multistage perturbation guiding particle swarm optimizer",
/// Applied Soft Computing 22 (2014) 77-93: the move is Eq. 9-11, the stages Eq. 12 and the repair Eq. 13. The paper's
/// runs have 6 particles in each sub-swarm. With both stages ending at 0, this is its centre-sharing baseline (Eq. 8).
/// </remarks>
[Swarm(SubSwarms = 5, Particles = 30)]
[Inertia(nameof(Inertia))]
[Attract(Guide.PersonalBest, nameof(Cognitive))]
[Attract(Guide.SwarmBest, nameof(Social), Perturb = true)]
[Attract(Guide.CenterOfBests, nameof(Cooperative))]
[Stage(Until = nameof(WideUntil), Sigma = nameof(WideSigma))]
[Stage(Until = nameof(NarrowUntil), Sigma = nameof(NarrowSigma))]
[Stage]
[Boundary(Repair.Reflect, Velocity = Rebound.Keep)]
public sealed partial class Mcppso : McppsoBase;
