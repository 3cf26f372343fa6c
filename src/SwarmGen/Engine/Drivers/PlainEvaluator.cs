using SwarmGen.CompilerServices;

namespace SwarmGen.Engine.Drivers;

/// <summary>A user's <see cref="BatchEvaluator"/>, which gives values and no constraints.</summary>
internal sealed class PlainEvaluator(BatchEvaluator evaluator) : RemoteObjective
{
    /// <summary>The remote objective behind an evaluator, or else the evaluator made to look like one.</summary>
    public static RemoteObjective Behind(BatchEvaluator evaluator) =>
        evaluator is { HasSingleTarget: true, Target: RemoteObjective remote } ? remote : new PlainEvaluator(evaluator);

    public override ValueTask<ReadOnlyMemory<double>> OpenAsync(int dimension, CancellationToken cancellation) =>
        ValueTask.FromResult(ReadOnlyMemory<double>.Empty);

    public override int RowsPerCall(int rows, int dimension, int maxConcurrency) => (rows - 1) / maxConcurrency + 1;

    public override ValueTask ScoreAsync(
        ReadOnlyMemory<double> positions,
        int dimension,
        Memory<double> values,
        Memory<double> constraints,
        CancellationToken cancellation) => evaluator(positions, values, cancellation);

    public override void Observe(RunResult soFar)
    {
    }
}
