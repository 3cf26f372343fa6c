namespace SwarmGen;

/// <summary>
/// Asks and tells on behalf of a <see cref="BatchEvaluator"/>, with a bounded number of calls under way.
/// </summary>
internal sealed class AsyncDriver(Search search, BatchEvaluator evaluator, int maxConcurrency, int? rowsPerCall)
{
    // The longest wait that a timer accepts. A longer limit is still checked after each generation.
    private static readonly TimeSpan LongestTimer = TimeSpan.FromDays(49);

    private readonly int _dimension = search.Settings.Dimension;
    private readonly double[] _positions = new double[search.Population.Shape.Capacity * search.Settings.Dimension];
    private readonly double[] _values = new double[search.Population.Shape.Capacity];
    private readonly bool[] _answered = new bool[search.Population.Shape.Capacity];

    public async Task RunAsync(CancellationToken cancellation)
    {
        while (search.Ledger.Phase != Phase.Finished && !cancellation.IsCancellationRequested)
        {
            // A timer may fire a little before the clock agrees, and then the run goes on with a new one.
            using CancellationTokenSource deadline = StartDeadline();
            using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation, deadline.Token);
            await RunUntilAsync(stop.Token).ConfigureAwait(false);
            if (search.Ledger.Phase != Phase.Finished)
            {
                search.Interrupt(cancellation.IsCancellationRequested);
            }
        }

        if (search.Ledger.Phase != Phase.Finished)
        {
            search.Pause(StopReason.Cancelled);
        }
    }

    private CancellationTokenSource StartDeadline()
    {
        search.Clock.Start();
        var left = TimeSpan.FromTicks(Math.Max(0, search.Ledger.Budget.Ticks - search.Clock.ElapsedTicks));
        TimeProvider time = search.Settings.Options.TimeProvider;
        return left > LongestTimer ? new() : new(TimeSpan.FromMilliseconds(Math.Ceiling(left.TotalMilliseconds)), time);
    }

    private async Task RunUntilAsync(CancellationToken stop)
    {
        while (!stop.IsCancellationRequested && Exchange.Ask(search, _positions) is int rows and > 0)
        {
            try
            {
                await ScoreAsync(rows, stop).ConfigureAwait(false);
            }
            catch (Exception exception)
            {
                Exchange.TellSome(search, _values.AsSpan(0, rows), _answered);
                search.Pause(StopReason.None);
                if (exception is OperationCanceledException && stop.IsCancellationRequested)
                {
                    return;
                }

                throw;
            }

            Exchange.Tell(search, _values.AsSpan(0, rows), []);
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
