using System.Diagnostics;
using SwarmGen.Cluster.Wire;
using SwarmGen.CompilerServices;

namespace SwarmGen.Cluster.Drivers;

/// <summary>An objective that workers offer by name. It sees each point through to exactly one value.</summary>
internal sealed class ClusterObjective : RemoteObjective
{
    // How long a thread is left alone after its worker has turned a job down.
    private static readonly TimeSpan Rest = TimeSpan.FromMilliseconds(500);

    private readonly string _name;
    private readonly SwarmClusterOptions _options;
    private readonly WorkerPool _pool;
    private readonly Scout _scout;
    private readonly Failures _failures;
    private readonly Meters _meters;
    private readonly Pace _pace = new();
    private Offer? _offer;
    private Loss? _lastLoss;

    public ClusterObjective(IGrainFactory grains, string name, SwarmClusterOptions options)
    {
        (_name, _options) = (name, options);
        _pool = new(options.WorkerTimeout);
        _scout = new(grains, name, _pool);
        _failures = new(name, options);
        _meters = new(name);
    }

    private Offer Offer => _offer ?? throw new InvalidOperationException("The objective has not been opened.");

    /// <summary>The <see cref="BatchEvaluator"/>. It is called only if the engine cannot see its target.</summary>
    public async ValueTask EvaluateAsync(
        ReadOnlyMemory<double> positions, Memory<double> values, CancellationToken cancellation)
    {
        if (values.IsEmpty || positions.IsEmpty || positions.Length % values.Length != 0)
        {
            throw new ArgumentException(
                $"positions has {positions.Length} values, which do not make {values.Length} rows.", nameof(positions));
        }

        int dimension = positions.Length / values.Length;
        if ((_offer?.Tolerances ?? await OpenAsync(dimension, cancellation).ConfigureAwait(false)).Length > 0)
        {
            throw new InvalidOperationException(
                $"\"{_name}\" has constraints, which this call would lose. "
                + "Give its evaluator to MinimizeAsync as it is, with no delegate around it.");
        }

        await ScoreAsync(positions, dimension, values, constraints: default, cancellation).ConfigureAwait(false);
    }

    public override async ValueTask<ReadOnlyMemory<double>> OpenAsync(int dimension, CancellationToken cancellation)
    {
        Worker[] workers = await FindWorkersAsync(cancellation).ConfigureAwait(false);
        (_offer, _lastLoss) = (workers[0].Offer, null);
        Array.ForEach(workers, worker => RequireSameObjective(worker, dimension));
        return Offer.Tolerances;
    }

    public override int RowsPerCall(int rows, int dimension, int maxConcurrency) =>
        _pace.RowsPerJob(rows, dimension, Math.Min(maxConcurrency, _pool.Threads), Offer.Lanes);

    public override async ValueTask ScoreAsync(
        ReadOnlyMemory<double> positions,
        int dimension,
        Memory<double> values,
        Memory<double> constraints,
        CancellationToken cancellation)
    {
        using Scout.Watcher watcher = _scout.Watch();
        await ScoreAsync(new(positions, dimension, values, constraints), failed: 0, cancellation).ConfigureAwait(false);
    }

    public override void Observe(RunResult soFar) => _meters.RecordBest(soFar.Value);

    private async Task<Worker[]> FindWorkersAsync(CancellationToken cancellation)
    {
        Task<Survey> next = _scout.NextSurvey;
        using Scout.Watcher watcher = _scout.Watch();
        long start = Stopwatch.GetTimestamp();
        for (int denials = 0; ; next = _scout.NextSurvey)
        {
            Survey survey = await next.WaitAsync(cancellation).ConfigureAwait(false);
            if (survey.Workers.Length > 0)
            {
                return survey.Workers;
            }

            // A cluster that offers nothing is still starting. One more look allows for a worker that has just joined.
            if (survey is { IsComplete: true, Names.Length: > 0 } && ++denials > 1)
            {
                throw _failures.UnknownName(survey.Names);
            }

            if (Stopwatch.GetElapsedTime(start) > _options.WorkerTimeout)
            {
                throw _failures.NoWorker(loss: null, survey.Failure);
            }
        }
    }

