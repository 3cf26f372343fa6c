namespace SwarmGen;

/// <summary>How a particle's position fared among several objectives, from worst to best.</summary>
/// <remarks>
/// One point dominates another if it breaks the constraints less, or if it breaks them equally and is better in some
/// objective and worse in none.
/// </remarks>
public enum Standing
{
    /// <summary>Its personal best dominates it, or it has no score.</summary>
    Dominated,

    /// <summary>Neither it nor its personal best dominates the other.</summary>
    Level,

    /// <summary>It dominates its personal best.</summary>
    Improved,

    /// <summary>It has joined the front.</summary>
    Joined,

    /// <summary>It has joined the front in place of a member that it dominates.</summary>
    Advanced,
}
