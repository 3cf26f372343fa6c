namespace SwarmGen.Engine.Restarting;

/// <summary>What a round's next batch is for. Checkpoints hold these numbers.</summary>
internal enum Activity : long
{
    Swarming = 0,
    Polishing = 1,

    /// <summary>The round is over, and a fresh swarm is due.</summary>
    Restarting = 2,

    /// <summary>The round is over, and was the only one.</summary>
    Converged = 3,
}
