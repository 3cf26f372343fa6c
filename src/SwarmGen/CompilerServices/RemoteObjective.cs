using System.ComponentModel;

namespace SwarmGen.CompilerServices;

/// <summary>An objective that is scored elsewhere, with its constraints. Not for use by programs.</summary>
/// <remarks>
/// <see cref="SwarmOptimizer.MinimizeAsync"/> uses it in place of a <see cref="BatchEvaluator"/> whose target it is.
/// </remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class RemoteObjective
{
    /// <summary>Checks that points of this dimension can be scored, before the run changes.</summary>
    /// <returns>Each constraint's tolerance, or NaN for an inequality.</returns>
    public abstract ValueTask<ReadOnlyMemory<double>> OpenAsync(int dimension, CancellationToken cancellation);

    /// <summary>How many of a batch's rows to send in each call, unless the user has said. At least 1.</summary>
    public abstract int RowsPerCall(int rows, int dimension, int maxConcurrency);

    /// <summary>Does what <see cref="RowScorer.Score"/> does. Several calls may be under way at once.</summary>
    public abstract ValueTask ScoreAsync(
        ReadOnlyMemory<double> positions,
        int dimension,
        Memory<double> values,
        Memory<double> constraints,
        CancellationToken cancellation);

    /// <summary>Is told where the run stands after each batch.</summary>
    public abstract void Observe(RunResult soFar);
}
