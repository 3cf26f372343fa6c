namespace SwarmGen.Engine.Drivers;

/// <summary>Whether a caller may hold rows of the open batch.</summary>
internal enum Handout
{
    None,

    /// <summary>The caller has rows, and owes their values.</summary>
    Asked,

    /// <summary>The rows may have been given out before a checkpoint, so either call may come next.</summary>
    Restored,
}
