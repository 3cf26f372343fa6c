namespace SwarmGen;

/// <summary>How particles are spread over a box.</summary>
public enum Placement
{
    /// <summary>Every coordinate is drawn uniformly.</summary>
    Uniform,

    /// <summary>
    /// Each variable's range is cut into as many slices as a sub-swarm has particles, and each slice gets one.
    /// </summary>
    LatinHypercube,
}
