namespace SwarmGen.Engine.Threading;

/// <summary>The kinds of work that cannot be interrupted.</summary>
internal enum StepKind
{
    /// <summary>Proposing a batch.</summary>
    Opening,

    /// <summary>Scoring a point or a tile, or measuring its constraints.</summary>
    Unit,

    /// <summary>Learning from a batch, or pausing in one.</summary>
    Closing,
}
