using SwarmGen.Engine.Evaluation;

namespace SwarmGen.Engine.Running;

/// <summary>Offers batches of points, and learns from their scores. All that it knows is in saved state.</summary>
internal abstract class Proposer
{
    /// <summary>The batch that is open, or was last.</summary>
    public abstract Batch Batch { get; }

    /// <summary>Whether it has nothing more to offer.</summary>
    public abstract bool HasConverged { get; }

    /// <summary>Whether the batch only measures slopes, a hair from a point that has been scored.</summary>
    public virtual bool IsProbing => false;

    /// <summary>Opens <see cref="Batch"/> with the next points, inside the box.</summary>
    /// <param name="room">The most points that the budget allows, at least 1.</param>
    /// <returns>The points to charge to the budget.</returns>
    public abstract int Propose(long room);

    /// <summary>Takes in the batch. A point that the budget cut off has no score.</summary>
    public abstract void Learn();
}
