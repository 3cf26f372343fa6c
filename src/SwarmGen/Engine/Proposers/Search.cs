using SwarmGen.Engine.Running;

namespace SwarmGen.Engine.Proposers;

/// <summary>A proposer that a schedule sends on one errand after another, and that comes back with a point.</summary>
internal abstract class Search : Proposer
{
    /// <summary>The best score of this errand.</summary>
    public abstract Score Best { get; }

    /// <summary>The coordinates that have it.</summary>
    public abstract ReadOnlySpan<double> BestPoint { get; }
}
