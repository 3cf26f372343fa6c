namespace SwarmGen.Engine.Local;

/// <summary>How a <see cref="Descent"/> ended. Checkpoints hold these numbers.</summary>
internal enum Ending
{
    /// <summary>It had no slope to follow: no free variable, no value, or a plateau.</summary>
    Nowhere = 0,

    /// <summary>At a smooth minimum, to the last digits.</summary>
    Minimum = 1,

    /// <summary>At a kink, in noise or short of steps, where another search may gain more.</summary>
    Rough = 2,

    /// <summary>On its way to a point that is no better than the run's best.</summary>
    Beaten = 3,
}
