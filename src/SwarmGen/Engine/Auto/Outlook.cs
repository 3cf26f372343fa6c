namespace SwarmGen.Engine.Auto;

/// <summary>What a run's errands so far say about its problem.</summary>
internal enum Outlook
{
    /// <summary>Every local search finds another minimum.</summary>
    Rugged,

    /// <summary>
    /// Local searches do well: they find the same minima again, or there are constraints for them to follow.
    /// </summary>
    Local,

    /// <summary>The run has no limit, and one main basin, so that more starts are likely to end it.</summary>
    Settling,
}
