namespace SwarmGen;

/// <summary>A point that the engine keeps for a particle to steer by.</summary>
public enum Guide
{
    /// <summary>The best point that the particle has visited.</summary>
    PersonalBest,

    /// <summary>The best point of the particle's sub-swarm.</summary>
    SwarmBest,

    /// <summary>
    /// The best point of all sub-swarms. With one sub-swarm it equals <see cref="SwarmBest"/> and is quicker.
    /// </summary>
    GlobalBest,

    /// <summary>
    /// The best personal best among the particle and its two neighbours in a ring through its sub-swarm.
    /// </summary>
    RingBest,

    /// <summary>The mean of the sub-swarms' bests.</summary>
    CenterOfBests,

    /// <summary>The best point of the other sub-swarms; the first wins a tie. Needs two sub-swarms or more.</summary>
    BestOfOthers,

    /// <summary>The mean of the other sub-swarms' bests. Needs two sub-swarms or more.</summary>
    CenterOfOthers,

    /// <summary>
    /// The best personal best among the particle and its four neighbours in a grid that wraps around: those 1 and
    /// about √n places away, either way, in its sub-swarm of n.
    /// </summary>
    VonNeumannBest,

    /// <summary>
    /// The best personal best among the particle and three of its sub-swarm, which are drawn anew after each
    /// generation that improves no sub-swarm's best.
    /// </summary>
    InformantsBest,
}
