namespace SwarmGen;

/// <summary>Scores points somewhere else: in a simulator, on a GPU, on a cluster.</summary>
/// <param name="positions">Rows of <see cref="SwarmOptimizer.Dimension"/> values, valid until the task ends.</param>
/// <param name="values">Receives one value per row and objective, row after row.</param>
/// <param name="cancellation">Signalled when the run is cancelled or out of time, or another call has failed.</param>
/// <returns>A task that ends when the values are written.</returns>
public delegate ValueTask BatchEvaluator(
    ReadOnlyMemory<double> positions, Memory<double> values, CancellationToken cancellation);
