namespace SwarmGen;

/// <summary>Why a run is not going on.</summary>
public enum StopReason
{
    /// <summary>It has not stopped.</summary>
    None,

    /// <summary>It spent <see cref="SwarmOptions.MaxEvaluations"/>, or the default budget.</summary>
    MaxEvaluations,

    /// <summary>It made <see cref="SwarmOptions.MaxGenerations"/> moves.</summary>
    MaxGenerations,

    /// <summary>It reached <see cref="SwarmOptions.TimeLimit"/>.</summary>
    TimeLimit,

    /// <summary>It reached <see cref="SwarmOptions.Target"/>.</summary>
    Target,

    /// <summary>It went <see cref="SwarmOptions.StallGenerations"/> without a better best.</summary>
    Stalled,

    /// <summary><see cref="SwarmOptions.OnGeneration"/> returned false.</summary>
    Callback,

    /// <summary><see cref="SwarmOptimizer.SetBounds"/> ended it.</summary>
    BoundsChanged,

    /// <summary>Its token was cancelled. It can be continued.</summary>
    Cancelled,

    /// <summary>Its slice of time is over. It can be continued.</summary>
    Paused,

    /// <summary>
    /// It has nothing more to gain: independent searches agree, a discrete space is exhausted, or the algorithm or its
    /// <see cref="SwarmOptions.Polish"/> has ended and there are no <see cref="SwarmOptions.Restarts"/>.
    /// </summary>
    Converged,
}
