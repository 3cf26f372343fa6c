namespace SwarmGen;

/// <summary>What becomes of a position that has left the box.</summary>
public enum Repair
{
    /// <summary>It is mirrored in the wall, and by default the velocity is reversed.</summary>
    Reflect,

    /// <summary>It stops on the wall, and by default the velocity is zeroed.</summary>
    Clamp,

    /// <summary>It comes back in through the opposite wall, and by default the velocity is kept.</summary>
    Wrap,

    /// <summary>It is drawn anew between the walls, and by default the velocity is zeroed.</summary>
    Redraw,

    /// <summary>
    /// It is drawn between the personal best and the wall it crossed, and by default the velocity is zeroed.
    /// </summary>
    RedrawNearBest,

    /// <summary>
    /// It goes halfway from the personal best, or the crossover's parent, to the wall it crossed. By default the
    /// velocity is zeroed.
    /// </summary>
    Midpoint,
}
