namespace SwarmGen.Engine.Running;

/// <summary>What is known about a run as a whole. Checkpoints hold these numbers.</summary>
[Flags]
internal enum RunTraits
{
    None = 0,

    /// <summary>Some point has had a violation measured.</summary>
    Constrained = 1,

    /// <summary>The objective's values are held negated.</summary>
    Maximizing = 2,

    /// <summary>The user set no limit, so the run may end as soon as it is sure of its answer.</summary>
    OpenEnded = 4,

    /// <summary>It began at an earlier run's best point, which stays its best until something is scored.</summary>
    Tracking = 8,

    /// <summary>The last call had no time to score anything.</summary>
    Stale = 16,
}
