namespace SwarmGen.Engine.Auto;

/// <summary>What a <see cref="Portfolio"/> has sent a search to do. Checkpoints hold these numbers.</summary>
internal enum Errand
{
    /// <summary>A local search from the given points, or from the best of the middle and a few random ones.</summary>
    Opening = 0,

    /// <summary>A local search from a random point, which owes nothing to the others.</summary>
    Start = 1,

    /// <summary>A local search from a point near the best.</summary>
    Hop = 2,

    /// <summary>A <see cref="Local.Sweep"/> from the best.</summary>
    Sweep = 3,

    /// <summary>A descent of CMA-ES, with twice the population of the last.</summary>
    Strategy = 4,

    /// <summary>A run of L-SRTDE.</summary>
    Evolution = 5,

    /// <summary>A <see cref="Local.Polish"/> of the best.</summary>
    Polish = 6,

    /// <summary>Random points, once the searches agree, in case they all passed over a narrow well.</summary>
    Survey = 7,

    /// <summary>None: the run may end.</summary>
    Done = 8,
}
