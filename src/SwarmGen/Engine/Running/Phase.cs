namespace SwarmGen.Engine.Running;

/// <summary>Where a run is within its generation. Checkpoints hold these numbers.</summary>
internal enum Phase : long
{
    /// <summary>Seeded, and nothing more.</summary>
    Fresh = 0,

    /// <summary>The particles stand at their starting positions.</summary>
    Placed = 1,

    /// <summary>A batch waits for its scores.</summary>
    Opened = 2,

    /// <summary>The batch is going through the constraints.</summary>
    Measuring = 3,

    /// <summary>The batch is going through the objective.</summary>
    Evaluating = 4,

    /// <summary>A generation is complete, and another will follow.</summary>
    Between = 5,

    Finished = 6,

    /// <summary>The algorithm's own code threw, and left its state half changed.</summary>
    Broken = 7,
}
