namespace SwarmGen.Algorithms;

/// <summary>What <see cref="CmaEs"/> does when a descent has ended.</summary>
public enum CmaEsRestart
{
    /// <summary>Nothing: the run has converged.</summary>
    None,

    /// <summary>Begins again at a random point with twice the population, which sees past finer ripples.</summary>
    Ipop,

    /// <summary>
    /// Shares the evaluations between <see cref="Ipop"/> and small descents with short first steps, which suit
    /// minima that follow no trend.
    /// </summary>
    Bipop,
}
