namespace SwarmGen.Algorithms;

/// <summary>The parameters that <see cref="Mcppso"/> shares with its two variants.</summary>
public abstract class McppsoBase : SwarmOptimizer
{
    private protected McppsoBase(SearchSpace space, SwarmOptions? options)
        : base(space, options)
    {
    }

    /// <summary>w, the share of the velocity that carries over.</summary>
    public double Inertia { get; init; } = 0.9;

    /// <summary>c1, the pull toward the particle's own best.</summary>
    public double Cognitive { get; init; } = 0.5;

    /// <summary>c2, the pull toward the sub-swarm's perturbed best.</summary>
    public double Social { get; init; } = 0.3;

    /// <summary>c3, the pull toward the centre of the sub-swarms' bests.</summary>
    public double Cooperative { get; init; } = 0.15;

    /// <summary>σmax, the perturbation's standard deviation in the first stage, in the variables' units.</summary>
    public double WideSigma { get; init; } = 0.4;

    /// <summary>σmin, the perturbation's standard deviation in the second stage.</summary>
    public double NarrowSigma { get; init; } = 0.001;

    /// <summary>α1, the share of the budget at which the first stage ends.</summary>
    public double WideUntil { get; init; } = 0.2;

    /// <summary>α2, the share of the budget at which the second stage ends, and all perturbation with it.</summary>
    public double NarrowUntil { get; init; } = 0.4;
}