    private async ValueTask ScoreAsync(Rows rows, int failed, CancellationToken cancellation)
    {
        (Worker worker, Reply? reply) = await TryAsync(rows, failed, cancellation).ConfigureAwait(false);
        switch (reply)
        {
            case { State: JobState.Done }:
                reply.Values.CopyTo(rows.Values);
                reply.Constraints.CopyTo(rows.Constraints);
                _pace.Observe(reply.Elapsed, rows.Count);
                _meters.CountEvaluations(reply.Values.Length);
                return;

            case { State: JobState.Threw, FailedRow: int first }:
                Rows together = rows.Slice(first, Math.Min(worker.Offer.Lanes, rows.Count - first));
                throw _failures.Threw(worker, reply, together.CopyPoints());
        }

        Loss loss = _lastLoss = new(rows.CopyPoints(), worker, Hung: reply is not null);
        if (rows.Count == 1 && failed + 1 >= _options.Tries)
        {
            throw _failures.OutOfTries(loss, failed + 1);
        }

        // Each point goes on by itself, so that a deadly one is told from its companions.
        _meters.CountRetries(rows.Count);
        var all = new ParallelOptions { MaxDegreeOfParallelism = rows.Count, CancellationToken = cancellation };
        await Parallel.ForAsync(0, rows.Count, all, (row, token) => ScoreAsync(rows.Slice(row, 1), failed + 1, token))
            .ConfigureAwait(false);
    }

    /// <summary>Finds a worker that takes the rows, and gives its last word on them, or null if it was lost.</summary>
    private async Task<(Worker, Reply?)> TryAsync(Rows rows, int failed, CancellationToken cancellation)
    {
        var job = new Job(
            Guid.NewGuid(),
            _name,
            rows.Dimension,
            rows.Positions.ToArray(),
            WantsValues: !rows.Values.IsEmpty,
            WantsConstraints: !rows.Constraints.IsEmpty,
            _options.EvaluationTimeout);

        // A point is blamed only for a worker that it had to itself, and that was alive when the point arrived.
        bool isRetry = failed > 0;
        bool alone = isRetry && failed + 1 >= _options.Tries;
        for (bool first = isRetry; ; first = true)
        {
            Lease lease = await _pool.BorrowAsync(first, alone, cancellation).ConfigureAwait(false)
                ?? throw _failures.NoWorker(_lastLoss, cause: null);
            Worker worker = lease.Worker;
            Reply? reply = null;
            try
            {
                RequireSameObjective(worker, rows.Dimension);
                reply = isRetry && !await worker.AnswersAsync(cancellation).ConfigureAwait(false)
                    ? new(JobState.Busy)
                    : await worker.RunAsync(job, _options.WorkerTimeout, cancellation).ConfigureAwait(false);
            }
            finally
            {
                _ = ReturnAsync(lease, reply is { State: JobState.Busy or JobState.Stuck } ? Rest : TimeSpan.Zero);
            }

            if (reply is not { State: JobState.Busy or JobState.Stuck })
            {
                return (worker, reply);
            }
        }
    }

    private async Task ReturnAsync(Lease lease, TimeSpan delay)
    {
        await Task.Delay(delay).ConfigureAwait(false);
        _pool.Return(lease);
    }

    private void RequireSameObjective(Worker worker, int dimension)
    {
        if (worker.Offer.Dimension is int own && own != dimension)
        {
            throw _failures.OtherDimension(worker, dimension);
        }

        if (!worker.Offer.Tolerances.SequenceEqual(Offer.Tolerances))
        {
            throw _failures.OtherConstraints(worker);
        }
    }
}
