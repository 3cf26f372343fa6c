namespace SwarmGen.Algorithms;

/// <summary>How the cells in which <see cref="McpsoK"/> starts its sub-swarms meet.</summary>
public enum McpsoKPartition
{
    /// <summary>Each cell reaches into its neighbours.</summary>
    Overlapping,

    /// <summary>Each cell ends where the next begins.</summary>
    Adjacent,

    /// <summary>A gap lies between each cell and the next.</summary>
    Gapped,
}
