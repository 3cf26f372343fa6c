namespace SwarmGen;

/// <summary>
/// Asks and tells on behalf of a <see cref="BatchEvaluator"/>, with a bounded number of calls under way.
/// </summary>
internal sealed class AsyncDriver(Run run, BatchEvaluator evaluator, int maxConcurrency, int? rowsPerCall)
{
    // The longest wait that a timer accepts. A longer limit is still checked after each generation.
    private static readonly TimeSpan LongestTimer = TimeSpan.FromDays(49);

    private readonly int _dimension = run.Settings.Dimension;
    private readonly double[] _positions = new double[run.Settings.BatchSize * run.Settings.Dimension];
    private readonly double[] _values = new double[run.Settings.BatchSize];
    private readonly bool[] _answered = new bool[run.Settings.BatchSize];

    public async Task RunAsync(CancellationToken caller)
    {
        using var ending = CancellationTokenSource.CreateLinkedTokenSource(caller, run.Scoring.Abandonment);
        CancellationToken cancellation = ending.Token;
        while (!run.IsFinished && !cancellation.IsCancellationRequested)
        {
            // A timer may fire a little before the clock agrees, and then the run goes on with a new one.
            using CancellationTokenSource deadline = StartDeadline();
            using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation, deadline.Token);
            await RunUntilAsync(stop.Token).ConfigureAwait(false);
            if (!run.IsFinished)
            {
                run.Interrupt(run.Clock.IsOutOfTime, cancellation.IsCancellationRequested);
            }
        }

        if (!run.IsFinished)
        {
            run.Pause(StopReason.Cancelled);
        }
    }

    private CancellationTokenSource StartDeadline()
    {
        run.Clock.Start();
        var left = TimeSpan.FromTicks(Math.Max(0, run.Ledger.Budget.Ticks - run.Clock.ElapsedTicks));
        TimeProvider time = run.Settings.Options.TimeProvider;
        return left > LongestTimer ? new() : new(TimeSpan.FromMilliseconds(Math.Ceiling(left.TotalMilliseconds)), time);
    }

    private async Task RunUntilAsync(CancellationToken stop)
    {
        while (!stop.IsCancellationRequested && Exchange.Ask(run, _positions) is int rows and > 0)
        {
            try
            {
                await ScoreAsync(rows, stop).ConfigureAwait(false);
            }
            catch (Exception exception)
            {
                Exchange.TellSome(run, _values.AsSpan(0, rows), _answered);
                run.Pause(StopReason.None);
                if (exception is OperationCanceledException && stop.IsCancellationRequested)
                {
                    return;
                }

                throw;
            }

            Exchange.Tell(run, _values.AsSpan(0, rows), []);
        }
    }

    private Task ScoreAsync(int rows, CancellationToken stop)
    {
        // A row that the evaluator forgets must not inherit an earlier point's value.
        Array.Fill(_values, double.NaN);
        Array.Clear(_answered);
        int size = Math.Min(rows, rowsPerCall ?? (rows - 1) / maxConcurrency + 1);
        var limits = new ParallelOptions { MaxDegreeOfParallelism = maxConcurrency, CancellationToken = stop };
        return Parallel.ForAsync(0, (rows - 1) / size + 1, limits, async (call, cancellation) =>
        {
            int first = call * size;
            int count = Math.Min(size, rows - first);
            ReadOnlyMemory<double> positions = _positions.AsMemory(first * _dimension, count * _dimension);
            await evaluator(positions, _values.AsMemory(first, count), cancellation).ConfigureAwait(false);
            Array.Fill(_answered, true, first, count);
        });
    }
}
