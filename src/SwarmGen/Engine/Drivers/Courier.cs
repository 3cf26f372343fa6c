using System.Runtime.ExceptionServices;
using SwarmGen.CompilerServices;
using SwarmGen.Engine.Evaluation;
using SwarmGen.Engine.Running;

namespace SwarmGen.Engine.Drivers;

/// <summary>Takes a batch's waiting points to a remote objective, a bounded number of calls at a time.</summary>
internal sealed class Courier(
    Run run,
    Lock gate,
    RemoteObjective objective,
    ReadOnlyMemory<double> tolerances,
    int maxConcurrency,
    int? rowsPerCall)
{
    private readonly int _dimension = run.Settings.Dimension;
    private readonly int _objectives = run.Settings.Objectives;
    private readonly int[] _points = new int[run.Settings.BatchSize];
    private readonly double[] _positions = new double[run.Settings.BatchSize * run.Settings.Dimension];
    private readonly double[] _values = new double[run.Settings.BatchSize * run.Settings.Objectives];
    private readonly double[] _constraints = new double[checked(run.Settings.BatchSize * tolerances.Length)];

    public bool CarriesConstraints => !tolerances.IsEmpty;

    public ReadOnlySpan<double> Tolerances => tolerances.Span;

    /// <summary>Fetches what is asked for, for each point that lacks it. Returns false if it was stopped.</summary>
    public async Task<bool> FetchAsync(bool values, bool constraints, CancellationToken stop)
    {
        int rows = Gather(onlyUnmeasured: constraints);
        if (rows == 0)
        {
            return true;
        }

        int size = Math.Min(rows, rowsPerCall ?? objective.RowsPerCall(rows, _dimension, maxConcurrency));
        (int valuesPerRow, int constraintsPerRow) = (values ? _objectives : 0, constraints ? tolerances.Length : 0);

        // A cancelled loop reports only that, so it cannot be trusted with the exceptions.
        ExceptionDispatchInfo? failure = null;
        var limits = new ParallelOptions { MaxDegreeOfParallelism = maxConcurrency, CancellationToken = stop };
        Task calls = Parallel.ForAsync(0, (rows - 1) / size + 1, limits, async (call, cancellation) =>
        {
            int first = call * size;
            int count = Math.Min(size, rows - first);
            ReadOnlyMemory<double> positions = _positions.AsMemory(first * _dimension, count * _dimension);
            Memory<double> ownValues = _values.AsMemory(first * valuesPerRow, count * valuesPerRow);
            Memory<double> ownConstraints = _constraints.AsMemory(first * constraintsPerRow, count * constraintsPerRow);
            try
            {
                await objective.ScoreAsync(positions, _dimension, ownValues, ownConstraints, cancellation)
                    .ConfigureAwait(false);
                Record(_points.AsSpan(first, count), ownValues.Span, ownConstraints.Span);
            }
            catch (Exception thrown)
                when (thrown is not OperationCanceledException || !cancellation.IsCancellationRequested)
            {
                Interlocked.CompareExchange(ref failure, ExceptionDispatchInfo.Capture(thrown), null);
                throw;
            }
        });
        await calls.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        failure?.Throw();
        return calls.IsCompletedSuccessfully;
    }

    private int Gather(bool onlyUnmeasured)
    {
        Batch batch = run.Batch;
        int rows = 0;
        for (int point = 0; point < batch.Count; point++)
        {
            if (batch.IsPending(point) && (!onlyUnmeasured || batch.Unmeasured.As<long>()[point] != 0))
            {
                batch.Points.Read(point, _positions.AsSpan(rows * _dimension));
                _points[rows++] = point;
            }
        }

        // A row that the evaluator forgets must not inherit an earlier point's value.
        Array.Fill(_values, double.NaN, 0, rows * _objectives);
        return rows;
    }

    private void Record(ReadOnlySpan<int> points, ReadOnlySpan<double> values, ReadOnlySpan<double> constraints)
    {
        lock (gate)
        {
            Batch batch = run.Batch;
            for (int row = 0; row < points.Length; row++)
            {
                if (!constraints.IsEmpty)
                {
                    ReadOnlySpan<double> own = constraints.Slice(row * tolerances.Length, tolerances.Length);
                    run.Scoring.Constraints.Add(batch, points[row], own, Tolerances);
                    batch.Unmeasured.As<long>()[points[row]] = 0;
                }

                if (!values.IsEmpty)
                {
                    batch.Record(
                        points[row],
                        _objectives > 1
                            ? values.Slice(row * _objectives, _objectives)
                            : [run.Scoring.Signed(values[row])]);
                }
            }
        }
    }
}
