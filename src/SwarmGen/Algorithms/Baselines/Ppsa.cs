namespace SwarmGen.Algorithms;

/// <summary>pPSA: one swarm that follows a perturbed copy of its best, widely at first and then narrowly.</summary>
/// <remarks>
/// The forerunner and baseline of <see cref="Mcppso"/> in Zhao, Liu and Yang, Applied Soft Computing 22 (2014) 77-93,
/// with that algorithm's coefficients. With both deviations at 0, it is the same paper's plain PSO.
/// </remarks>
[Swarm(Particles = 30)]
[Inertia(nameof(Inertia))]
[Attract(Guide.PersonalBest, nameof(Cognitive))]
[Attract(Guide.GlobalBest, nameof(Social), Perturb = true)]
[Stage(Until = nameof(WideUntil), Sigma = nameof(WideSigma))]
[Stage(Sigma = nameof(NarrowSigma))]
[Boundary(Repair.Reflect, Velocity = Rebound.Keep)]
public sealed partial class Ppsa
{
    /// <inheritdoc cref="McppsoBase.Inertia"/>
    public double Inertia { get; init; } = 0.9;

    /// <inheritdoc cref="McppsoBase.Cognitive"/>
    public double Cognitive { get; init; } = 0.5;

    /// <summary>c2, the pull toward the swarm's perturbed best.</summary>
    public double Social { get; init; } = 0.3;

    /// <inheritdoc cref="McppsoBase.WideSigma"/>
    public double WideSigma { get; init; } = 0.4;

    /// <inheritdoc cref="McppsoBase.NarrowSigma"/>
    public double NarrowSigma { get; init; } = 0.001;

    /// <inheritdoc cref="McppsoBase.WideUntil"/>
    public double WideUntil { get; init; } = 0.2;
}
