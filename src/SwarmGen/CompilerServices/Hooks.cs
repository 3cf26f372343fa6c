using System.ComponentModel;

namespace SwarmGen.CompilerServices;

/// <summary>The partial methods that a swarm may implement. Not for use by programs.</summary>
[Flags]
[EditorBrowsable(EditorBrowsableState.Never)]
public enum Hooks
{
    /// <summary>No hook.</summary>
    None = 0,

    /// <summary>Once per instance.</summary>
    OnPrepare = 1,

    /// <summary>After the particles are scattered for a fresh start.</summary>
    OnPlace = 2,

    /// <summary>Before a run's first evaluation.</summary>
    OnStart = 4,

    /// <summary>Before each move.</summary>
    BeforeMove = 8,

    /// <summary>Between each move and its evaluation.</summary>
    AfterMove = 16,

    /// <summary>After each update of the bests.</summary>
    AfterUpdate = 32,

    /// <summary>Between each evaluation and the update of the bests.</summary>
    BeforeUpdate = 64,
}
